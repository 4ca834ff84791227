package org.multimodal.auto.internal.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/** Solves (J'J + λD²)s = -g for steps s that stay within bounds (Levenberg, 1944; Marquardt, 1963). */
final class DampedSteps {
    /**
     * A step that would cross a bound first goes only this part of the way, since a model is often singular on its
     * bounds.
     */
    private static final double TO_A_BOUND = 0.9;

    private final Box box;
    private final double[] x;
    private final double[][] a;
    private final double[] scales;
    private final boolean[] pressing;

    /**
     * Prepares the steps from a point.
     *
     * @param a J'J, or a better estimate of half the Hessian
     * @param scales the diagonal of D
     * @param pressing the variables that may land on a bound, since their last steps have headed for one
     */
    DampedSteps(Box box, double[] x, double[][] a, double[] scales, boolean[] pressing) {
        this.box = box;
        this.x = x;
        this.a = a;
        this.scales = scales;
        this.pressing = pressing;
    }

    /**
     * Returns the end of the step. Each variable that would cross a bound is fixed, and the others are solved for
     * again.
     */
    double[] end(double[] g, double lambda) {
        double[] s = new double[x.length];
        boolean[] fixed = new boolean[x.length];
        for (boolean again = true; again; ) {
            solve(g, lambda, fixed, s);
            again = false;
            for (int i = 0; i < s.length; i++) {
                double room = (s[i] < 0 ? box.min(i) : box.max(i)) - x[i];
                if (!fixed[i] && Math.abs(s[i]) > Math.abs(room)) {
                    s[i] = pressing[i] ? room : TO_A_BOUND * room;
                    fixed[i] = true;
                    again = true;
                }
            }
        }
        Numbers.addScaled(s, 1, x);
        return box.clamp(s);
    }

    private void solve(double[] g, double lambda, boolean[] fixed, double[] s) {
        int[] free = IntStream.range(0, x.length)
                .filter(i -> !fixed[i] && a[i][i] > 0)
                .toArray();
        Arrays.stream(free).forEach(i -> s[i] = 0);
        double[][] matrix = new double[free.length][free.length];
        double[] b = new double[free.length];
        for (int p = 0; p < free.length; p++) {
            int i = free[p];
            Arrays.setAll(matrix[p], q -> a[i][free[q]] / scales[i] / scales[free[q]]);
            matrix[p][p] = matrix[p][p] * (1 + 1e-14) + lambda;
            b[p] = -(g[i] + Numbers.dot(a[i], s)) / scales[i];
        }
        Cholesky factor = Cholesky.of(matrix);
        if (factor != null) {
            factor.solve(b);
            factor.solveTransposed(b);
            for (int p = 0; p < free.length; p++) {
                s[free[p]] = Double.isFinite(b[p]) ? b[p] / scales[free[p]] : 0;
            }
        }
    }

    /** Returns the g of the linear model that passes through the residuals at another point, given J'r there. */
    double[] through(double[] y, double[] gradient) {
        double[] s = between(x, y);
        return IntStream.range(0, s.length)
                .mapToDouble(i -> gradient[i] - Numbers.dot(a[i], s))
                .toArray();
    }

    /** Returns by how much the model with a g falls from one point to another. */
    double gain(double[] g, double[] from, double[] to) {
        double[] start = between(x, from);
        double[] s = between(from, to);
        return -IntStream.range(0, s.length)
                .mapToDouble(i -> s[i] * (2 * g[i] + 2 * Numbers.dot(a[i], start) + Numbers.dot(a[i], s)))
                .sum();
    }

    /** Returns |D(to - from)|. */
    double length(double[] from, double[] to) {
        return Math.sqrt(IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(scales[i] * (to[i] - from[i]), 2))
                .sum());
    }

    /** Tells for each variable whether a point has gone most of the way to a bound. */
    boolean[] pressingAt(double[] y) {
        boolean[] near = new boolean[x.length];
        for (int i = 0; i < near.length; i++) {
            near[i] = y[i] - box.min(i) <= 0.2 * (x[i] - box.min(i)) || box.max(i) - y[i] <= 0.2 * (box.max(i) - x[i]);
        }
        return near;
    }

    static double[] between(double[] from, double[] to) {
        double[] s = to.clone();
        Numbers.addScaled(s, -1, from);
        return s;
    }
}
