package org.multimodal.auto.internal.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * A quadratic g'z + z'Hz/2 through the origin, fitted to costs by Bayesian regression. Its Hessian stays near an
 * earlier one where the points leave it open, as in Powell's NEWUOA (2006). A point counts the less the farther away it
 * is, since the error of a quadratic grows with the cube of the distance. So no set of points makes the fit singular.
 */
final class QuadraticModel {
    /**
     * The prior variance of the gradient, where that of the Hessian's change is 1. It leaves the gradient to the
     * points.
     */
    private static final double GRADIENT_PRIOR = 1e4;

    /** Keeps the kernel matrix positive definite in spite of rounding. */
    private static final double JITTER = 1e-13;

    /** The usual size of the cubic terms, and the part of their variance that is one smooth function and no scatter. */
    private static final double CUBIC = 0.01;

    private static final double SMOOTH = 0.9;

    /** The prior variance of a change that is the same in all directions. So a round bowl takes only n + 2 points. */
    private static final double ROUND = 10;

    final double[] gradient;
    final double[][] hessian;
    private final List<double[]> points;
    private final Cholesky factor;

    private QuadraticModel(List<double[]> points, double[] costs, double[][] earlier, Cholesky factor) {
        int n = earlier.length;
        this.points = points;
        this.factor = factor;
        this.gradient = new double[n];
        this.hessian = Matrices.copy(earlier);
        double[] weights = new double[costs.length];
        Arrays.setAll(weights, k -> costs[k] - Matrices.form(earlier, points.get(k)) / 2);
        factor.solve(weights);
        factor.solveTransposed(weights);
        for (int k = 0; k < weights.length; k++) {
            double[] z = points.get(k);
            double square = Numbers.dot(z, z);
            Numbers.addScaled(gradient, GRADIENT_PRIOR * weights[k], z);
            for (int i = 0; i < n; i++) {
                Numbers.addScaled(hessian[i], weights[k] * z[i] / 2, z);
                hessian[i][i] += ROUND * weights[k] * square / 2;
            }
        }
    }

    /**
     * Fits a model, or returns null if rounding forbids that.
     *
     * @param points in units of the trust region
     * @param costs their rises over the origin
     * @param earlier the Hessian of the last model
     */
    static @Nullable QuadraticModel of(List<double[]> points, double[] costs, double[][] earlier) {
        double[] squares = points.stream().mapToDouble(z -> Numbers.dot(z, z)).toArray();
        double[][] kernel = new double[points.size()][points.size()];

        for (int a = 0; a < kernel.length; a++) {
            for (int b = a; b < kernel.length; b++) {
                double product = Numbers.dot(points.get(a), points.get(b));
                kernel[a][b] = GRADIENT_PRIOR * product
                        + (product * product + ROUND * squares[a] * squares[b]) / 4
                        + (a == b ? 1 : SMOOTH) * CUBIC * CUBIC * product * product * product;
            }
            kernel[a][a] *= 1 + JITTER;
        }
        Cholesky factor = Cholesky.of(kernel);
        return factor == null ? null : new QuadraticModel(points, costs, earlier, factor);
    }

    /** Returns the posterior covariance of the gradient, which is large along directions that the points leave open. */
    double[][] gradientCovariance() {
        int n = gradient.length;
        double[][] explained = new double[n][points.size()];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < points.size(); k++) {
                explained[i][k] = GRADIENT_PRIOR * points.get(k)[i];
            }
            factor.solve(explained[i]);
        }
        double[][] covariance = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                covariance[i][j] = (i == j ? GRADIENT_PRIOR : 0) - Numbers.dot(explained[i], explained[j]);
            }
        }
        return covariance;
    }
}
