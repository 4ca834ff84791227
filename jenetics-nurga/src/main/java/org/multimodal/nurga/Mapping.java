package org.multimodal.nurga;

import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/**
 * How a child is pulled towards the best point B. The pull &eta; runs from 0, which moves nothing, to infinity, which
 * puts the child on B. Near B it divides distances by &eta; + 1, and points on the bounds stay where they are.
 */
public enum Mapping {
    /** Pulls each variable on its own, the more the further it lies from the bound on its side. */
    VARIABLE_WISE,
    /** Pulls the child along the straight line to B, which keeps the direction of its step. */
    VECTOR_WISE;

    /** Returns a mapped copy of a point. */
    double[] map(double[] point, double[] best, Box bounds, double pull) {
        double[] x = bounds.clamp(point);
        if (pull == 0) {
            return x;
        }
        double power = 1 / (pull + 1);
        double shared = this == VECTOR_WISE ? factor(longestReach(x, best, bounds), power) : Double.NaN;
        for (int i = 0; i < x.length; i++) {
            double factor = this == VECTOR_WISE ? shared : factor(reach(x, best, i, bounds), power);
            if (factor < 1) {
                x[i] = Numbers.clamp(best[i] + factor * (x[i] - best[i]), bounds.min(i), bounds.max(i));
            }
        }
        return x;
    }

    /** Returns how far x lies along the way from B to the bound, from 0 to 1. */
    private static double reach(double[] x, double[] best, int i, Box bounds) {
        double bound = x[i] < best[i] ? bounds.min(i) : bounds.max(i);
        return x[i] == best[i] ? 0 : Math.min(1, Math.abs((x[i] - best[i]) / (bound - best[i])));
    }

    private static double longestReach(double[] x, double[] best, Box bounds) {
        double longest = 0;
        for (int i = 0; i < x.length; i++) {
            longest = Math.max(longest, reach(x, best, i, bounds));
        }
        return longest;
    }

    /**
     * Returns the factor on x - B, (1 - (1 - r)^p) / r for the reach r. This is equation 3 of the paper, whose own form
     * overflows for a strong pull.
     */
    private static double factor(double reach, double power) {
        if (reach == 0 || reach == 1) {
            return 1;
        }
        return -Math.expm1(power * Math.log1p(-reach)) / reach;
    }
}
