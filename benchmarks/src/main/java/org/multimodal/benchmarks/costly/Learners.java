package org.multimodal.benchmarks.costly;

import static org.multimodal.benchmarks.problems.Functions.square;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** Kernel ridge regression and nearest neighbours. Each returns its error on rows that it has not learnt from. */
final class Learners {
    private static final Data TRAINING = Data.of(40, 1, 0.1, Learners::surface);
    private static final Data VALIDATION = Data.of(50, 2, 0.1, Learners::surface);

    /** The class of a row is the sign of its target. */
    private static final Data KNOWN = Data.of(60, 3, 0.15, Learners::boundary);

    private static final Data UNKNOWN = Data.of(80, 4, 0, Learners::boundary);

    private Learners() {}

    private static double surface(double[] u) {
        return StrictMath.sin(3 * u[0]) + u[0] * u[1] + 0.4 * u[2];
    }

    private static double boundary(double[] u) {
        return square(u[0]) + 0.5 * square(u[1] - 0.3) + 0.2 * u[2] - 0.5;
    }

    /** Takes the penalty and a length for each feature. */
    static double ridgeWithLengths(double[] x) {
        return ridge(x[0], (a, b) -> {
            double sum = 0;
            for (int i = 0; i < Data.FEATURES; i++) {
                sum += square((a[i] - b[i]) / x[i + 1]);
            }
            // Less than 1e-17 changes nothing, and subnormal numbers are slow.
            return sum > 80 ? 0 : Math.exp(-sum / 2);
        });
    }

    /** Takes the kernel, the penalty, gamma, the degree, the offset and the number of features. */
    static double kernelRidge(double[] x) {
        return ridge(x[1], (a, b) -> {
            double product = 0;
            double distance = 0;
            for (int i = 0; i < x[5]; i++) {
                product += a[i] * b[i];
                distance += square(a[i] - b[i]);
            }
            return switch ((int) x[0]) {
                case 0 -> product;
                case 1 -> Math.pow((product + x[4]) / (1 + x[4]), x[3]);
                case 2 -> Math.exp(-x[2] * Math.sqrt(distance));
                default -> Math.exp(-x[2] * distance);
            };
        });
    }

    private static double ridge(double penalty, ToDoubleBiFunction<double[], double[]> kernel) {
        double[][] rows = TRAINING.features();
        double[][] gram = new double[rows.length][rows.length];
        for (int j = 0; j < rows.length; j++) {
            for (int k = 0; k <= j; k++) {
                gram[j][k] = kernel.applyAsDouble(rows[j], rows[k]) + (j == k ? penalty : 0);
                gram[k][j] = gram[j][k];
            }
        }
        try {
            double[] weights = new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false))
                    .getSolver()
                    .solve(new ArrayRealVector(TRAINING.targets()))
                    .toArray();
            return VALIDATION.error(row -> {
                double sum = 0;
                for (int k = 0; k < rows.length; k++) {
                    sum += weights[k] * kernel.applyAsDouble(rows[k], row);
                }
                return sum;
            });
        } catch (NonPositiveDefiniteMatrixException e) {
            return Double.NaN;
        }
    }

    /**
     * Returns the share of wrong classes, which is flat in every variable. Takes the number of neighbours, the metric,
     * the weights, the bandwidth and the scales of all features but the first.
     */
    static double neighbours(double[] x) {
        int wrong = 0;
        for (int k = 0; k < UNKNOWN.size(); k++) {
            wrong += vote(x, UNKNOWN.features()[k]) * UNKNOWN.targets()[k] > 0 ? 0 : 1;
        }
        return (double) wrong / UNKNOWN.size();
    }

    private static double vote(double[] x, double[] row) {
        double[] distances = new double[KNOWN.size()];
        Arrays.setAll(distances, k -> distance(x, row, KNOWN.features()[k]));
        double[] sorted = distances.clone();
        Arrays.sort(sorted);
        double reach = sorted[(int) x[0] - 1];
        double vote = 0;
        for (int k = 0; k < distances.length; k++) {
            if (distances[k] <= reach) {
                vote += Math.signum(KNOWN.targets()[k]) * weight(x, distances[k]);
            }
        }
        return vote;
    }

    private static double weight(double[] x, double distance) {
        return switch ((int) x[2]) {
            case 0 -> 1;
            case 1 -> 1 / (distance + 1e-9);
            default -> Math.exp(-square(distance / x[3]));
        };
    }

    private static double distance(double[] x, double[] a, double[] b) {
        int metric = (int) x[1];
        double sum = 0;
        for (int i = 0; i < Data.FEATURES; i++) {
            double gap = Math.abs(a[i] - b[i]) * (i == 0 ? 1 : x[3 + i]);
            sum = metric == 2 ? Math.max(sum, gap) : sum + (metric == 1 ? gap * gap : gap);
        }
        return metric == 1 ? Math.sqrt(sum) : sum;
    }
}
