package org.multimodal.forking;

import org.multimodal.common.Arena;
import org.multimodal.common.Model;
import org.multimodal.common.Population;
import org.multimodal.common.internal.util.Require;

/**
 * The paper's model: a binary GA on a Gray-coded grid over its bounds. It ignores the engine's selectors and alterers.
 *
 * <pre>{@code
 * Forking.builder(engine).model(GrayCode.of(22)).childModel(GrayCode.of(17))
 * }</pre>
 *
 * <p>Members pair at random. The more a pair differs, the likelier it has two children by two-point crossover;
 * otherwise its worse half is mutated heavily, which keeps the population diverse. The best of all survive.
 */
public final class GrayCode implements Model {
    private static final int MAX_BITS = 62;

    private final Parameters parameters;

    /** The settings, checked. */
    record Parameters(int bits, int populationSize, double hammingPower, double mutationRate, double highMutationRate) {
        Parameters {
            Require.that(bits >= 1 && bits <= MAX_BITS, "bits", bits, "between 1 and " + MAX_BITS);
            Require.atLeast("populationSize", populationSize, 2);
            Require.fraction("hammingPower", hammingPower);
            Require.probability("mutationRate", mutationRate);
            Require.probability("highMutationRate", highMutationRate);
        }
    }

    private GrayCode(Parameters parameters) {
        this.parameters = parameters;
    }

    /**
     * {@return the model with the paper's settings} These are 50 members, a Hamming power of 0.05, and mutation rates
     * of 0.02 and 0.2.
     *
     * @param bits for each variable, whose grid then has 2<sup>bits</sup> points from bound to bound
     * @throws IllegalArgumentException if bits is not between 1 and 62
     */
    public static GrayCode of(int bits) {
        return of(bits, 50, 0.05, 0.02, 0.2);
    }

    /**
     * {@return the model with the given settings}
     *
     * @param bits for each variable
     * @param populationSize the number of members (N)
     * @param hammingPower a pair that differs in a fraction H of its bits crosses with probability H<sup>power</sup>
     * @param mutationRate for each bit of a child (P<sub>nm</sub>)
     * @param highMutationRate for each bit of the worse of a pair that does not cross (P<sub>hm</sub>)
     * @throws IllegalArgumentException if a value is out of range
     */
    public static GrayCode of(
            int bits, int populationSize, double hammingPower, double mutationRate, double highMutationRate) {
        return new GrayCode(new Parameters(bits, populationSize, hammingPower, mutationRate, highMutationRate));
    }

    @Override
    public Population start(Arena arena) {
        return new GrayPopulation(arena, parameters);
    }

    int bits() {
        return parameters.bits();
    }
}
