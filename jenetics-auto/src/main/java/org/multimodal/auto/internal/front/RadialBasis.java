package org.multimodal.auto.internal.front;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;

/** Interpolates several functions at once, each by cubic radial basis functions and a linear term (Powell, 1992). */
final class RadialBasis {
    /**
     * Keeps the equations regular where points coincide or lie in a plane. Distances count as parts of the greatest.
     */
    private static final double RIDGE = 1e-9;

    private final double[] origin;
    private final double radius;
    private final double[][] centres;

    /** For each centre, then for the constant and each coordinate: its weight in each function. */
    private final double[][] weights;

    /** Takes some points, of which the first should be central, and the values of all functions at each. */
    RadialBasis(List<double[]> points, List<double[]> values) {
        this.origin = points.get(0);
        this.radius = Math.max(
                1e-12,
                points.stream()
                        .mapToDouble(point -> distance(point, origin))
                        .max()
                        .orElseThrow());
        this.centres = points.stream().map(this::local).toArray(double[][]::new);
        int k = centres.length;
        int size = k + 1 + origin.length;
        double[][] rows = new double[size][size + values.get(0).length];
        for (int a = 0; a < k; a++) {
            double[] basis = basis(centres[a]);
            System.arraycopy(basis, 0, rows[a], 0, size);
            System.arraycopy(values.get(a), 0, rows[a], size, values.get(a).length);
            for (int b = k; b < size; b++) {
                rows[b][a] = basis[b];
            }
        }
        IntStream.range(0, size).forEach(a -> rows[a][a] += a < k ? RIDGE : -RIDGE);
        this.weights = solve(rows);
    }

    private double[] local(double[] point) {
        double[] local = new double[point.length];
        Arrays.setAll(local, i -> (point[i] - origin[i]) / radius);
        return local;
    }

    private double[] basis(double[] local) {
        double[] basis = new double[centres.length + 1 + local.length];
        for (int a = 0; a < centres.length; a++) {
            double r = distance(local, centres[a]);
            basis[a] = r * r * r;
        }
        basis[centres.length] = 1;
        System.arraycopy(local, 0, basis, centres.length + 1, local.length);
        return basis;
    }

    /** Gaussian elimination with partial pivoting. The right-hand sides follow the matrix in each row. */
    private static double[][] solve(double[][] rows) {
        int size = rows.length;
        for (int j = 0; j < size; j++) {
            int pivot = j;
            for (int i = j + 1; i < size; i++) {
                pivot = Math.abs(rows[i][j]) > Math.abs(rows[pivot][j]) ? i : pivot;
            }
            double[] own = rows[pivot];
            rows[pivot] = rows[j];
            rows[j] = own;
            for (int i = j + 1; i < size; i++) {
                double[] row = rows[i];
                double factor = row[j] / own[j];
                for (int c = j; c < own.length; c++) {
                    row[c] -= factor * own[c];
                }
            }
        }
        double[][] solution = new double[size][];
        for (int j = size - 1; j >= 0; j--) {
            solution[j] = Arrays.copyOfRange(rows[j], size, rows[j].length);
            for (int c = j + 1; c < size; c++) {
                Numbers.addScaled(solution[j], -rows[j][c], solution[c]);
            }
            Numbers.scale(solution[j], 1 / rows[j][j]);
        }
        return solution;
    }

    /** Returns the values of all functions at a point. */
    double[] at(double[] point) {
        double[] basis = basis(local(point));
        double[] values = new double[weights[0].length];
        for (int a = 0; a < basis.length; a++) {
            Numbers.addScaled(values, basis[a], weights[a]);
        }
        return values;
    }

    static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(sum);
    }
}
