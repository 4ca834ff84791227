package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.natural.Formulas.square;
import static org.multimodal.benchmarks.natural.Formulas.table;

import java.util.Random;

/** Models with exchangeable parts, fitted to generated data. */
final class Models {
    private static final double[] SAMPLE = sample();
    private static final double[] SOUND = table(51, t -> sound(new double[] {1, 5, -1.5, 4.8, 2, 4.9}, t));
    private static final double[] CLOUD = cloud();
    private static final double[] INPUTS = Formulas.uniform(21, 80, -2, 2);
    private static final double[] OUTPUTS =
            table(40, k -> sin(1.5 * INPUTS[2 * k]) * INPUTS[2 * k + 1] + 0.3 * INPUTS[2 * k]);

    private Models() {}

    /** The negative log-likelihood of five normal components: weight, mean and deviation (Day, 1969). */
    static Landscape mixture() {
        return Landscape.ofItems("Gaussian mixture", 5, Models::negativeLogLikelihood, 0.02, 1, 0, 20, 0.15, 4);
    }

    private static double[] sample() {
        double[] means = {2, 4.5, 4.5, 9, 13, 14.5, 18};
        double[] deviations = {0.4, 1.2, 0.3, 1.5, 0.3, 0.6, 0.5};
        Random random = new Random(22);
        return table(49, k -> means[k % 7] + deviations[k % 7] * random.nextGaussian());
    }

    private static double negativeLogLikelihood(double[] x) {
        double weights = 0;
        for (int i = 0; i < x.length; i += 3) {
            weights += x[i];
        }
        double sum = 0;
        for (double value : SAMPLE) {
            double density = Double.MIN_NORMAL;
            for (int i = 0; i < x.length; i += 3) {
                double exponent = square((value - x[i + 1]) / x[i + 2]) / 2;
                density += exponent < 700 ? x[i] / x[i + 2] * exp(-exponent) : 0;
            }
            sum -= log(density);
        }
        return sum + SAMPLE.length * log(weights * sqrt(2 * PI));
    }

    /** Three nested oscillators that match half a period of a sound (Tsutsui and Fujimoto, 1993). */
    static Landscape fmSound() {
        return Landscape.ofItems("FM sound", 6, Models::soundError, -6.4, 6.35);
    }

    private static double sound(double[] x, int sample) {
        double t = sample * 2 * PI / 100;
        return x[0] * sin(x[1] * t + x[2] * sin(x[3] * t + x[4] * sin(x[5] * t)));
    }

    private static double soundError(double[] x) {
        double sum = 0;
        for (int t = 0; t < SOUND.length; t++) {
            sum += square(sound(x, t) - SOUND[t]);
        }
        return sum;
    }

    /** Seven centres for 72 points in four dimensions. A centre without points is on a plateau (MacQueen, 1967). */
    static Landscape clustering() {
        return Landscape.ofItems("k-means", 28, Models::scatter, -6, 6);
    }

    private static double[] cloud() {
        double[] centres = Formulas.uniform(23, 48, -4, 4);
        Random random = new Random(24);
        return table(288, k -> centres[k % centres.length] + 0.7 * random.nextGaussian());
    }

    private static double scatter(double[] x) {
        double sum = 0;
        for (int p = 0; p < CLOUD.length; p += 4) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < x.length; i += 4) {
                double squared = square(x[i] - CLOUD[p])
                        + square(x[i + 1] - CLOUD[p + 1])
                        + square(x[i + 2] - CLOUD[p + 2])
                        + square(x[i + 3] - CLOUD[p + 3]);
                nearest = min(nearest, squared);
            }
            sum += nearest;
        }
        return sum;
    }

    /** Five rectified units on two inputs: two weights, a bias and an output weight (Safran and Shamir, 2018). */
    static Landscape network() {
        return Landscape.ofItems("ReLU network", 20, Models::networkError, -2, 2);
    }

    private static double networkError(double[] x) {
        double sum = 0;
        for (int k = 0; k < OUTPUTS.length; k++) {
            double output = 0;
            for (int i = 0; i < x.length; i += 4) {
                output += x[i + 3] * max(0, x[i] * INPUTS[2 * k] + x[i + 1] * INPUTS[2 * k + 1] + x[i + 2]);
            }
            sum += square(output - OUTPUTS[k]);
        }
        return sum / OUTPUTS.length;
    }
}
