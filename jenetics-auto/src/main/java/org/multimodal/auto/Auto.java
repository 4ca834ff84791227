package org.multimodal.auto;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.function.Function;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.search.AutoSearch;
import org.multimodal.auto.internal.search.EngineSearch;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.run.Needs;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Require;

/**
 * The one way in for any engine. It needs nothing but a budget:
 *
 * <pre>{@code
 * Engine<EnumGene<Integer>, Double> engine = Engine.builder(tourLength, Codecs.ofPermutation(50))
 *     .minimizing()
 *     .build();
 *
 * Outcome<EnumGene<Integer>, Double> outcome = Auto.builder(engine).evaluations(50_000).build().run();
 * }</pre>
 *
 * <p>Several strategies share the evaluations by their gains, and learn from each other's points. Which ones run
 * depends on the variables, the fitness and the budget. They take up to 10,000 real variables, or 100,000 bits, whole
 * numbers, characters, items of permutations and mixtures of all those. Anything else, such as trees and genotypes of
 * varying length, goes to the bi-population GA on the engine's operators. The fitness may be any {@link Comparable}.
 * With {@link org.multimodal.common.Residuals} it fits a model to data, and with several objectives it searches for
 * their {@linkplain Outcome#front() front}.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 * @see org.multimodal.common.Variables
 */
public final class Auto<G extends Gene<?, G>, C extends Comparable<? super C>> extends Technique<G, C> {
    private Auto(Builder<G, C> builder, Function<Run<G, C>, Search<G, C>> search, Needs needs) {
        super(builder, search, needs);
    }

    /**
     * {@return the search around an engine, as an endless stream}
     *
     * @param engine the engine to wrap
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Auto<G, C> of(Engine<G, C> engine) {
        return builder(engine).build();
    }

    /**
     * {@return a builder of the search around an engine}
     *
     * @param engine the engine to wrap
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Builder<G, C> builder(Engine<G, C> engine) {
        return new Builder<>(engine);
    }

    /**
     * The options of {@link Auto}.
     *
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static final class Builder<G extends Gene<?, G>, C extends Comparable<? super C>>
            extends Technique.Builder<G, C, Builder<G, C>> {
        private boolean noisy;
        private boolean ownOperators;
        private boolean anyGenotype;

        private Builder(Engine<G, C> engine) {
            super(engine);
        }

        /**
         * Says that the fitness may be random. The search then trusts no single draw, and repeats evaluations within
         * the budget. {@link Outcome#best()} is the point believed best with the mean of fresh draws as its fitness,
         * and {@link Outcome#standardError()} tells how exact that is. If the fitness turns out to be exact, little is
         * lost.
         *
         * <p>The fitness must be {@link org.multimodal.common.Constrained} or one of the JDK's immutable numbers. An
         * estimate has the class of the fitness, so return a {@code Double} where a rounded one will not do.
         *
         * @return this builder
         */
        public Builder<G, C> noisy() {
            this.noisy = true;
            return this;
        }

        /**
         * Lets only the engine's own factory and alterers make genotypes. {@link #build()} does so by itself unless it
         * can show that the engine could return any genotype, so this is needed only where a stock factory hides a rule
         * that your alterers keep. The search is weaker without our moves.
         *
         * @return this builder
         */
        public Builder<G, C> ownOperators() {
            this.ownOperators = true;
            return this;
        }

        /**
         * Says that every genotype within the bounds is legal if it passes the engine's constraint, whatever the
         * factory and the alterers do. Set this if yours only know good places to look. The search then makes all of
         * its own moves, which it otherwise does only where the engine itself could return any genotype.
         *
         * @return this builder
         */
        public Builder<G, C> anyGenotype() {
            this.anyGenotype = true;
            return this;
        }

        @Override
        public Auto<G, C> build() {
            if (ownOperators && anyGenotype) {
                throw new IllegalArgumentException("ownOperators() and anyGenotype() say the opposite: set only one.");
            }
            Invariants<G> invariants = ownOperators
                    ? Invariants.none()
                    : anyGenotype ? Invariants.ofTheShape(engine()) : Invariants.of(engine());
            invariants.announce("Auto");
            boolean breedsOnly = ownOperators
                    || invariants.moves() == Invariants.Moves.OTHER_SHAPES
                    || (invariants.moves() == Invariants.Moves.NONE && !noisy);
            Space<G> space = breedsOnly ? null : Space.of(engine().genotypeFactory());
            if (space == null) {
                if (noisy) {
                    throw new IllegalArgumentException(
                            "noisy() needs a genotype of a fixed shape, with up to 100,000 numbers, bits,"
                                    + " characters or items of permutations, and does not go with ownOperators().");
                }
                return new Auto<>(
                        this, EngineSearch::new, new Needs(Needs.of(engine()).batch(), false, true));
            }
            int reals = space.free(Variable::isReal).length;
            Require.that(
                    !space.isReal() || reals <= Encoding.MAX_VARIABLES,
                    "The number of variables",
                    reals,
                    "at most " + Encoding.MAX_VARIABLES);
            Optimizer.Setup<G> setup = new Optimizer.Setup<>(space, invariants, Plan::of);
            return new Auto<>(this, run -> new AutoSearch<>(run, setup, run.workers()), Needs.alone(noisy));
        }
    }
}
