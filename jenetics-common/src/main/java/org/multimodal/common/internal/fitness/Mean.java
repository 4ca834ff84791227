package org.multimodal.common.internal.fitness;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/** The mean of draws of a noisy fitness, as a fitness of the same class. Draws that are NaN are left out. */
public final class Mean<C> {
    private @Nullable C like;
    private long count;

    /** The number or the objective, and then the value and the limits of each term. */
    private double[] means = {};

    /** The sums of their squared deviations, by Welford's method. */
    private double[] squares = {};

    public void add(C fitness) {
        Measures draw = Measures.of(fitness);
        if (Ranking.isNaN(fitness) || draw.hasGivenUp()) {
            return;
        }
        double[] numbers = draw.numbers();
        if (count++ == 0) {
            like = fitness;
            means = numbers;
            squares = new double[numbers.length];
            return;
        }
        for (int i = 0; i < means.length; i++) {
            double offset = numbers[i] - means[i];
            means[i] += Double.isFinite(means[i]) ? offset / count : numbers[i];
            squares[i] += offset * (numbers[i] - means[i]);
        }
    }

    public long count() {
        return count;
    }

    /** Returns the mean, which is rounded if the class has only whole numbers. There must have been a draw. */
    public C value() {
        return count == 1 ? requireNonNull(like) : cautious(0, Optimize.MINIMUM);
    }

    /** Returns the mean made worse by so many standard errors: in its number or objective, and in each limit. */
    @SuppressWarnings("unchecked") // Each branch returns the class of the draws.
    public C cautious(double errors, Optimize direction) {
        C first = requireNonNull(like);
        double doubt = errors * error(0)
                + (errors > 0 && Numbers.isPlain(first) && !Numbers.holdsFractions(first) && error(0) > 0 ? 0.5 : 0);
        double number = means[0] + (direction == Optimize.MINIMUM ? doubt : -doubt);
        if (!(first instanceof Constrained value)) {
            return Numbers.like(first, number);
        }
        Constrained mean = Terms.without(value.objectives(), number);
        for (int i = 1; i < means.length; i += 3) {
            double margin = Math.min(
                    errors * (error(i) + error(i + 1) + error(i + 2)), Math.max(0, means[i + 2] - means[i + 1]) / 3);
            mean = mean.between(value.termNames().get(i / 3), means[i], means[i + 1] + margin, means[i + 2] - margin);
        }
        return (C) mean;
    }

    private double error(int i) {
        double error = Math.sqrt(squares[i] / (count - 1) / count);
        return Double.isFinite(error) ? error : 0;
    }

    /** Returns how far off {@link #value()} may be: the standard error, and what rounding to its class adds. */
    public double uncertainty() {
        return Math.hypot(standardError(), Measures.of(value()).objective() - means[0]);
    }

    /** Returns the mean as a number to minimise, unrounded. */
    public double cost(Ranking ranking) {
        return ranking.cost(means.length > 1 ? value() : Double.valueOf(means[0]));
    }

    /** Returns the standard deviation of one draw, which is NaN with fewer than two. */
    public double deviation() {
        return count < 2 ? Double.NaN : Math.sqrt(squares[0] / (count - 1));
    }

    public double standardError() {
        return deviation() / Math.sqrt((double) count);
    }

    /** Tells whether a fitness is of a class that has a mean. */
    public static boolean takes(Object fitness) {
        Measures value = Measures.of(fitness);
        return (value.isConstrained() && !value.hasSeveralObjectives()) || Numbers.isPlain(fitness);
    }
}
