package org.multimodal.nurga;

import static java.util.Objects.requireNonNull;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.Seq;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.parts.Restarter;
import org.multimodal.common.internal.parts.ZoomedAlterer;
import org.multimodal.common.internal.util.Require;

/**
 * An alterer that pulls every child towards the best point so far, a little harder in each generation. It lets stock
 * operators, whose steps never shrink, refine an optimum. One line adds it to an engine:
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .alterers(new Mutator<>(), new MeanAlterer<>())
 *     .setup(NonUniformMapper.of())
 *     .build();
 * }</pre>
 *
 * <p>A strong pull locks the population in. So once its gains have dwindled to a hundredth of what they were, it is
 * drawn anew, and the pull starts from nothing. Each result holds the best so far.
 *
 * <p>The setup appends the mapper to the alterers, and adds an interceptor through which it learns the direction and
 * the best point. So call it after {@code alterers}, {@code interceptor} and {@code constraint}.
 * To choose its place, also list it:
 * {@code .alterers(first, mapper, last).setup(mapper)}.
 *
 * <p>An instance holds the state of one stream: it starts afresh with each new one, and refuses two at once. It is
 * meant for a plain engine: it needs one population and the genes' true values, so use {@link Nurga} for a wrapper.
 *
 * @param <C> the fitness type
 */
public final class NonUniformMapper<C extends Comparable<? super C>>
        implements Alterer<DoubleGene, C>, Engine.Setup<DoubleGene, C> {
    private final Mapping mapping;
    private final double pullRate;
    private volatile @Nullable Restarter<DoubleGene, C, MapperPolicy<C>> restarter;

    private NonUniformMapper(Mapping mapping, double pullRate) {
        Require.nonNegative("pullRate", pullRate);
        this.mapping = requireNonNull(mapping, "mapping");
        this.pullRate = pullRate;
    }

    /**
     * {@return a mapper with the paper's final settings} It is vector-wise, and its pull grows by 0.025 a generation.
     *
     * @param <C> the fitness type
     */
    public static <C extends Comparable<? super C>> NonUniformMapper<C> of() {
        return of(Mapping.VECTOR_WISE, Options.DEFAULT_PULL_RATE);
    }

    /**
     * {@return a mapper with the given settings}
     *
     * @param mapping how children are pulled
     * @param pullRate how much the pull (&eta;) grows in each generation, at least 0
     * @param <C> the fitness type
     */
    public static <C extends Comparable<? super C>> NonUniformMapper<C> of(Mapping mapping, double pullRate) {
        return new NonUniformMapper<>(mapping, pullRate);
    }

    @Override
    public void apply(Engine.Builder<DoubleGene, C> builder) {
        boolean inAWindow = builder.alterer() instanceof ZoomedAlterer;
        Restarter<DoubleGene, C, MapperPolicy<C>> added = new Restarter<>(
                "NonUniformMapper", () -> new MapperPolicy<>(mapping, pullRate, inAWindow), builder.constraint());
        added.addAsAFreeMoverTo(builder);
        restarter = added;
        if (builder.alterer() instanceof ZoomedAlterer<?> zoomed) {
            // The window's own draws must stay where they are, and other alterers see magnified values.

            zoomed.steer(child -> added.policy().map(child));
        } else {
            builder.alterers(builder.alterer(), this);
        }
    }

    /** Maps the offspring, once in a generation however often it is called.
     *
     * @throws IllegalStateException if the mapper was not passed to {@link Engine.Builder#setup}
     */
    @Override
    public AltererResult<DoubleGene, C> alter(Seq<Phenotype<DoubleGene, C>> population, long generation) {
        Restarter<DoubleGene, C, MapperPolicy<C>> current = restarter;
        if (current == null) {
            throw new IllegalStateException(
                    "NonUniformMapper is not set up: call setup(mapper) after alterers(..) and interceptor(..).");
        }
        return current.policy().alter(population, generation);
    }

    @Override
    public String toString() {
        return "NonUniformMapper[%s, pullRate=%s]".formatted(mapping, pullRate);
    }
}
