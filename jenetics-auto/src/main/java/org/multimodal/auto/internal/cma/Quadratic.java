package org.multimodal.auto.internal.cma;

import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * A quadratic function that is fitted to costs by weighted least squares, one point at a time. It keeps the triangular
 * factor of the problem, which Givens rotations update in the square of the number of terms.
 */
final class Quadratic {
    /** The time for each point grows with the fourth power of the variables. */
    static final int MAX_DIMENSION = 24;

    /** Until there are points enough, the terms stay as small as they can: products most of all. */
    private static final double LINEAR_RIDGE = 1e-6;

    private static final double SQUARE_RIDGE = 1e-4;
    private static final double PRODUCT_RIDGE = 1e-3;

    private final int n;
    private final int terms;

    /** The factor from the diagonal rightwards, and the right side in the last column. */
    private final double[][] rows;

    private final double[] coefficients;
    private boolean solved;

    Quadratic(int dimension) {
        this.n = dimension;
        this.terms = terms(n);
        this.rows = new double[terms][terms + 1];
        this.coefficients = new double[terms];
        for (int i = 0; i < terms; i++) {
            rows[i][i] = i <= n ? LINEAR_RIDGE : i <= 2 * n ? SQUARE_RIDGE : PRODUCT_RIDGE;
        }
    }

    static int terms(int n) {
        return (n + 1) * (n + 2) / 2;
    }

    /** Adds a point, whose error counts with the square of the weight. */
    void add(double[] z, double cost, double weight) {
        double[] row = features(z);
        row[terms] = cost;
        Numbers.scale(row, weight);
        for (int i = 0; i < terms; i++) {
            double length = Math.sqrt(rows[i][i] * rows[i][i] + row[i] * row[i]);
            Numbers.rotate(rows[i], row, rows[i][i] / length, row[i] / length, i);
        }
        solved = false;
    }

    private double[] coefficients() {
        for (int i = terms - 1; i >= 0 && !solved; i--) {
            double rest = rows[i][terms];
            for (int j = i + 1; j < terms; j++) {
                rest -= rows[i][j] * coefficients[j];
            }
            coefficients[i] = rest / rows[i][i];
        }
        solved = true;
        return coefficients;
    }

    /** Returns 1, the variables, their squares, their products, and a place for the cost. */
    private double[] features(double[] z) {
        double[] features = new double[terms + 1];
        features[0] = 1;
        for (int i = 0, k = 2 * n + 1; i < n; i++) {
            features[1 + i] = z[i];
            features[1 + n + i] = z[i] * z[i];
            for (int j = 0; j < i; j++) {
                features[k++] = z[i] * z[j];
            }
        }
        return features;
    }

    double at(double[] z) {
        return Numbers.dot(coefficients(), features(z));
    }

    /** Returns the lowest point, or null if the function is no bowl. */
    double @Nullable [] bottom() {
        double[] c = coefficients();
        double[][] hessian = new double[n][n];
        double[] z = new double[n];
        for (int i = 0, k = 2 * n + 1; i < n; i++) {
            z[i] = -c[1 + i];
            hessian[i][i] = 2 * c[1 + n + i];
            for (int j = 0; j < i; j++) {
                hessian[j][i] = c[k++];
            }
        }
        Cholesky factor = Cholesky.of(hessian);
        if (factor == null) {
            return null;
        }
        factor.solve(z);
        factor.solveTransposed(z);
        return z;
    }
}
