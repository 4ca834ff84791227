package org.multimodal.common.internal.parts;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.Seq;
import java.util.function.UnaryOperator;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.util.PlainPart;
import org.multimodal.common.internal.util.Wrapping;

/** The alterers of a plain engine in a zoom window, with the interceptor that tells the window of each result. */
public final class ZoomedAlterer<C extends Comparable<? super C>> implements PlainPart<DoubleGene, C> {
    private final Alterer<DoubleGene, C> alterer;
    private final StreamState<ZoomedStream<C>> streams;
    private UnaryOperator<double[]> steer = x -> x;

    private ZoomedAlterer(Engine.Builder<DoubleGene, C> builder) {
        Encoding encoding = Encoding.of(builder.build(), "ZoomWindow");
        Constraint<DoubleGene, C> constraint = builder.constraint();
        this.alterer = builder.alterer();
        this.streams = new StreamState<>("ZoomWindow", () -> new ZoomedStream<>(encoding, constraint));
    }

    /**
     * The window is nearest to the engine: it sees what other interceptors make of a start, and a result before them.
     */
    public static <C extends Comparable<? super C>> void addTo(Engine.Builder<DoubleGene, C> builder) {
        if (builder.alterer() instanceof ZoomedAlterer || builder.interceptor() instanceof Restarter.Added) {
            throw new IllegalStateException("Call setup(ZoomWindow.of()) once, and before the setup of other parts.");
        }
        ZoomedAlterer<C> zoomed = new ZoomedAlterer<>(builder);
        builder.alterers(zoomed)
                .interceptor(
                        EvolutionInterceptor.of(zoomed::before, zoomed::after).compose(builder.interceptor()));
    }

    /** Has another part move each child, at its true place. Only a setup may call this. */
    public void steer(UnaryOperator<double[]> move) {
        steer = move;
    }

    /** Tells whether the window of the current population has nothing more to try. */
    boolean isConverged() {
        return streams.current().isConverged();
    }

    private EvolutionStart<DoubleGene, C> before(EvolutionStart<DoubleGene, C> start) {
        if (!Wrapping.isActive()) {
            streams.begin(start).begin(start.population());
        }
        return start;
    }

    @Override
    public AltererResult<DoubleGene, C> alter(Seq<Phenotype<DoubleGene, C>> parents, long generation) {
        return streams.current().alter(parents, generation, alterer, steer);
    }

    @Override
    public Alterer<DoubleGene, C> bypass() {

        return alterer;
    }

    private EvolutionResult<DoubleGene, C> after(EvolutionResult<DoubleGene, C> result) {
        if (Wrapping.isActive()) {
            return result;
        }
        EvolutionResult<DoubleGene, C> next = streams.end(result).end(result);
        streams.end(next);
        return next;
    }

    @Override
    public String toString() {
        return "ZoomWindow[" + alterer + "]";
    }
}
