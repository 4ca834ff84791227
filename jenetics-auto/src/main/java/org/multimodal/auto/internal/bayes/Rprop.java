package org.multimodal.auto.internal.bayes;

import org.multimodal.common.internal.util.Numbers;

/**
 * Climbs by the signs of a gradient, with a step for each coordinate that grows while its sign stays (Riedmiller and
 * Braun, 1993).
 */
final class Rprop {

    private static final double GROWTH = 1.3;
    private static final double SHRINKAGE = 0.5;

    private final double[] steps;
    private final double[] signs;
    private final double least;
    private final double greatest;

    /** The steps begin with the given lengths, and stay within two bounds. */
    Rprop(double[] steps, double least, double greatest) {
        this.steps = steps;
        this.signs = new double[steps.length];
        this.least = least;
        this.greatest = greatest;
    }

    /** Moves a point uphill. A coordinate that has stepped over its summit rests once. */
    void climb(double[] x, double[] gradient) {
        for (int i = 0; i < x.length; i++) {
            double sign = Double.isNaN(gradient[i]) ? 0 : Math.signum(gradient[i]);
            double agreement = sign * signs[i];
            steps[i] =
                    Numbers.clamp(steps[i] * (agreement > 0 ? GROWTH : agreement < 0 ? SHRINKAGE : 1), least, greatest);
            signs[i] = agreement < 0 ? 0 : sign;
            x[i] += signs[i] * steps[i];
        }
    }
}
