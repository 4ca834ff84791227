package org.multimodal.auto.internal.bayes;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * The posterior of a Gaussian process, whose constant mean and variance are the likeliest ones (Jones, Schonlau and
 * Welch, 1998).
 */
final class GaussianProcess {

    private final double[] values;

    private final Kernel kernel;
    private final List<double[]> points;
    private final Cholesky factor;
    private final double[][] falls;
    private final double mu;
    private final double sigmaSquared;

    /** The weight of each point's correlation in the posterior mean. */
    private final double[] alpha;

    /** The mean and the deviation at a point, and their gradients if those were asked for. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prediction(double mean, double deviation, double[] meanSlope, double[] deviationSlope) {}

    private GaussianProcess(Kernel kernel, List<double[]> points, Cholesky factor, double[][] falls, double[] values) {
        this.kernel = kernel;
        this.points = points;
        this.factor = factor;
        this.falls = falls;
        this.values = values;
        double[] ones = DoubleStream.generate(() -> 1).limit(values.length).toArray();
        factor.solve(ones);
        this.alpha = values.clone();
        factor.solve(alpha);
        this.mu = Numbers.dot(ones, alpha) / Numbers.dot(ones, ones);
        Numbers.addScaled(alpha, -mu, ones);
        this.sigmaSquared = Math.max(Numbers.dot(alpha, alpha) / values.length, 1e-30);
        factor.solveTransposed(alpha);
    }

    /**
     * Returns the process through some values, or null if rounding forbids that.
     *
     * @param points those of the values, and then any that are under way. Those lower the deviation, but leave the
     *     mean.
     */
    static @Nullable GaussianProcess of(Kernel kernel, List<double[]> points, double[] values) {
        double[][] correlations = new double[points.size()][points.size()];
        double[][] falls = new double[points.size()][];
        for (int a = 0; a < falls.length; a++) {
            falls[a] = new double[a];
            correlations[a][a] = 1 + kernel.noise();
            for (int b = 0; b < a; b++) {
                Kernel.Correlation correlation = kernel.between(points.get(a), points.get(b));
                correlations[b][a] = correlation.value();
                falls[a][b] = correlation.fall();
            }
        }
        Cholesky factor = Cholesky.of(correlations);
        return factor == null ? null : new GaussianProcess(kernel, points, factor, falls, values);
    }

    /** Returns the process through other values at the same points. */
    GaussianProcess through(double[] others) {
        return new GaussianProcess(kernel, points, factor, falls, others);
    }

    /** Returns the part of the log-likelihood that depends on the values. */
    double likelihood() {
        return -values.length * Math.log(sigmaSquared) / 2;
    }

    /** Improves the kernel, which ends the use of this process. No point may be under way. */
    void teachTheKernel() {
        double[][] sensitivity = factor.inverse();
        for (int a = 0; a < alpha.length; a++) {
            Numbers.scale(sensitivity[a], -1);
            Numbers.addScaled(sensitivity[a], alpha[a] / sigmaSquared, alpha);
        }
        kernel.learn(points, sensitivity, falls);
    }

    /** Returns the posterior mean at a known point, which is its value less the noise. */
    double smoothed(int k) {
        return values[k] - kernel.noise() * alpha[k];
    }

    Prediction at(double[] x, boolean withSlopes) {
        double[] r = new double[points.size()];
        double[] fall = new double[r.length];
        double mean = mu;
        for (int k = 0; k < r.length; k++) {
            Kernel.Correlation correlation = kernel.between(x, points.get(k));
            r[k] = correlation.value();
            fall[k] = correlation.fall();
            mean += k < alpha.length ? alpha[k] * r[k] : 0;
        }
        factor.solve(r);
        double deviation = Math.sqrt(sigmaSquared * Math.max(1 - Numbers.dot(r, r), 1e-14));
        Prediction prediction = new Prediction(mean, deviation, new double[x.length], new double[x.length]);
        if (withSlopes) {
            factor.solveTransposed(r);
            for (int k = 0; k < r.length; k++) {
                kernel.addSlope(prediction.meanSlope(), k < alpha.length ? -alpha[k] * fall[k] : 0, x, points.get(k));
                kernel.addSlope(
                        prediction.deviationSlope(), sigmaSquared / deviation * r[k] * fall[k], x, points.get(k));
            }
        }
        return prediction;
    }
}
