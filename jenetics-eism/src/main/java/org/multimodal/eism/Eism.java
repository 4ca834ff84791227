package org.multimodal.eism;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.eism.internal.SearchHistory;
import org.multimodal.eism.internal.TrapSet;

/**
 * The Extended Innately Split Model: restarts that remember where earlier searches went.
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6))
 *     .build();
 *
 * Outcome<DoubleGene, Double> outcome = Eism.builder(engine).evaluations(50_000).seed(42).build().run();
 * }</pre>
 *
 * <p>A group starts in a small box, so that it falls into the nearest valley and not the widest. When it has converged,
 * the ellipsoids that it passed through become traps, and a later group that enters one is likely to be restarted.
 *
 * <p>It takes {@code DoubleGene} genotypes of a fixed shape with up to 10,000 genes.
 *
 * @param <C> the fitness type
 * @see TrapRestarts
 */
public final class Eism<C extends Number & Comparable<? super C>> extends Technique<DoubleGene, C> {
    private Eism(Builder<C> builder, Encoding encoding, Options options) {
        super(builder, run -> new EismSearch<>(new Landscape<>(run, encoding, options.torus()), options));
    }

    /**
     * {@return EISM around an engine, with the default options}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Eism<C> of(Engine<DoubleGene, C> engine) {
        return builder(engine).build();
    }

    /**
     * {@return a builder of EISM around an engine}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Builder<C> builder(Engine<DoubleGene, C> engine) {
        return new Builder<>(engine);
    }

    /**
     * The options of {@link Eism}.
     *
     * @param <C> the fitness type
     */
    public static final class Builder<C extends Number & Comparable<? super C>>
            extends Technique.Builder<DoubleGene, C, Builder<C>> {
        private Model model = Model.ofZoomedEngine();
        private int groups = 1;
        private @Nullable Double startSize;
        private double captureProbability = TrapSet.USUAL_PROBABILITY;
        private double trapRadius = SearchHistory.USUAL_RADIUS;
        private boolean cautiousTraps = true;
        private double groupDistance;
        private Options.@Nullable Convergence convergence;
        private boolean torus;

        private Builder(Engine<DoubleGene, C> engine) {
            super(engine);
        }

        /**
         * Sets the search that each group runs. The default is {@link Model#ofZoomedEngine()}; the paper's is
         * {@link RexStar}.
         *
         * @param model the model
         * @return this builder
         */
        public Builder<C> model(Model model) {
            this.model = requireNonNull(model, "model");
            return this;
        }

        /**
         * Sets how many groups take turns (the paper's G). The default, and the paper's choice, is 1.
         *
         * @param groups at least 1
         * @return this builder
         */
        public Builder<C> groups(int groups) {
            this.groups = groups;
            return this;
        }

        /**
         * Sets the side of the box that a group starts in. The paper uses 0.3. By default the first group starts in
         * the whole domain, and each later one draws its side between 0.16 and 1, uniformly in the logarithm.
         *
         * @param fraction of each variable's range, in (0, 1]
         * @return this builder
         */
        public Builder<C> startSize(double fraction) {
            this.startSize = fraction;
            return this;
        }

        /**
         * Sets the chance that a trap restarts a group with half its members inside (P<sub>init</sub>). Each trap
         * tries each group once. The default is 0.5. With 0 there are no traps, which is plain ISM.
         *
         * @param probability in [0, 1]
         * @return this builder
         */
        public Builder<C> captureProbability(double probability) {
            this.captureProbability = probability;
            return this;
        }

        /**
         * Sets the size of traps (&alpha;), as a Mahalanobis distance over the square root of the dimension. At 1 a
         * trap holds about half of the group that left it. The default is 1.5.
         *
         * @param radius positive
         * @return this builder
         */
        public Builder<C> trapRadius(double radius) {
            this.trapRadius = radius;
            return this;
        }

        /**
         * Sets whether traps must prove themselves, as they do by default. A cautious trap is armed once a second group
         * has reached the optimum that it leads to, is removed when a group passes through it to another optimum, and
         * spares the group that holds the best point. The paper's traps are always armed, which hides good optima on
         * rugged functions, where a group's early ellipsoids say little about its end.
         *
         * @param cautious false for the paper's rule
         * @return this builder
         */
        public Builder<C> cautiousTraps(boolean cautious) {
            this.cautiousTraps = cautious;
            return this;
        }

        /**
         * Restarts the worse of two groups whose means come this close (ISM's r). The default of 0 never does.
         *
         * @param distance Euclidean, with each variable's range scaled to 1
         * @return this builder
         */
        public Builder<C> groupDistance(double distance) {
            this.groupDistance = distance;
            return this;
        }

        /**
         * Ends a group by the paper's rule, which has 15 and 1e-7: its mean fitness has changed by less than a
         * tolerance for some generations in a row. This suits only models that stop mutating. The default needs no
         * scale: it ends a group that has stalled, has reached a known optimum, or has no prospect of beating the best.
         *
         * @param generations at least 1
         * @param tolerance in units of the fitness, positive
         * @return this builder
         */
        public Builder<C> restartAfter(int generations, double tolerance) {
            this.convergence = new Options.Convergence(tolerance, generations);
            return this;
        }

        /**
         * Joins each variable's upper bound to its lower one, for periodic variables such as angles.
         *
         * @return this builder
         */
        public Builder<C> torus() {
            this.torus = true;
            return this;
        }

        @Override
        public Eism<C> build() {
            Options options = new Options(
                    model,
                    groups,
                    startSize,
                    captureProbability,
                    trapRadius,
                    cautiousTraps,
                    groupDistance,
                    convergence,
                    torus);
            return new Eism<>(this, Encoding.of(engine(), "Eism"), options);
        }
    }
}
