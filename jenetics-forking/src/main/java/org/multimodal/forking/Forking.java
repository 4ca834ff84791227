package org.multimodal.forking;

import static java.util.Objects.requireNonNull;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Model;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.util.Require;

/**
 * The phenotypic forking GA of Tsutsui and Ghosh: a parent population that explores, and children that exploit.
 *
 * <pre>{@code
 * Engine<DoubleGene, Double> engine = Engine.builder(fitness, codec)
 *     .minimizing()
 *     .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6))
 *     .build();
 *
 * Outcome<DoubleGene, Double> outcome = Forking.builder(engine).evaluations(50_000).seed(42).build().run();
 * }</pre>
 *
 * <p>When the parent's leader stalls, a child takes over a cube around it, and the parent is shut out of that cube and
 * searches elsewhere. A child that finds a new best point copies it to the parent.
 *
 * <p>It takes {@code DoubleGene} genotypes of a fixed shape with up to 10,000 genes.
 *
 * @param <C> the fitness type
 * @see Cubes
 */
public final class Forking<C extends Number & Comparable<? super C>> extends Technique<DoubleGene, C> {
    private Forking(Builder<C> builder, Encoding encoding, Options options) {
        super(builder, run -> new ForkingSearch<>(new Landscape<>(run, encoding, false), options));
    }

    /**
     * {@return the forking GA around an engine, with the default options}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Forking<C> of(Engine<DoubleGene, C> engine) {
        return builder(engine).build();
    }

    /**
     * {@return a builder of the forking GA around an engine}
     *
     * @param engine the engine to wrap
     * @param <C> the fitness type
     */
    public static <C extends Number & Comparable<? super C>> Builder<C> builder(Engine<DoubleGene, C> engine) {
        return new Builder<>(engine);
    }

    /**
     * The options of {@link Forking}.
     *
     * @param <C> the fitness type
     */
    public static final class Builder<C extends Number & Comparable<? super C>>
            extends Technique.Builder<DoubleGene, C, Builder<C>> {
        private Model model = Model.ofZoomedEngine();
        private @Nullable Model childModel;
        private @Nullable Double cubeSize;
        private @Nullable List<Double> cubeSides;
        private boolean movingCubes = true;
        private boolean copyMembers;
        private Options.@Nullable Trigger trigger;
        private int maxChildren = 3;
        private int parentGenerations = 1;
        private int childGenerations = 1;

        private Builder(Engine<DoubleGene, C> engine) {
            super(engine);
        }

        /**
         * Sets the search of the parent, and of the children unless they have their own. The default is
         * {@link Model#ofZoomedEngine()}; the paper's is {@link GrayCode}.
         *
         * @param model the model
         * @return this builder
         */
        public Builder<C> model(Model model) {
            this.model = requireNonNull(model, "model");
            return this;
        }

        /**
         * Sets the search of the children. If this and the parent's are both {@link GrayCode} and no size is set, a
         * cube is as large as the child's bits can span on the parent's grid, which is the paper's fixed resolution.
         * With a size, the child's grid spans that, which is its variable resolution.
         *
         * @param model the model
         * @return this builder
         */
        public Builder<C> childModel(Model model) {
            this.childModel = requireNonNull(model, "model");
            return this;
        }

        /**
         * Sets the sides of the cubes relative to the ranges, in place of any {@link #cubeSides}. By default each
         * cube draws its size between 0.03 and 0.3, uniformly in the logarithm.
         *
         * @param fraction of each variable's range, positive; from 1 on a cube is the whole domain
         * @return this builder
         */
        public Builder<C> cubeSize(double fraction) {
            this.cubeSize = fraction;
            this.cubeSides = null;
            return this;
        }

        /**
         * Sets the sides of the cubes in the variables' own units (the paper's S), in place of any {@link #cubeSize}.
         *
         * @param sides one for each variable, or one for all; a side longer than its range is cut to it
         * @return this builder
         */
        public Builder<C> cubeSides(double... sides) {
            this.cubeSides = Arrays.stream(sides).boxed().toList();
            this.cubeSize = null;
            return this;
        }

        /**
         * Sets whether a cube follows the best point of its child, as it does by default (the paper's moving window).
         *
         * @param moving false to keep each cube where it was forked
         * @return this builder
         */
        public Builder<C> movingCubes(boolean moving) {
            this.movingCubes = moving;
            return this;
        }

        /**
         * Starts each child with the parent's members that lie in its cube. That refines the leader sooner.
         * By default a child starts at random, which gives the leader's neighbours a chance.
         *
         * @return this builder
         */
        public Builder<C> copyMembers() {
            this.copyMembers = true;
            return this;
        }

        /**
         * Forks by the paper's rule: the leader has not improved for some generations, and enough members lie in the
         * cube around it. A stall five times as long forks regardless. The parent then keeps its members outside the
         * cube and the best of the run, and children run until they are dropped or their model has converged.
         *
         * <p>By default the parent searches until it stalls or cannot reach the best, forks if it has found a new best,
         * and starts afresh. It also starts afresh when it presses against a blocked cube. A child ends when it stalls
         * or closes in on the point that it was forked around, and the best point of the run gets a new child whenever
         * none is at work around it.
         *
         * @param generations the length of the stall (K<sub>H</sub>), at least 1; the paper has 60
         * @param concentration the part of the members to exceed (K<sub>R</sub>), in [0, 1]; 0.1 to 0.3 work well
         * @return this builder
         */
        public Builder<C> forkAfter(int generations, double concentration) {
            this.trigger = new Options.Trigger(generations, concentration);
            return this;
        }

        /**
         * Sets how many children may exist (K<sub>p</sub>). One more drops the oldest and opens its cube. The default
         * is 3.
         *
         * @param children at least 1
         * @return this builder
         */
        public Builder<C> maxChildren(int children) {
            this.maxChildren = children;
            return this;
        }

        /**
         * Sets how the time is shared (PC<sub>ratio</sub>). The default is 1 to 1; the paper has 3 to 1.
         *
         * @param parentGenerations the parent's generations in a round, at least 1
         * @param childGenerations each child's generations in a round, at least 1
         * @return this builder
         */
        public Builder<C> timeShare(int parentGenerations, int childGenerations) {
            this.parentGenerations = parentGenerations;
            this.childGenerations = childGenerations;
            return this;
        }

        @Override
        public Forking<C> build() {
            Encoding encoding = Encoding.of(engine(), "Forking");
            Options options = new Options(
                    model,
                    childModel != null ? childModel : model,
                    shape(encoding.domain()),
                    movingCubes,
                    copyMembers,
                    trigger,
                    maxChildren,
                    parentGenerations,
                    childGenerations);
            return new Forking<>(this, encoding, options.requireRepresentableIn(encoding.domain()));
        }

        private @Nullable CubeShape shape(Box domain) {
            int n = domain.dimension();
            if (cubeSides != null) {
                Require.that(
                        cubeSides.size() == 1 || cubeSides.size() == n,
                        "The number of cubeSides",
                        cubeSides.size(),
                        "1 or " + n);
                cubeSides.forEach(side -> Require.positive("Each of cubeSides", side));
                return new CubeShape(cubeSides.size() == n ? cubeSides : Collections.nCopies(n, cubeSides.get(0)), 0);
            }
            if (cubeSize != null) {
                Require.positive("cubeSize", cubeSize);
                return CubeShape.of(domain, Math.min(1, cubeSize));
            }
            if (model instanceof GrayCode parent && childModel instanceof GrayCode child) {
                Require.that(
                        child.bits() <= parent.bits(),
                        "The bits of childModel",
                        child.bits(),
                        "at most the parent's " + parent.bits() + " unless a cube size is set");
                return CubeShape.onGrid(domain, parent.bits(), child.bits());
            }
            return null;
        }
    }
}
