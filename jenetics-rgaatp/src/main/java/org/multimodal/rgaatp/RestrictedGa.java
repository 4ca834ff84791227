package org.multimodal.rgaatp;

import java.util.function.Function;
import org.multimodal.common.Arena;
import org.multimodal.common.Model;
import org.multimodal.common.Population;
import org.multimodal.common.internal.util.Require;

/**
 * The paper's climber. Each round draws points within &delta; of the best, crosses three quarters of them with it, and
 * moves to the best of the round unless that is worse. It ignores the engine's selectors and alterers.
 *
 * <pre>{@code
 * Rgaatp.builder(engine).model(RestrictedGa.of(20, 0.1, 10)).strictPlane().stopAfterFailures(500)
 * }</pre>
 */
public final class RestrictedGa implements Model {
    /** Near the paper's 20, but it leaves none of 3, 6, 8 or 12 workers idle. */
    static final int DEFAULT_POPULATION_SIZE = 24;

    private final int populationSize;
    private final Function<Arena, StepSize> stepSize;

    private RestrictedGa(int populationSize, Function<Arena, StepSize> stepSize) {
        Require.atLeast("populationSize", populationSize, 1);
        this.populationSize = populationSize;
        this.stepSize = stepSize;
    }

    /**
     * {@return the model with 24 points a round and an adaptive delta} It starts at a tenth of each range, doubles
     * after a round that gains, halves after one that does not, and ends below 1e-8 of the range. Its crossover draws a
     * factor for each variable, where the paper has one for all.
     */
    public static RestrictedGa of() {
        return of(DEFAULT_POPULATION_SIZE);
    }

    /**
     * {@return the model with an adaptive delta}
     *
     * @param populationSize the points of a round, at least 1
     */
    public static RestrictedGa of(int populationSize) {
        return new RestrictedGa(populationSize, StepSize.Adaptive::new);
    }

    /**
     * {@return the model with the paper's fixed delta}
     *
     * @param populationSize the points of a round, at least 1
     * @param delta half the side of the neighbourhood, in the variables' own units, positive
     * @param rounds the rounds in a row without a gain that end a climb (&theta;), at least 1
     * @throws IllegalArgumentException if a value is out of range
     */
    public static RestrictedGa of(int populationSize, double delta, int rounds) {
        Require.positive("delta", delta);
        Require.atLeast("rounds", rounds, 1);
        return new RestrictedGa(populationSize, arena -> new StepSize.Fixed(delta, rounds));
    }

    @Override
    public Population start(Arena arena) {
        return new Climber(arena, populationSize, stepSize.apply(arena));
    }
}
