package org.multimodal.common.internal.zoom;

import java.util.Arrays;
import java.util.List;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/**
 * The matrix M that turns a standard normal vector z into a step Mz. It learns the way matrix adaptation does (Beyer
 * and Sendhoff, "Simplify Your Covariance Matrix Adaptation Evolution Strategy", 2017), which needs no decomposition.
 */
final class TransformationMatrix {
    /** Above this M is diagonal: a full one costs n² a step, and takes about n² generations to learn. */
    static final int MAX_FULL_DIMENSION = 40;

    private final int n;
    private final boolean full;
    /** The rows of M. Those of a diagonal M hold one entry. */
    private final double[][] rows;

    TransformationMatrix(double[] diagonal) {
        this.n = diagonal.length;
        this.full = n <= MAX_FULL_DIMENSION;
        this.rows = new double[n][full ? n : 1];
        for (int i = 0; i < n; i++) {
            rows[i][full ? i : 0] = diagonal[i];
        }
    }

    /** Returns the standard deviation of steps along one axis. */
    double extent(int axis) {
        return Math.sqrt(Numbers.dot(rows[axis], rows[axis]));
    }

    double[] apply(double[] z) {
        double[] step = new double[n];
        for (int i = 0; i < n; i++) {
            step[i] = full ? Numbers.dot(rows[i], z) : rows[i][0] * z[i];
        }
        return step;
    }

    void mirror(int axis) {
        Arrays.setAll(rows[axis], j -> -rows[axis][j]);
    }

    /** M becomes M (I + c1/2 (pp' - I) + cMu/2 (sum w zz' - I)), for the path p and the selected vectors z. */
    void learn(double[] path, List<double[]> selected, Weights weights) {
        // The usual rates of CMA-ES. A diagonal has fewer entries to learn, and so may learn faster.
        double speed = full ? 1 : (n + 2) / 3.0;
        double mass = weights.mass();
        double c1 = Math.min(0.3, speed * 2 / ((n + 1.3) * (n + 1.3) + mass));
        double cMu = Math.min(1 - c1, speed * 2 * (mass - 2 + 1 / mass) / ((n + 2.0) * (n + 2) + mass));
        List<double[]> steps = selected.stream().map(this::apply).toList();
        double[] pathStep = apply(path);
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                row[j] *= 1 - c1 / 2 - cMu / 2;
            }
        }
        add(c1 / 2, pathStep, path);
        for (int k = 0; k < selected.size(); k++) {
            add(cMu / 2 * weights.get(k), steps.get(k), selected.get(k));
        }
    }

    /** Adds a multiple of the outer product of two vectors. */
    private void add(double factor, double[] left, double[] right) {
        for (int i = 0; i < n; i++) {
            if (full) {
                Numbers.addScaled(rows[i], factor * left[i], right);
            } else {
                rows[i][0] += factor * left[i] * right[i];
            }
        }
    }
}
