package org.multimodal.common.internal.fitness;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.util.Arrays;
import java.util.List;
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

    /** The degrees of freedom of those sums. */
    private long freedom;

    /** Returns the scatter of several points' draws around their own means. It has no draws and no value itself. */
    public static <C> Mean<C> pooled(List<Mean<C>> points) {
        Mean<C> pool = new Mean<>();
        for (Mean<C> point : points) {
            pool.squares = Arrays.copyOf(pool.squares, Math.max(pool.squares.length, point.squares.length));
            for (int i = 0; i < point.squares.length; i++) {
                pool.squares[i] += Double.isFinite(point.squares[i]) ? point.squares[i] : 0;
            }
            pool.freedom += point.freedom;
        }
        return pool;
    }

    /** Returns a copy of this mean whose errors follow from the scatter of another. */
    public Mean<C> scatteringLike(Mean<C> other) {
        Mean<C> copy = new Mean<>();
        copy.like = like;
        copy.count = count;
        copy.means = means.clone();
        copy.squares = Arrays.copyOf(other.squares, means.length);
        copy.freedom = other.freedom;
        return copy;
    }

    /** Returns a copy of this mean whose error allows for one more draw that lies so far off. With NaN it has none. */
    public Mean<C> allowingFor(double outlier) {
        Mean<C> copy = scatteringLike(this);
        copy.squares[0] += outlier * outlier;
        return copy;
    }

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
        freedom++;
        for (int i = 0; i < means.length; i++) {
            double offset = numbers[i] - means[i];
            means[i] += Double.isFinite(means[i]) ? offset / count : numbers[i];
            squares[i] += offset * (numbers[i] - means[i]);
        }
    }

    public long count() {
        return count;
    }

    /** Returns the mean of the number or the objective, unrounded. There must have been a draw. */
    public double objective() {
        return means[0];
    }

    /** Tells whether two draws have differed, in any of their numbers. */
    public boolean varies() {
        return Arrays.stream(squares).anyMatch(sum -> sum > 0);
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
        double error = Math.sqrt(squares[i] / freedom / count);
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

    /** Returns the same for the mean made worse by so many standard errors, or better if that number is negative. */
    public double cost(Ranking ranking, double errors) {
        return means.length > 1
                ? ranking.cost(cautious(errors, ranking.optimize()))
                : cost(ranking) + errors * error(0);
    }

    /** Returns the standard deviation of one draw, which is NaN with fewer than two. */
    public double deviation() {
        return freedom == 0 ? Double.NaN : Math.sqrt(squares[0] / freedom);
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
