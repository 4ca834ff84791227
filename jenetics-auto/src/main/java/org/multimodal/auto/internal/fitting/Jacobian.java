package org.multimodal.auto.internal.fitting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/** The derivatives J of the residuals at a point, by differences. */
public final class Jacobian {
    /**
     * A variable near zero has no size of its own. It gets one at which it has this part of the greatest effect of any.
     */
    private static final double LEAST_EFFECT = 0.01;

    /** Residuals are as good as zero within this part of that greatest effect. */
    private static final double NEGLIGIBLE = 1e-6;

    private final double[][] columns;
    private final Normal normal;

    /**
     * What is kept of a Jacobian: its point, J'J, J'r there, and whether each variable had a usable probe.
     *
     * @param data how many of the residuals are data
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Normal(double[] x, double[][] matrix, double[] gradient, int data, boolean central, boolean whole) {

        /** Returns the length of a column of J. */
        double norm(int i) {
            return Math.sqrt(matrix[i][i]);
        }

        /** Returns J'r at a point nearby, as the linear model has it. */
        double[] gradientAt(double[] point) {
            double[] step = DampedSteps.between(x, point);
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> gradient[i] + Numbers.dot(matrix[i], step))
                    .toArray();
        }

        /** Tells whether a length of residuals is as good as zero, as it is in a fit to exact data. */
        boolean isNegligible(double length) {
            return length <= NEGLIGIBLE * effect();
        }

        /** Returns the greatest change of the residuals that any variable would make by doubling. */
        double effect() {
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> norm(i) * Math.abs(x[i]))
                    .max()
                    .orElseThrow();
        }
    }

    /**
     * Takes the solutions of the {@link #probes}. A variable whose probe has no finite residuals gets no derivative.
     */
    public Jacobian(Solution at, List<Solution> probes) {
        int n = at.x().length;
        this.columns = new double[n][];
        boolean whole = true;
        for (int i = 0; i < n; i++) {
            Solution to = usable(probes.get(i), at);
            Solution from = probes.size() > n ? usable(probes.get(n + i), at) : at;
            columns[i] = column(i, to, from);
            whole &= to.x()[i] != from.x()[i];
        }
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = Numbers.dot(columns[i], columns[j]);
                matrix[j][i] = matrix[i][j];
            }
        }
        this.normal = new Normal(at.x(), matrix, gradient(at), countData(residuals(at)), probes.size() > n, whole);
    }

    /** A residual that is 0 whatever the variables are, such as one with a weight of 0, says nothing of the scatter. */
    private int countData(double[] residuals) {
        return (int) IntStream.range(0, residuals.length)
                .filter(k -> residuals[k] != 0 || Arrays.stream(columns).anyMatch(column -> column[k] != 0))
                .count();
    }

    private static Solution usable(Solution probe, Solution at) {
        return hasResidualsLike(probe, at) ? probe : at;
    }

    static boolean hasResidualsLike(Solution solution, Solution other) {
        return Double.isFinite(solution.cost()) && solution.residualCount() == other.residualCount();
    }

    private static double[] column(int i, Solution to, Solution from) {
        double[] column = residuals(to);
        Numbers.addScaled(column, -1, residuals(from));
        Numbers.scale(column, 1 / (to.x()[i] - from.x()[i]));
        return Double.isFinite(Numbers.dot(column, column)) ? column : new double[column.length];
    }

    private static double[] residuals(Solution solution) {
        return requireNonNull(solution.measures()).residuals();
    }

    /**
     * Returns the points to evaluate around one: one for each variable, or two for central differences.
     *
     * @param step as a part of each variable's size
     * @param near what is known from a point nearby
     */
    public static List<double[]> probes(Box box, double[] x, double step, boolean central, @Nullable Normal near) {
        List<double[]> probes = new ArrayList<>();
        double effect = near == null ? 0 : near.effect();
        for (int k = 0; k < (central ? 2 : 1) * x.length; k++) {
            int i = k % x.length;
            double least = effect > 0
                    ? Math.min(
                            LEAST_EFFECT * effect / requireNonNull(near).norm(i),
                            Math.min(0.1 * box.width(i), Math.max(1, 100 * Math.abs(x[i]))))
                    : Math.abs(x[i]) < 1e-12 * box.width(i) ? Math.min(1, 0.1 * box.width(i)) : 0;
            // A variable whose range is narrow beside its size, such as a year, is not that large.
            double length =
                    Math.max(step * Math.max(least, Math.min(Math.abs(x[i]), box.width(i))), 16 * Math.ulp(x[i]));
            double[] probe = x.clone();
            probe[i] += (x[i] - box.min(i) < box.width(i) / 2) == (k < x.length) ? length : -length;
            probes.add(box.clamp(probe));
        }
        return probes;
    }

    public Normal normal() {
        return normal;
    }

    /** Returns J'r for the residuals r of a solution. */
    double[] gradient(Solution solution) {
        double[] r = residuals(solution);
        return Arrays.stream(columns)
                .mapToDouble(column -> Numbers.dot(column, r))
                .toArray();
    }
}
