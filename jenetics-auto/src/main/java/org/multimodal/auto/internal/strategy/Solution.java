package org.multimodal.auto.internal.strategy;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Measures;

/**
 * A point, and what its evaluation has shown.
 *
 * @param x never changed
 * @param cost the one number by which strategies rank it, the less the better; NaN if it has no fitness
 * @param measures null if the point was refused, its evaluation failed, or the fitness was NaN
 */
@SuppressWarnings("ArrayRecordComponent") // Two are equal only if they share their array.
public record Solution(double[] x, double cost, @Nullable Measures measures) {
    /** Orders solutions by rising cost, with NaN last. */
    public static final Comparator<Solution> BEST_FIRST = (a, b) -> Double.compare(a.cost, b.cost);

    public static Solution refused(double[] x) {
        return new Solution(x, Double.NaN, null);
    }

    /** Returns the solution of a plain cost. */
    public static Solution of(double[] x, double cost) {
        return new Solution(x, cost, Double.isNaN(cost) ? null : Measures.of(cost, Optimize.MINIMUM));
    }

    public boolean isValid() {
        return measures != null;
    }

    public boolean isFeasible() {
        return measures != null && measures.isFeasible();
    }

    /** Returns the fitness of a valid solution. */
    public Object fitness() {
        return requireNonNull(measures).fitness();
    }

    public boolean isBetterThan(Solution other) {
        return Double.compare(cost, other.cost) < 0;
    }

    /** Returns this result with other coordinates. */
    public Solution at(double[] point) {
        return new Solution(point, cost, measures);
    }

    /**
     * Returns this result without its residuals, which may be many. Its fitness then has the right sum, but is not for
     * the user.
     */
    public Solution condensed() {
        return measures == null || measures.residualCount() == 0 ? this : new Solution(x, cost, measures.condensed());
    }

    public int residualCount() {
        return measures == null ? 0 : measures.residualCount();
    }

    /** Returns a new list of the best solutions, best first. */
    public static List<Solution> best(List<Solution> solutions, int count) {
        List<Solution> sorted = new ArrayList<>(solutions);
        sorted.sort(BEST_FIRST);
        sorted.subList(Math.min(count, sorted.size()), sorted.size()).clear();
        return sorted;
    }

    public static double[] costs(List<Solution> solutions) {
        double[] costs = new double[solutions.size()];
        Arrays.setAll(costs, k -> solutions.get(k).cost);
        return costs;
    }

    /** Returns the median cost, with NaN counted as worst. */
    public static double medianCost(List<Solution> solutions) {
        double[] costs = costs(solutions);
        Arrays.sort(costs);
        return costs.length == 0 ? Double.NaN : costs[costs.length / 2];
    }
}
