package org.multimodal.auto.internal.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.fitness.Mean;

/** Statistics of several evaluations of one point. Those without a fitness are left out. */
final class Draws {
    private Draws() {}

    static Mean<Object> mean(List<Solution> draws) {
        Mean<Object> mean = new Mean<>();
        draws.stream().filter(Solution::isValid).forEach(draw -> mean.add(draw.fitness()));
        return mean;
    }

    /** Returns the cost of a feasible draw, and else NaN. */
    static double cost(Solution draw) {
        return draw.isFeasible() ? draw.cost() : Double.NaN;
    }

    /** Returns the costs, least first. */
    static double[] sortedCosts(List<Solution> draws) {
        return draws.stream()
                .mapToDouble(Draws::cost)
                .filter(cost -> !Double.isNaN(cost))
                .sorted()
                .toArray();
    }

    /** Returns the distance between the quartiles, which no outlier inflates, or NaN if there are too few draws. */
    static double spread(List<Solution> draws) {
        double[] costs = sortedCosts(draws);
        return costs.length < 2 ? Double.NaN : costs[costs.length - 1 - costs.length / 4] - costs[costs.length / 4];
    }

    /**
     * Returns by how many standard errors the first draws rank before the second: Mann and Whitney's U, standardised.
     */
    static double lead(List<Solution> first, List<Solution> second, Comparator<Solution> order) {
        double wins = 0;
        for (Solution a : first) {
            for (Solution b : second) {
                wins -= Integer.signum(order.compare(a, b)) / 2.0;
            }
        }
        return wins / Math.sqrt(first.size() * second.size() * (first.size() + second.size() + 1) / 12.0);
    }

    /**
     * Tells whether the mean, which shows rare large values, or the deciles, which show a lopsided bulk, are off
     * centre.
     */
    static boolean areSkewed(List<Solution> draws, double errors) {
        double[] costs = sortedCosts(draws);
        int n = costs.length;
        if (n < 2) {
            return false;
        }
        double low = costs[n / 10];
        double median = costs[n / 2];
        double high = costs[n - 1 - n / 10];
        // For normal noise, 1.6 (high - low) / sqrt(n) is about the standard error of the deciles' imbalance.
        return Math.abs(Arrays.stream(costs).average().orElseThrow() - median)
                        > errors * mean(draws).standardError()
                || Math.abs(high + low - 2 * median) > 1.6 * errors * (high - low) / Math.sqrt(n);
    }
}
