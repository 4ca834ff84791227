package org.multimodal.auto.internal.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.multimodal.common.internal.util.Numbers;

/**
 * The Matérn 5/2 correlation, with a length for each feature and a share of noise. Two labels are either equal or a
 * whole range apart. The parameters follow the data from one model to the next (Rasmussen and Williams, 2006, chapters
 * 4 and 5).
 */
final class Kernel {

    private static final double ROOT_OF_5 = Math.sqrt(5);

    /**
     * The usual length of an amount, for each root of the features. That keeps the distance of two random points the
     * same.
     */
    private static final double USUAL_LENGTH = 0.3;

    /** A label's is twice that, since its values lie a whole range apart. */
    private static final double LABEL_FACTOR = 2;

    /**
     * The priors are log-normal. That of the lengths is firm, since tens of points say little, and that of the noise is
     * vague.
     */
    private static final double LENGTH_VARIANCE = 0.8;

    private static final double USUAL_LOG_NOISE = -9;
    private static final double NOISE_VARIANCE = 25;

    /** Less noise would be lost in the rounding of the factorisation. */
    private static final double LEAST_LOG_NOISE = -25;

    private final boolean[] labels;
    private final int n;

    /** The logarithms of the lengths, and then that of the noise's variance. */
    private final double[] theta;

    private final double[] weights;
    private final double usualLength;
    private final Rprop ascent;

    Kernel(boolean[] labels) {
        this.labels = labels;
        this.n = labels.length;
        this.usualLength = Math.log(USUAL_LENGTH * Math.sqrt(n));
        this.theta = new double[n + 1];
        this.weights = new double[n];
        Arrays.setAll(theta, this::usual);
        Arrays.setAll(weights, i -> Math.exp(-2 * theta[i]));
        this.ascent = new Rprop(DoubleStream.generate(() -> 0.3).limit(n + 1L).toArray(), 0.08, 0.7);
    }

    private double usual(int i) {
        return i == n ? USUAL_LOG_NOISE : labels[i] ? usualLength + Math.log(LABEL_FACTOR) : usualLength;
    }

    double noise() {
        return Math.exp(theta[n]);
    }

    private double offset(int i, double[] a, double[] b) {
        return labels[i] && a[i] != b[i] ? 1 : a[i] - b[i];
    }

    /** Returns the square of the distance in lengths. */
    private double square(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double offset = offset(i, a, b);
            sum += weights[i] * offset * offset;
        }
        return sum;
    }

    /** A correlation, and its fall for each unit of half the squared distance. */
    record Correlation(double value, double fall) {}

    Correlation between(double[] a, double[] b) {
        double r = ROOT_OF_5 * Math.sqrt(square(a, b));
        double decay = Math.exp(-r);
        return new Correlation((1 + r + r * r / 3) * decay, 5 * (1 + r) * decay / 3);
    }

    /** Adds a multiple of the gradient of half the squared distance from b, by the amounts of a. */
    void addSlope(double[] gradient, double factor, double[] a, double[] b) {
        for (int i = 0; i < n; i++) {
            gradient[i] += factor * weights[i] * (a[i] - b[i]);
        }
    }

    /**
     * Takes one step towards the most probable parameters.
     *
     * @param sensitivity twice the derivative of the log-likelihood by each correlation
     * @param falls that of each pair of points, below the diagonal
     */
    void learn(List<double[]> points, double[][] sensitivity, double[][] falls) {
        double[] gradient = new double[n + 1];
        for (int a = 0; a < sensitivity.length; a++) {
            gradient[n] += sensitivity[a][a] / 2;
            for (int b = 0; b < a; b++) {
                addSquares(gradient, sensitivity[a][b] * falls[a][b], points.get(a), points.get(b));
            }
        }
        double noise = noise();

        Arrays.setAll(
                gradient,
                i -> gradient[i] * (i < n ? weights[i] : noise)
                        - (theta[i] - usual(i)) / (i < n ? LENGTH_VARIANCE : NOISE_VARIANCE));
        ascent.climb(theta, gradient);
        Arrays.setAll(theta, i -> i < n ? Numbers.clamp(theta[i], -7, 6) : Numbers.clamp(theta[i], LEAST_LOG_NOISE, 1));
        Arrays.setAll(weights, i -> Math.exp(-2 * theta[i]));
    }

    private void addSquares(double[] sums, double factor, double[] a, double[] b) {
        for (int i = 0; i < n; i++) {
            double offset = offset(i, a, b);
            sums[i] += factor * offset * offset;
        }
    }
}
