package org.multimodal.common.internal.util;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lower triangular factor L of a symmetric, positive definite matrix A = LL'. */
public final class Cholesky {
    /** Row i has the i + 1 entries up to the diagonal. */
    private final double[][] rows;

    private Cholesky(double[][] rows) {
        this.rows = rows;
    }

    /** Returns the factor of a matrix, or null if that is not positive definite. Only the upper triangle is read. */
    public static @Nullable Cholesky of(double[][] matrix) {
        double[][] rows = new double[matrix.length][];
        Arrays.setAll(rows, i -> new double[i + 1]);
        for (int j = 0; j < rows.length; j++) {
            double pivot = remainder(matrix[j][j], rows[j], rows[j], j);
            if (!(pivot > 0)) {
                return null;
            }
            rows[j][j] = Math.sqrt(pivot);
            double inverse = 1 / rows[j][j];
            for (int i = j + 1; i < rows.length; i++) {
                rows[i][j] = remainder(matrix[j][i], rows[j], rows[i], j) * inverse;
            }
        }
        return new Cholesky(rows);
    }

    /** Returns a value less the products of two vectors' first entries. */
    private static double remainder(double value, double[] a, double[] b, int count) {
        double rest = value;
        for (int k = 0; k < count; k++) {
            rest -= a[k] * b[k];
        }
        return rest;
    }

    /** Returns an entry of L. */
    public double get(int row, int column) {
        return column > row ? 0 : rows[row][column];
    }

    /** Returns the inverse of A. */
    public double[][] inverse() {
        int n = rows.length;
        double[][] inverse = new double[n][n];
        double[] row = new double[n];
        // Row i of M, the inverse of L, follows from those before it. The inverse of A is M'M.
        double[][] lower = new double[n][];
        for (int i = 0; i < n; i++) {
            Arrays.fill(row, 0);
            row[i] = 1;
            for (int k = 0; k < i; k++) {
                Numbers.addScaled(row, -rows[i][k], lower[k], k + 1);
            }
            lower[i] = Arrays.copyOf(row, i + 1);
            Numbers.scale(lower[i], 1 / rows[i][i]);
            for (int a = 0; a <= i; a++) {
                Numbers.addScaled(inverse[a], lower[i][a], lower[i], a + 1);
            }
        }
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                inverse[b][a] = inverse[a][b];
            }
        }
        return inverse;
    }

    /** Replaces b by the x with Lx = b. */
    public void solve(double[] b) {
        for (int i = 0; i < b.length; i++) {
            b[i] = remainder(b[i], rows[i], b, i) / rows[i][i];
        }
    }

    /** Replaces b by the x with L'x = b. */
    public void solveTransposed(double[] b) {
        for (int i = b.length - 1; i >= 0; i--) {
            b[i] /= rows[i][i];
            for (int k = 0; k < i; k++) {
                b[k] -= rows[i][k] * b[i];
            }
        }
    }
}
