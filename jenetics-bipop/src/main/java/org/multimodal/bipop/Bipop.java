package org.multimodal.bipop;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.bipop.internal.AdaptiveShare;
import org.multimodal.bipop.internal.Monitor;
import org.multimodal.bipop.internal.Options;
import org.multimodal.common.Model;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.util.Require;

/**
 * The bi-population GA: an explorer that restarts whenever it stalls, and an exploiter that works on the best so far.
 * It takes any gene type and any comparable fitness. It has nothing to do with BIPOP-CMA-ES.
 *
 * <pre>{@code
 * Engine<EnumGene<Integer>, Double> engine = Engine.builder(tourLength, Codecs.ofPermutation(40))
 *     .minimizing()
 *     .alterers(new SwapMutator<>(0.02), new PartiallyMatchedCrossover<>(0.3))
 *     .build();
 *
 * Outcome<EnumGene<Integer>, Double> outcome = Bipop.builder(engine).evaluations(50_000).seed(42).build().run();
 * }</pre>
 *
 * <p>With {@code DoubleGene} genotypes of a fixed shape, with up to 10,000 genes, and a numeric fitness, it runs the
 * engine in a {@linkplain Model#ofZoomedEngine() zoom window}. Otherwise, or if the engine's factory and alterers keep
 * a rule such as a sum, only they make genotypes. Each population then keeps its best member, and remembers the fitness
 * of recent genotypes instead of evaluating them again.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 * @see RestartOnStall
 */
public final class Bipop<G extends Gene<?, G>, C extends Comparable<? super C>> extends Technique<G, C> {
    private Bipop(Builder<G, C> builder, @Nullable Encoding encoding, Options<G, C> options) {
        super(builder, run -> Monitor.start(run, encoding, options));
    }

    /**
     * {@return the bi-population GA around an engine, with the default options}
     *
     * @param engine the engine to wrap
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Bipop<G, C> of(Engine<G, C> engine) {
        return builder(engine).build();
    }

    /**
     * {@return a builder of the bi-population GA around an engine}
     *
     * @param engine the engine to wrap
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Builder<G, C> builder(Engine<G, C> engine) {
        return new Builder<>(engine);
    }

    /**
     * The options of {@link Bipop}.
     *
     * @param <G> the gene type
     * @param <C> the fitness type
     */
    public static final class Builder<G extends Gene<?, G>, C extends Comparable<? super C>>
            extends Technique.Builder<G, C, Builder<G, C>> {
        private @Nullable Model model;
        private @Nullable Model exploiterModel;
        private @Nullable Engine<G, C> exploiterEngine;
        private IntToDoubleFunction explorerShare = AdaptiveShare.USUAL;
        private Options.@Nullable Rule restartRule;

        private Builder(Engine<G, C> engine) {
            super(engine);
        }

        /**
         * Sets the search of the explorer, and of the exploiter unless it has its own. A model needs
         * {@code DoubleGene} and a numeric fitness. The default is the engine; the paper's is {@link BlxGa}.
         *
         * @param model the model
         * @return this builder
         */
        public Builder<G, C> model(Model model) {
            this.model = requireNonNull(model, "model");
            return this;
        }

        /**
         * Gives the exploiter a model of its own, in place of any {@link #exploiterEngine}.
         *
         * @param model a search that refines; it needs {@code DoubleGene} and a numeric fitness
         * @return this builder
         */
        public Builder<G, C> exploiterModel(Model model) {
            this.exploiterModel = requireNonNull(model, "model");
            this.exploiterEngine = null;
            return this;
        }

        /**
         * Gives the exploiter the selectors, alterers, interceptor and population size of another engine, in place of
         * any {@link #exploiterModel}. The fitness, the constraint and the genotypes stay the wrapped engine's.
         *
         * @param engine an engine with the same direction
         * @return this builder
         */
        public Builder<G, C> exploiterEngine(Engine<G, C> engine) {
            this.exploiterEngine = requireNonNull(engine, "engine");
            this.exploiterModel = null;
            return this;
        }

        /**
         * Lets the explorer's share of the generations fall as its restarts fail to beat the exploiter (the paper's
         * g(r)). The default is 0.8, 4 and 7. An exploiter that has converged gets no time, whatever the share.
         *
         * @param share the share at first (K<sub>r</sub>), in [0.5, 1]
         * @param from the restarts after which it starts to fall (r<sub>1</sub>)
         * @param to the restarts after which it stays at 1 - share (r<sub>2</sub>)
         * @return this builder
         */
        public Builder<G, C> adaptiveShare(double share, int from, int to) {
            return explorerShare(new AdaptiveShare(share, from, to));
        }

        /**
         * Fixes the explorer's share of the generations. The paper's fixed variant has 0.5, and 1 is plain restarts.
         *
         * @param share in [0, 1]
         * @return this builder
         */
        public Builder<G, C> explorerShare(double share) {
            return explorerShare(restarts -> share);
        }

        /**
         * Sets the explorer's share of the generations by a function of your own.
         *
         * @param share from the restarts since the exploiter began, to a number in [0, 1]
         * @return this builder
         */
        public Builder<G, C> explorerShare(IntToDoubleFunction share) {
            this.explorerShare = requireNonNull(share, "share");
            return this;
        }

        /**
         * Restarts the explorer by the paper's rule: its best has stood for some generations. By default the explorer
         * waits the longer, the longer its best took to find. On real variables, one that leads is handed over as soon
         * as it has located its optimum to a thousandth of the ranges.
         *
         * @param generations the length of the stall (K<sub>h</sub>), at least 1; the paper has 30
         * @param tolerance a numeric fitness must gain more than this part of its magnitude for a stall to end; 0
         *     counts every gain, and 0.01 suits a minimum of zero
         * @return this builder
         */
        public Builder<G, C> restartAfter(int generations, double tolerance) {
            this.restartRule = new Options.Rule(generations, tolerance);
            return this;
        }

        @Override
        public Bipop<G, C> build() {
            if (explorerShare instanceof AdaptiveShare adaptive) {
                adaptive.requireValid();
            }
            if (exploiterEngine != null) {
                Optimize optimize = exploiterEngine.optimize();
                Require.that(
                        optimize == engine().optimize(),
                        "The direction of exploiterEngine",
                        optimize,
                        "the wrapped engine's");
            }
            Options<G, C> options = new Options<>(model, exploiterModel, exploiterEngine, explorerShare, restartRule);
            // This comes first, since it names a bad range on which the factory would fail.
            Encoding real = Encoding.ifReal(engine().genotypeFactory());
            Invariants<G> invariants = Invariants.of(engine());
            if (options.hasModel()) {
                invariants.checkFor("a model");
            } else {
                invariants.announce("Bipop");
            }
            Encoding encoding = invariants.isEmpty() || options.hasModel() ? real : null;
            if (encoding == null && options.hasModel()) {
                throw new IllegalArgumentException(
                        "model and exploiterModel need DoubleGenes in a fixed shape. For others, use exploiterEngine.");
            }
            return new Bipop<>(this, encoding, options);
        }
    }
}
