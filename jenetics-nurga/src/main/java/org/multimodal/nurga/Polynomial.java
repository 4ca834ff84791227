package org.multimodal.nurga;

import java.util.random.RandomGenerator;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * Deb's polynomial mutation of one variable, in its bounded form.
 *
 * @param index the higher, the shorter the steps
 */
record Polynomial(double index) {
    Polynomial {
        Require.nonNegative("The index of the mutation", index);
    }

    /** Steps to either side by a part d of the range, with a density in proportion to (1 - d)^index up to the bound. */
    double mutate(double value, double min, double max, RandomGenerator random) {
        boolean up = random.nextBoolean();
        double room = Numbers.clamp((up ? max - value : value - min) / (max - min), 0, 1);
        double u = random.nextDouble();
        double step = 1 - Math.pow(u + (1 - u) * Math.pow(1 - room, index + 1), 1 / (index + 1));
        return Numbers.clamp(value + (up ? step : -step) * (max - min), min, max);
    }
}
