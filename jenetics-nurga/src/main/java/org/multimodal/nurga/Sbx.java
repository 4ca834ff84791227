package org.multimodal.nurga;

import java.util.random.RandomGenerator;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * Deb and Agrawal's simulated binary crossover of one variable, in its bounded form.
 *
 * @param index the higher, the closer children stay to their parents
 */
record Sbx(double index) {
    Sbx {
        Require.nonNegative("The index of the crossover", index);
    }

    /** Returns the two children's values. Half of all variables are not crossed, and keep their parents'. */
    double[] cross(double a, double b, double min, double max, RandomGenerator random) {
        if (a == b || random.nextBoolean()) {
            return new double[] {a, b};
        }
        double half = Math.abs(a - b) / 2;
        double middle = Math.min(a, b) + half;
        double u = random.nextDouble();
        double low = Numbers.clamp(middle - half * spread(u, (middle - min) / half), min, max);
        double high = Numbers.clamp(middle + half * spread(u, (max - middle) / half), min, max);
        // Without this swap, one child would get the lower value of every variable.
        return random.nextBoolean() ? new double[] {low, high} : new double[] {high, low};
    }

    /** Inverts the distribution of the spread s, which is s^(n+1)/2 up to 1 and 1 - s^-(n+1)/2 on to the limit. */
    private double spread(double u, double limit) {
        double twice = u * (2 - Math.pow(Math.max(1, limit), -(index + 1)));
        return Math.pow(twice <= 1 ? twice : 1 / (2 - twice), 1 / (index + 1));
    }
}
