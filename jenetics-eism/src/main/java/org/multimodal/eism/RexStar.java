package org.multimodal.eism;

import java.util.function.IntUnaryOperator;
import org.multimodal.common.Arena;
import org.multimodal.common.Model;
import org.multimodal.common.Population;
import org.multimodal.common.internal.util.Require;

/**
 * The paper's model: REX<sup>star</sup> crossover with just-generation-gap (JGG) selection. Each generation replaces
 * n + 1 random parents, for n variables, by the best of their children, which are spread like the parents and shifted
 * downhill. It ignores the engine's selectors and alterers.
 *
 * <pre>{@code
 * Eism.builder(engine).model(RexStar.of(50, 30, 4)).startSize(0.3).restartAfter(15, 1e-7).cautiousTraps(false)
 * }</pre>
 *
 * <p>A child costs n² operations, so this model suits up to about a hundred variables.
 */
public final class RexStar implements Model {
    private final IntUnaryOperator populationSize;
    private final IntUnaryOperator children;
    private final double stepSize;

    private RexStar(IntUnaryOperator populationSize, IntUnaryOperator children, double stepSize) {
        this.populationSize = populationSize;
        this.children = children;
        this.stepSize = stepSize;
    }

    /** {@return the model with 5n members, 3n children and a step size of 4, and more of both for small n} */
    public static RexStar of() {
        return new RexStar(n -> Math.max(20, 5 * n), n -> Math.max(12, 3 * n), 4);
    }

    /**
     * {@return the model with the given sizes} Sizes of n or less are raised to n + 1.
     *
     * @param populationSize the members of a group, at least 2
     * @param children the children of a generation, at least 2
     * @param stepSize the longest shift downhill (t), as a multiple of the estimated step; above 6 it may diverge
     * @throws IllegalArgumentException if a value is out of range
     */
    public static RexStar of(int populationSize, int children, double stepSize) {
        Require.atLeast("populationSize", populationSize, 2);
        Require.atLeast("children", children, 2);
        Require.nonNegative("stepSize", stepSize);
        return new RexStar(n -> Math.max(n + 1, populationSize), n -> Math.max(n + 1, children), stepSize);
    }

    @Override
    public Population start(Arena arena) {
        int n = arena.bounds().dimension();
        return new RexStarPopulation(arena, populationSize.applyAsInt(n), children.applyAsInt(n), stepSize);
    }
}
