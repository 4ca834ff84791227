package org.multimodal.common.internal.util;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;

/** The mean of draws of a noisy fitness, as a fitness of the same class. Draws that are NaN are left out. */
public final class Mean<C> {
    private @Nullable C like;
    private long count;

    /** The number or the objective, and then the value and the limits of each term. */
    private double[] means = {};

    /** The sum of the first one's squared deviations, by Welford's method. */
    private double squares;

    public void add(C fitness) {
        if (Ranking.isNaN(fitness)) {
            return;
        }
        double[] numbers = numbers(fitness);
        if (count++ == 0) {
            like = fitness;
            means = numbers;
            return;
        }
        double offset = numbers[0] - means[0];
        Arrays.setAll(
                means,
                i -> Double.isFinite(means[i]) ? means[i] + (numbers[i] - means[i]) / count : means[i] + numbers[i]);
        squares += offset * (numbers[0] - means[0]);
    }

    private static double[] numbers(Object fitness) {
        return fitness instanceof Constrained value
                ? Terms.numbers(value).toArray()
                : new double[] {((Number) fitness).doubleValue()};
    }

    public long count() {
        return count;
    }

    /** Returns the mean, which is rounded if the class has only whole numbers. There must have been a draw. */
    public C value() {
        return count == 1 ? requireNonNull(like) : shifted(0);
    }

    /** Returns the mean with an amount added to its number or its objective. */
    @SuppressWarnings("unchecked") // Each branch returns the class of the draws.
    public C shifted(double amount) {
        if (!(like instanceof Constrained first)) {
            return Numbers.like(requireNonNull(like), means[0] + amount);
        }
        Constrained mean = first.optimize() == Optimize.MINIMUM
                ? Constrained.minimize(means[0] + amount)
                : Constrained.maximize(means[0] + amount);
        for (int i = 1; i < means.length; i += 3) {
            mean = mean.between(means[i], means[i + 1], means[i + 2]);
        }
        return (C) mean;
    }

    /** Returns the mean as a number to minimise, unrounded. */
    public double cost(Ranking ranking) {
        return ranking.cost(like instanceof Constrained ? value() : Double.valueOf(means[0]));
    }

    /** Returns the standard deviation of one draw, which is NaN with fewer than two. */
    public double deviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares / (count - 1));
    }

    public double standardError() {
        return deviation() / Math.sqrt((double) count);
    }

    /** Tells whether a fitness is of a class that has a mean. */
    public static boolean takes(Object fitness) {
        return fitness instanceof Constrained || Numbers.isPlain(fitness);
    }
}
