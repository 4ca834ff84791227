package org.multimodal.auto.internal.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.common.internal.util.Numbers;

/**
 * Finds a new point with a high acquisition: the best of some draws climb in their amounts, and try other discrete
 * values.
 */
final class Maximiser {

    /** Larger sets of options are only sampled. */
    private static final int MOST_OPTIONS = 12;

    /** The draws for each start, and its steps. Twice as many find no better points. */
    private static final int DRAWS = 16;

    private static final int STEPS = 18;

    /** As parts of the ranges. */
    private static final double FIRST_STEP = 0.03;

    private static final double LONGEST_STEP = 0.2;

    private final Features features;
    private final Acquisition acquisition;
    private final Predicate<double[]> isNew;
    private final RandomGenerator random;
    private final int n;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Choice(double[] x, double worth) {}

    Maximiser(Features features, Acquisition acquisition, Predicate<double[]> isNew, RandomGenerator random) {
        this.features = features;
        this.acquisition = acquisition;
        this.isNew = isNew;
        this.random = random;
        this.n = features.count();
    }

    /** Returns the best point that it finds anywhere or near some good points, or null if all are known. */
    double @Nullable [] best(List<double[]> good) {

        List<Choice> starts = List.of(
                bestOf(Stream.generate(() -> near(good.get(0))).limit(DRAWS)),
                bestOf(Stream.generate(() -> near(good.get(random.nextInt(good.size()))))
                        .limit(DRAWS)),
                bestOf(Stream.generate(features.space::draw).limit(DRAWS)));
        Choice best =
                starts.stream().map(this::improved).reduce(Maximiser::better).orElseThrow();
        return best.worth() > Double.NEGATIVE_INFINITY ? best.x() : null;
    }

    private Choice bestOf(Stream<double[]> points) {
        return points.map(this::judged).reduce(Maximiser::better).orElseThrow();
    }

    private static Choice better(Choice a, Choice b) {
        return b.worth() > a.worth() ? b : a;
    }

    private Choice judged(double[] x) {
        double worth = isNew.test(x) ? acquisition.at(features.of(x)) : Double.NaN;
        return new Choice(x, Double.isNaN(worth) ? Double.NEGATIVE_INFINITY : worth);
    }

    /** About three variables change. */
    private double[] near(double[] base) {
        double[] x = base.clone();
        double reach = Numbers.logUniform(random, 0.01, 0.5);
        for (int i = 0; i < n; i++) {
            Variable variable = features.variable(i);
            int place = features.place(i);
            if (random.nextInt(n) < 3) {
                x[place] = variable.isAmount()
                        ? variable.at(Numbers.clamp(variable.part(x[place]) + reach * random.nextGaussian(), 0, 1))
                        : variable.draw(random);
            }
        }
        return x;
    }

    /** Whole numbers climb as if they were real. The real ones then adapt to their rounding and to new labels. */
    private Choice improved(Choice start) {
        Choice climbed = better(start, judged(climbed(start.x(), Variable::isAmount)));
        Choice best = climbed;
        for (int i : features.active(climbed.x(), variable -> !variable.isReal())) {
            best = better(best, bestOf(neighbours(best.x(), i)));
        }
        return features.space.isReal() ? best : better(best, judged(climbed(best.x(), Variable::isReal)));
    }

    private Stream<double[]> neighbours(double[] x, int i) {
        Variable variable = features.variable(i);
        double value = x[features.place(i)];
        DoubleStream others = variable.isAmount()
                ? DoubleStream.of(value - 1, value + 1).map(variable::nearest)
                : variable.count() > MOST_OPTIONS
                        ? DoubleStream.generate(() -> variable.other(value, random))
                                .limit(MOST_OPTIONS)
                        : IntStream.range(0, (int) variable.count())
                                .mapToDouble(k -> variable.min() + k)
                                .filter(other -> other != value);
        return others.mapToObj(other -> {
            double[] changed = x.clone();
            changed[features.place(i)] = other;
            return changed;
        });
    }

    private double[] climbed(double[] start, Predicate<Variable> moves) {
        int[] moving = features.active(start, moves);
        double[] steps = new double[n];
        Arrays.stream(moving).forEach(i -> steps[i] = FIRST_STEP);
        Rprop ascent = new Rprop(steps, 0, LONGEST_STEP);
        double[] u = features.of(start);
        double[] best = u.clone();
        double highest = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < STEPS && moving.length > 0; step++) {
            double[] gradient = new double[u.length];
            double worth = acquisition.at(u, gradient);
            best = worth > highest ? u.clone() : best;
            highest = Math.max(highest, worth);
            ascent.climb(u, gradient);
            Arrays.stream(moving).forEach(i -> u[i] = Numbers.clamp(u[i], 0, 1));
        }
        double[] x = start.clone();
        for (int i : moving) {
            x[features.place(i)] = features.variable(i).at(best[i]);
        }
        return x;
    }
}
