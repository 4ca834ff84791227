package org.multimodal.auto.internal.model;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;

/** Arithmetic on small square matrices. */
final class Matrices {
    /** Jacobi's method converges quadratically, and a metric needs few digits. */
    private static final int SWEEPS = 5;

    private Matrices() {}

    static double[][] identity(int n) {
        double[][] matrix = new double[n][n];
        IntStream.range(0, n).forEach(i -> matrix[i][i] = 1);
        return matrix;
    }

    static double[][] copy(double[][] matrix) {
        return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Numbers.dot(matrix[i], vector);
        }
        return product;
    }

    /** Returns x'Ax. */
    static double form(double[][] matrix, double[] x) {
        return Numbers.dot(x, times(matrix, x));
    }

    /** Returns aA + bB. */
    static double[][] sum(double a, double[][] first, double b, double[][] second) {
        double[][] sum = new double[first.length][first.length];
        for (int i = 0; i < sum.length; i++) {
            Numbers.addScaled(sum[i], a, first[i]);
            Numbers.addScaled(sum[i], b, second[i]);
        }
        return sum;
    }

    /** Returns TAT' for a symmetric A, and the linear map T that a function applies to a vector. */
    static double[][] transformed(double[][] symmetric, UnaryOperator<double[]> map) {
        double[][] half = Arrays.stream(symmetric).map(map).toArray(double[][]::new);
        return IntStream.range(0, half.length)
                .mapToObj(j ->
                        map.apply(Arrays.stream(half).mapToDouble(row -> row[j]).toArray()))
                .toArray(double[][]::new);
    }

    /**
     * Returns a symmetric matrix with the sizes of its eigenvalues in their places, or the identity for a matrix of
     * zeros.
     *
     * @param floor the part of their mean that is added to each
     */
    static double[][] absolute(double[][] symmetric, double floor) {
        int n = symmetric.length;
        double[][] diagonal = copy(symmetric);
        double[][] vectors = identity(n);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int p = 0; p < n; p++) {
                for (int q = 0; q < p; q++) {
                    eliminate(diagonal, vectors, p, q);
                }
            }
        }
        double mean =
                IntStream.range(0, n).mapToDouble(k -> Math.abs(diagonal[k][k])).sum() / n;
        double[][] absolute = new double[n][n];
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                Numbers.addScaled(absolute[i], (Math.abs(diagonal[k][k]) + floor * mean) * vectors[k][i], vectors[k]);
            }
        }
        return mean > 0 && Double.isFinite(mean) ? absolute : identity(n);
    }

    /** Jacobi's rotation, which turns one entry off the diagonal into zero. */
    private static void eliminate(double[][] a, double[][] vectors, int p, int q) {
        if (Math.abs(a[p][q]) <= 1e-9 * (Math.abs(a[p][p]) + Math.abs(a[q][q]))) {
            return;
        }
        double theta = (a[q][q] - a[p][p]) / (2 * a[p][q]);
        double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(1 + theta * theta));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = tangent * cosine;
        Numbers.rotate(a[p], a[q], cosine, -sine, 0);
        Numbers.rotate(vectors[p], vectors[q], cosine, -sine, 0);
        for (double[] row : a) {
            double old = row[p];
            row[p] = cosine * old - sine * row[q];
            row[q] = sine * old + cosine * row[q];
        }
    }
}
