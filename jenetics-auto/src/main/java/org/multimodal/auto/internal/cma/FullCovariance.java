package org.multimodal.auto.internal.cma;

import java.util.Arrays;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * A full matrix with its Cholesky factor, which serves as well as eigenvectors at a small part of their cost (Krause,
 * Arbonès and Igel, "CMA-ES with Optimal Covariance Update and Storage Complexity", 2016).
 */
final class FullCovariance implements Covariance {
    /** What a repair adds to each variance, relative to it. */
    private static final double RIDGE = 1e-12;

    private final int n;

    /** C, from the diagonal rightwards. Rows of their own keep the inner loops on one index, which vectorises. */
    private final double[][] rows;

    /** The columns of A, from the diagonal downwards. */
    private final double[][] columns;

    FullCovariance(int dimension) {
        this.n = dimension;
        this.rows = new double[n][n];
        this.columns = new double[n][n];

        for (int i = 0; i < n; i++) {
            rows[i][i] = 1;
            columns[i][i] = 1;
        }
    }

    @Override
    public void transform(double[] z, double[] y) {
        Arrays.fill(y, 0);
        for (int j = 0; j < n; j++) {
            addFrom(j, y, z[j], columns[j]);
        }
    }

    @Override
    public double[] whiten(double[] y) {
        double[] z = y.clone();
        for (int j = 0; j < n; j++) {
            z[j] /= columns[j][j];
            addFrom(j + 1, z, -z[j], columns[j]);
        }
        return z;
    }

    @Override
    public double variance(int variable) {
        return rows[variable][variable];
    }

    @Override
    public void scale(double factor) {
        for (double[] row : rows) {
            Numbers.scale(row, factor);
        }
    }

    @Override
    public void scale(int variable, double factor) {
        Numbers.scale(rows[variable], factor);
        for (double[] row : rows) {
            row[variable] *= factor;
        }
    }

    @Override
    public void add(double weight, double[] y) {
        for (int i = 0; i < n; i++) {
            addFrom(i, rows[i], weight * y[i], y);
        }
    }

    private static void addFrom(int first, double[] target, double factor, double[] vector) {
        for (int i = first; i < target.length; i++) {
            target[i] += factor * vector[i];
        }
    }

    @Override
    public void factor() {
        if (!tryToFactor()) {
            // Goes back to the last matrix that had a factor, made a little rounder.
            scale(0);
            for (double[] column : columns) {
                add(1, column);
            }
            for (int i = 0; i < n; i++) {
                rows[i][i] *= 1 + RIDGE;
            }
            tryToFactor();
        }
    }

    private boolean tryToFactor() {
        for (int i = 0; i < n; i++) {
            rows[i][i] += MIN_VARIANCE;
        }
        Cholesky factor = Cholesky.of(rows);
        if (factor == null) {
            return false;
        }
        for (int j = 0; j < n; j++) {
            for (int i = j; i < n; i++) {
                columns[j][i] = factor.get(i, j);
            }
        }
        return true;
    }
}
