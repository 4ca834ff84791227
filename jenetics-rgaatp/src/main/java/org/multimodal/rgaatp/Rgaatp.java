package org.multimodal.rgaatp;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Needs;

/**
 * Zheng and Peng's restricted GA with ascending tangent planes: it climbs to an optimum, lays a plane at that height,
 * and samples until a point lies above the plane, from which it climbs again.
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec).minimizing().build();
 *
 * Outcome<DoubleGene, Double> outcome = Rgaatp.builder(engine).evaluations(50_000).seed(42).build().run();
 * }</pre>
 *
 * <p>Samples are evaluated in batches of the engine's population size, and at least 20. Each counts against the budget.
 * It takes {@code DoubleGene} genotypes of a fixed shape with up to 10,000 genes.
 *
 * @param <C> the fitness type
 * @see PlaneRestarts
 */
public final class Rgaatp<C extends Number & Comparable<? super C>> extends Technique<DoubleGene, C> {
    private Rgaatp(Builder<C> builder, Encoding encoding, Options options) {
        super(
                builder,
                run -> new RgaatpSearch<>(new Landscape<>(run, encoding, false), options),
                new Needs(workers -> RestrictedGa.DEFAULT_POPULATION_SIZE, false));
    }

    /**
     * {@return RGAATP around an engine, with the default options}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Rgaatp<C> of(Engine<DoubleGene, C> engine) {
        return builder(engine).build();
    }

    /**
     * {@return a builder of RGAATP around an engine}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Builder<C> builder(Engine<DoubleGene, C> engine) {
        return new Builder<>(engine);
    }

    /**
     * The options of {@link Rgaatp}.
     *
     * @param <C> the fitness type
     */
    public static final class Builder<C extends Number & Comparable<? super C>>
            extends Technique.Builder<DoubleGene, C, Builder<C>> {
        private Model model = RestrictedGa.of();
        private boolean strictPlane;
        private @Nullable Long maxFailures;

        private Builder(Engine<DoubleGene, C> engine) {
            super(engine);
        }

        /**
         * Sets the climber. The default is {@link RestrictedGa#of()}. With {@link Model#ofZoomedEngine()} the engine's
         * own operators climb, which does better in narrow, slanted valleys.
         *
         * @param model the model
         * @return this builder
         */
        public Builder<C> model(Model model) {
            this.model = requireNonNull(model, "model");
            return this;
        }

        /**
         * Samples uniformly and climbs only from above the plane, as the paper does. That works up to about four
         * variables. By default most samples are moves from the best point, at all scales; they are also drawn
         * during the highest climb; and after a round of failures a climb starts from below the plane.
         *
         * @return this builder
         */
        public Builder<C> strictPlane() {
            this.strictPlane = true;
            return this;
        }

        /**
         * Ends the run with {@link StopReason#PLANE_NOT_PASSED} when so many samples in a row fail to pass the plane
         * (the paper's bignum). By default a run uses its whole budget.
         *
         * @param samples at least 1
         * @return this builder
         */
        public Builder<C> stopAfterFailures(long samples) {
            this.maxFailures = samples;
            return this;
        }

        @Override
        public Rgaatp<C> build() {
            return new Rgaatp<>(this, Encoding.of(engine(), "Rgaatp"), new Options(model, strictPlane, maxFailures));
        }
    }
}
