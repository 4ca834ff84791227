package org.multimodal.auto;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.blocking.ModelSearch;
import org.multimodal.auto.internal.blocking.Models;
import org.multimodal.auto.internal.niching.NichingSearch;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.search.AutoSearch;
import org.multimodal.auto.internal.search.Optimizer;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.Model;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.run.Needs;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Require;

/**
 * The search of {@link Auto} on real variables, with two more options: a model of your own, and all optima.
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec).minimizing().build();
 *
 * Outcome<DoubleGene, Double> outcome = Multimodal.builder(engine).evaluations(50_000).build().run();
 *
 * List<Phenotype<DoubleGene, Double>> all =
 *     Multimodal.builder(engine).allOptima().evaluations(50_000).build().run().optima();
 * }</pre>
 *
 * <p>Descents, hops between local optima, searches along the axes, {@link CmaEs} and {@link LShade} share the budget by
 * their gains, since no single one wins everywhere. The engine supplies the fitness, the bounds, the direction, the
 * constraint and the evaluator, but no operators.
 *
 * <p>It takes {@code DoubleGene} genotypes of a fixed shape with up to 10,000 genes.
 *
 * @param <C> the fitness type
 */
public final class Multimodal<C extends Number & Comparable<? super C>> extends Technique<DoubleGene, C> {

    /** About how many points a search on an arena evaluates at once, which decides the number of islands. */
    private static final int USUAL_BATCH = 24;

    private Multimodal(Builder<C> builder, Function<Run<DoubleGene, C>, Search<DoubleGene, C>> search, Needs needs) {
        super(builder, search, needs);
    }

    /**
     * {@return the search for one best optimum, around an engine}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Multimodal<C> of(Engine<DoubleGene, C> engine) {
        return builder(engine).build();
    }

    /**
     * {@return a builder of the search around an engine}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Builder<C> builder(Engine<DoubleGene, C> engine) {
        return new Builder<>(engine);
    }

    /**
     * The options of {@link Multimodal}.
     *
     * @param <C> the fitness type
     */
    public static final class Builder<C extends Number & Comparable<? super C>>
            extends Technique.Builder<DoubleGene, C, Builder<C>> {
        private @Nullable Model model;
        private boolean allOptima;
        private boolean noisy;
        private @Nullable Integer count;

        private Builder(Engine<DoubleGene, C> engine) {
            super(engine);
        }

        /**
         * Runs one model in place of {@link CmaEs} and {@link LShade}, for example {@link Model#ofZoomedEngine()} if
         * your alterers know something about the problem.
         *
         * @param model the model
         * @return this builder
         */
        public Builder<C> model(Model model) {
            this.model = requireNonNull(model, "model");
            return this;
        }

        /**
         * Spends the budget on finding every global optimum instead of one. {@link Outcome#optima()} then holds each
         * of them once, and no local ones. Two optima are distinct if worse points lie between them, so there is no
         * radius to set.
         *
         * @return this builder
         */
        public Builder<C> allOptima() {
            this.allOptima = true;
            this.count = null;
            return this;
        }

        /**
         * Spends the budget on the best so many optima, local ones too. {@link Outcome#optima()} then holds each of
         * them once and refined, best first, or fewer if no more were found.
         *
         * @param count from 1 to 1,000
         * @return this builder
         */
        public Builder<C> allOptima(int count) {
            this.allOptima = true;
            this.count = count;
            return this;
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
        public Builder<C> noisy() {
            this.noisy = true;
            return this;
        }

        @Override
        public Multimodal<C> build() {
            if (count != null) {
                Require.that(
                        count >= 1 && count <= NichingSearch.MOST_OPTIMA,
                        "The count of allOptima",
                        count,
                        "between 1 and " + NichingSearch.MOST_OPTIMA);
            }
            Encoding encoding = Encoding.of(engine(), "Multimodal");
            Space<DoubleGene> space = requireNonNull(Space.of(engine().genotypeFactory()));
            if (model == null && !allOptima) {
                Optimizer.Setup<DoubleGene> setup = new Optimizer.Setup<>(space, Invariants.none(), Plan::of);
                return new Multimodal<>(this, run -> new AutoSearch<>(run, setup, run.workers()), Needs.alone(noisy));
            }
            if (noisy) {
                throw new IllegalArgumentException("noisy() runs searches of its own for one optimum,"
                        + " and so does not go with model(..) or allOptima().");
            }
            Model own = model;
            int least = allOptima ? space.dimension() : 1;
            int wanted = Objects.requireNonNullElse(count, 0);
            return new Multimodal<>(
                    this,
                    allOptima
                            ? run -> new NichingSearch<>(
                                    new Landscape<>(run, encoding, false), new Models(own), space, wanted)
                            : run -> new ModelSearch<>(
                                    new Landscape<>(run, encoding, false), requireNonNull(own), space),
                    new Needs(workers -> Math.max(least, Math.min(workers, USUAL_BATCH)), false));
        }
    }
}
