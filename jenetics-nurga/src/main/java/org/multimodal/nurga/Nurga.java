package org.multimodal.nurga;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;

/**
 * The non-uniform real-coded GA of Dhebar, Deb and Bandaru: children are pulled towards the best point so far, harder
 * as time goes on, and a population that has finished starts again.
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6))
 *     .build();
 *
 * Outcome<DoubleGene, Double> outcome = Nurga.builder(engine).evaluations(50_000).seed(42).build().run();
 * }</pre>
 *
 * <p>It takes {@code DoubleGene} genotypes of a fixed shape with up to 10,000 genes.
 *
 * @param <C> the fitness type
 * @see NonUniformMapper
 */
public final class Nurga<C extends Number & Comparable<? super C>> extends Technique<DoubleGene, C> {
    private Nurga(Builder<C> builder, Encoding encoding, Options options) {
        super(builder, run -> new NurgaSearch<>(new Landscape<>(run, encoding, false), options));
    }

    /**
     * {@return NURGA around an engine, with the default options}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Nurga<C> of(Engine<DoubleGene, C> engine) {
        return builder(engine).build();
    }

    /**
     * {@return a builder of NURGA around an engine}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Builder<C> builder(Engine<DoubleGene, C> engine) {
        return new Builder<>(engine);
    }

    /**
     * The options of {@link Nurga}.
     *
     * @param <C> the fitness type
     */
    public static final class Builder<C extends Number & Comparable<? super C>>
            extends Technique.Builder<DoubleGene, C, Builder<C>> {
        private Model model = Model.ofZoomedEngine();
        private Mapping mapping = Mapping.VECTOR_WISE;
        private double pullRate = Options.DEFAULT_PULL_RATE;
        private @Nullable Double maxPull;
        private boolean resetPull = true;
        private @Nullable Double restartTolerance;

        private Builder(Engine<DoubleGene, C> engine) {
            super(engine);
        }

        /**
         * Sets the search whose children are mapped. The default is {@link Model#ofZoomedEngine()}; the paper's is
         * {@link SbxGa}. Where the engine is the model, these are the offspring that its alterers have changed.
         *
         * @param model the model
         * @return this builder
         */
        public Builder<C> model(Model model) {
            this.model = requireNonNull(model, "model");
            return this;
        }

        /**
         * Sets how children are pulled. The default is {@link Mapping#VECTOR_WISE}.
         *
         * @param mapping the mapping
         * @return this builder
         */
        public Builder<C> mapping(Mapping mapping) {
            this.mapping = requireNonNull(mapping, "mapping");
            return this;
        }

        /**
         * Lets the pull (&eta;) grow by a rate, in place of any {@link #maxPull}. The default is 0.025, and 0 turns
         * the mapping off.
         *
         * @param rate the growth in each generation, at least 0
         * @return this builder
         */
        public Builder<C> pullRate(double rate) {
            this.pullRate = rate;
            this.maxPull = null;
            return this;
        }

        /**
         * Lets the pull grow evenly so that it would reach a value (&eta;<sub>max</sub>) in the course of the budget,
         * in place of any {@link #pullRate}. It needs {@link #evaluations}.
         *
         * @param pull at least 0
         * @return this builder
         */
        public Builder<C> maxPull(double pull) {
            this.maxPull = pull;
            return this;
        }

        /**
         * Sets whether a restart sets the pull back to 0, as it does by default (the paper's strategy 2), or lets it
         * grow on (strategy 1).
         *
         * @param reset false for strategy 1
         * @return this builder
         */
        public Builder<C> resetPull(boolean reset) {
            this.resetPull = reset;
            return this;
        }

        /**
         * Restarts by the paper's rule, which has 0.001: every fifth generation counts if the one before came within a
         * tolerance of the best so far, and the third that counts restarts. This suits only models without an elite.
         * Such populations have not reached an optimum, so {@link Outcome#optima()} holds the best alone.
         *
         * <p>The default needs no scale: it restarts a population that has stalled, has reached a known optimum, or has
         * no prospect of beating the best. It also leaves every second population unmapped, free to settle elsewhere.
         *
         * @param tolerance in units of the fitness (&epsilon;), positive
         * @return this builder
         */
        public Builder<C> restartWithin(double tolerance) {
            this.restartTolerance = tolerance;
            return this;
        }

        @Override
        public Nurga<C> build() {
            if (maxPull != null && !hasBudget()) {
                throw new IllegalArgumentException(
                        "maxPull(%s) needs a budget: set evaluations(n), or use pullRate.".formatted(maxPull));
            }
            Options options = new Options(model, mapping, pullRate, maxPull, resetPull, restartTolerance);
            return new Nurga<>(this, Encoding.of(engine(), "Nurga"), options);
        }
    }
}
