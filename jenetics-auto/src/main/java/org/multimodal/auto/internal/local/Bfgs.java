package org.multimodal.auto.internal.local;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/** A dense estimate B of the Hessian, by the BFGS update with Powell's damping, which keeps it positive definite. */
public final class Bfgs implements Curvature {

    private static final double FIRST = 0.3;

    private final int n;
    private final double damping;
    private final double[][] matrix;
    private boolean empty = true;

    /** An update keeps at least the part {@code damping} of the curvature along its step. */
    public Bfgs(int dimension, double damping) {
        this.damping = damping;
        this.n = dimension;
        this.matrix = new double[n][n];
    }

    /** Starts from positive second derivatives along the axes. */
    public void reset(double[] diagonal) {
        reset((i, j) -> i.equals(j) ? diagonal[i] : 0);
    }

    void reset(ToDoubleBiFunction<Integer, Integer> entry) {
        IntStream.range(0, n).forEach(i -> Arrays.setAll(matrix[i], j -> entry.applyAsDouble(i, j)));
        empty = false;
    }

    @Override
    public boolean isEmpty() {
        return empty;
    }

    @Override
    public void learn(double[] step, double[] change) {
        double product = Numbers.dot(step, change);
        if (empty && product > 0 && Double.isFinite(product)) {
            // The update soon raises a curvature that is too low, but is slow to lower one.
            double[] diagonal = new double[n];
            Arrays.fill(diagonal, FIRST * product / Numbers.dot(step, step));
            reset(diagonal);
        }
        double[] expected = times(step);
        double curved = Numbers.dot(step, expected);
        if (!(curved > 0 && Double.isFinite(product * curved))) {
            return;
        }
        double part = product >= damping * curved ? 1 : (1 - damping) * curved / (curved - product);
        double[] damped = new double[n];
        Arrays.setAll(damped, i -> part * change[i] + (1 - part) * expected[i]);
        double dampedProduct = Numbers.dot(step, damped);
        for (int i = 0; i < n; i++) {
            Numbers.addScaled(matrix[i], damped[i] / dampedProduct, damped);
            Numbers.addScaled(matrix[i], -expected[i] / curved, expected);
        }
    }

    public double[] times(double[] vector) {
        double[] product = new double[n];
        Arrays.setAll(product, i -> Numbers.dot(matrix[i], vector));
        return product;
    }

    @Override
    public double[] step(double[] gradient, boolean[] fixed) {
        double[] step = new double[n];
        Arrays.setAll(step, i -> fixed[i] ? 0 : -gradient[i]);
        Cholesky factor = factor(fixed);
        if (factor == null) {
            return new double[n];
        }
        factor.solve(step);
        factor.solveTransposed(step);
        return step;
    }

    /** Returns the factor of B with the fixed variables cut loose, made a little rounder if rounding has spoilt it. */
    public @Nullable Cholesky factor(boolean[] fixed) {
        for (double ridge = 0; ridge < 1; ridge = Math.max(1e-13, 1e3 * ridge)) {
            double[][] free = new double[n][n];
            for (int i = 0; i < n; i++) {
                for (int j = i; j < n; j++) {
                    free[i][j] = i == j ? (1 + ridge) * matrix[i][i] : fixed[i] || fixed[j] ? 0 : matrix[i][j];
                }
            }
            Cholesky factor = Cholesky.of(free);
            if (factor != null) {
                return factor;
            }
        }
        return null;
    }

    @Override
    public double along(int variable) {
        return matrix[variable][variable];
    }
}
