package org.multimodal.auto.internal.schedule;

import org.multimodal.common.internal.util.Numbers;

/**
 * The rule for the shares: each arm keeps a part of its usual one, and the rest goes by recent gains for each
 * evaluation.
 */
final class Gains {
    /**
     * The part of the evaluations that goes by the usual shares in any case, since the next gain may come from
     * anywhere.
     */
    private static final double FLOOR = 0.4;

    /** The usual shares count as much as so many gains in the whole run, and so return when nothing gains. */
    private static final double PRIOR = 5;

    /** Gains lose half of their weight while the evaluations grow by this part. */
    private static final double HALF_LIFE = 0.1;

    /** Added to each effort, so that one early gain proves little. */
    private static final double LEAST_EFFORT = 20;

    /** How fast the usual size of a gain follows the latest ones. */
    private static final double RATE = 0.2;

    private final double[] gains;
    private final double[] efforts;
    private double usualGain;

    Gains(int arms) {
        this.gains = new double[arms];
        this.efforts = new double[arms];
    }

    /** Notes an arm's effort, in a run that has spent so many evaluations. */
    void spend(int arm, double effort, long spent) {
        double fade = 1 / (1 + effort * Math.log(2) / (HALF_LIFE * spent + LEAST_EFFORT));
        Numbers.scale(gains, fade);
        Numbers.scale(efforts, fade);
        efforts[arm] += effort;
    }

    /**
     * Notes that an arm has lowered the best cost. A gain counts fully unless it is smaller than the usual one or a
     * yardstick.
     */
    void gain(int arm, double size, double yardstick) {
        boolean measurable = size > 0 && Double.isFinite(size);
        gains[arm] += measurable ? size / Math.max(size, Math.max(usualGain, yardstick)) : 1;
        // One fall from a penalty must not belittle all later gains.
        usualGain = !measurable ? usualGain : usualGain == 0 ? size : usualGain * Math.pow(size / usualGain, RATE);
    }

    /** Replaces the weights by the shares. An arm with the weight 0 gets none. */
    void share(double[] weights, long spent) {
        double usual = PRIOR / (spent + 1.0);
        double totalWeight = 0;
        double totalRate = 0;
        for (int k = 0; k < weights.length; k++) {
            totalWeight += weights[k];
            totalRate += weights[k] > 0 ? rate(k) : 0;
        }
        for (int k = 0; k < weights.length; k++) {
            double own = weights[k] / totalWeight;
            weights[k] = weights[k] > 0 ? FLOOR * own + (1 - FLOOR) * (usual * own + rate(k)) / (usual + totalRate) : 0;
        }
    }

    private double rate(int arm) {
        return gains[arm] / (efforts[arm] + LEAST_EFFORT);
    }
}
