package org.multimodal.auto.internal.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * The part S of the Hessian that Gauss-Newton leaves out, learnt from secants (Dennis, Gay and Welsch, 1981). It
 * matters where the residuals stay large.
 */
final class SecondOrder {
    private final double[][] matrix;
    private boolean predicts;

    SecondOrder(int n) {
        this.matrix = new double[n][n];
    }

    /**
     * Learns from a step.
     *
     * @param y the change of J'r
     * @param sharp the part of that which the change of J makes
     * @param missed by how much half the cost has ended above the model without S
     */
    void learn(double[] s, double[] y, double[] sharp, double missed) {
        double[] v =
                Arrays.stream(matrix).mapToDouble(row -> Numbers.dot(row, s)).toArray();
        double bend = Numbers.dot(s, v);
        predicts = Math.abs(missed - bend / 2) < 0.5 * Math.abs(missed);
        double ys = Numbers.dot(y, s);
        // S must fade as the residuals do.
        double size = bend == 0 ? 1 : Math.min(1, Math.abs(Numbers.dot(s, sharp) / bend));
        Arrays.setAll(v, i -> sharp[i] - size * v[i]);
        double vs = Numbers.dot(v, s);
        for (int i = 0; i < s.length && ys > 0 && Double.isFinite(vs); i++) {
            for (int j = 0; j < s.length; j++) {
                matrix[i][j] = size * matrix[i][j] + (v[i] * y[j] + y[i] * v[j]) / ys - vs / ys * y[i] * y[j] / ys;
            }
        }
    }

    /** Returns J'J + S if S has predicted the last step better and the sum is positive definite, and else null. */
    double @Nullable [][] addedTo(double[][] normal) {
        double[][] sum = Arrays.stream(normal).map(double[]::clone).toArray(double[][]::new);
        IntStream.range(0, sum.length).forEach(i -> Numbers.addScaled(sum[i], 1, matrix[i]));
        return predicts && Cholesky.of(sum) != null ? sum : null;
    }
}
