package org.multimodal.bipop;

import java.util.random.RandomGenerator;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * Eshelman and Schaffer's blend crossover of one variable.
 *
 * @param alpha how far a child may lie beyond its parents, as a part of their distance
 */
record Blend(double alpha) {
    Blend {
        Require.nonNegative("alpha", alpha);
    }

    /** Draws from the parents' widened interval, which is cut to the bounds first so that nothing piles up on them. */
    double child(double a, double b, double min, double max, RandomGenerator random) {
        double margin = alpha * Math.abs(a - b);
        double low = Math.max(min, Math.min(a, b) - margin);
        double high = Math.min(max, Math.max(a, b) + margin);
        return Numbers.clamp(low + random.nextDouble() * (high - low), min, max);
    }
}
