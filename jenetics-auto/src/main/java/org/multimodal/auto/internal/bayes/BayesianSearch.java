package org.multimodal.auto.internal.bayes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Proposes the points that Gaussian processes of the cost, the limits and the failures favour. It learns from every
 * evaluation of the run. Its batches need not wait for each other, since it keeps away from points that are under way.
 */
public final class BayesianSearch {

    /** With more variables, the points that a process can take say too little. */
    private static final int MAX_DIMENSION = 30;

    /** Bounds the time of a fit, which grows with the cube of its points. The best half of these are always taken. */
    private static final int MOST_POINTS = 120;

    /** Points that differ by less than this part of each range, such as the probes of a gradient, tell one thing. */
    private static final double APART = 1e-3;

    /** A point that was moved by less than this part of each range was only rounded. */
    private static final double ROUNDED = 0.05;

    /** In deviations. The noise of a few fresh draws must not break the limit either. */
    private static final double SURE = 3;

    /** Each has a process of its own, which takes as long as that of the cost. */
    private static final int MOST_LIMITS = 8;

    /** The search for the next point also starts near so many of the best ones. */
    private static final int LEADERS = 5;

    private final Context context;
    private final Features features;

    private final Regression cost;
    private final Regression failures;
    private final Map<Integer, Regression> limits = new TreeMap<>();
    private final List<double[]> underWay = new ArrayList<>();

    /** Its points that the engine's constraint has refused or moved, and which the archive so lacks. */
    private final List<Solution> refused = new ArrayList<>();

    private double @Nullable [] favourite;

    public BayesianSearch(Context context) {
        this.context = context;

        this.features = new Features(context.space());
        this.cost = new Regression(features.labels());
        this.failures = new Regression(features.labels());
    }

    public static boolean suits(Space<?> space) {
        int count = space.free(variable -> true).length;
        return space.permutations().isEmpty() && count > 0 && count <= MAX_DIMENSION;
    }

    /** Returns the known point with the least posterior mean at the last fit, or null if none is surely feasible. */
    public double @Nullable [] favourite() {
        return favourite;
    }

    /** Returns the next points, as a strategy of one batch. There must be a best solution with a finite cost. */
    public Strategy batch() {
        return Strategy.once(this::plan);
    }

    private Strategy.Batch plan(int wanted) {
        List<Solution> known = selection();
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < wanted; k++) {
            double[] x = next(known);
            if (x != null) {
                points.add(x);
                underWay.add(x);
            }
        }

        return new Strategy.Batch(points, solutions -> {
            underWay.removeAll(points);
            IntStream.range(0, points.size())
                    .filter(k -> wasRefused(points.get(k), solutions.get(k)))
                    .forEach(k -> refused.add(Solution.refused(points.get(k))));
        });
    }

    private boolean wasRefused(double[] x, Solution solution) {
        return context.archive().known(x) == null
                && (!solution.isValid() || areApart(features.of(x), features.of(solution.x()), ROUNDED));
    }

    /** Returns the solutions to learn from, best first. Of points that nearly coincide, the best stands for all. */
    private List<Solution> selection() {
        List<Solution> all = new ArrayList<>(context.archive().samples());
        all.addAll(refused);
        all.sort(context.archive()::compare);

        List<Solution> kept = new ArrayList<>();
        List<double[]> places = new ArrayList<>();
        for (int k = 0; k < all.size() && kept.size() < MOST_POINTS; k++) {
            double[] u = features.of(all.get(k).x());
            boolean due = kept.size() < MOST_POINTS / 2
                    || context.random().nextInt(all.size() - k) < MOST_POINTS - kept.size();
            if (due && places.stream().allMatch(other -> areApart(u, other, APART))) {
                kept.add(all.get(k));
                places.add(u);
            }
        }
        return kept;
    }

    private static boolean areApart(double[] u, double[] v, double distance) {
        for (int i = 0; i < u.length; i++) {
            if (Math.abs(u[i] - v[i]) > distance) {
                return true;
            }
        }
        return false;
    }

    private double @Nullable [] next(List<Solution> known) {
        // A broken limit is no failure, whatever its penalty.
        Predicate<Solution> hasAValue =
                context.archive().ordinary().or(one -> Inequalities.of(one) != null && !one.isFeasible());
        List<Solution> valued = known.stream().filter(hasAValue).toList();
        int seen = context.archive().samples().size() + refused.size();
        if (valued.size() < 2) {
            return context.space().draw();
        }
        List<double[]> points = featuresOf(valued);
        GaussianProcess objective = cost.ofCosts(
                points,
                valued.stream()
                        .mapToDouble(one -> requireNonNull(one.measures()).cost())
                        .toArray(),
                seen);
        if (objective == null) {
            return null;
        }
        List<GaussianProcess> bounds = limits(valued, points, seen);
        favourite = favourite(valued, objective, bounds);
        if (valued.size() < known.size()) {
            bounds.addAll(failing(known, hasAValue, seen));
        }
        List<Integer> leaders = IntStream.range(0, valued.size())
                .filter(k -> valued.get(k).isFeasible())
                .boxed()
                .sorted(Comparator.comparingDouble(objective::smoothed))
                .limit(LEADERS)
                .toList();
        if (leaders.isEmpty()) {
            return bestFor(
                    new Acquisition(null, 0, bounds), List.of(valued.get(0).x()));
        }

        return bestFor(
                new Acquisition(objective, objective.smoothed(leaders.get(0)), bounds),
                leaders.stream().map(k -> valued.get(k).x()).toList());
    }

    /** Its chance counts twice, since a failed evaluation does not even teach the other processes. */
    private List<GaussianProcess> failing(List<Solution> known, Predicate<Solution> hasAValue, int seen) {
        GaussianProcess failure = failures.ofExcess(
                featuresOf(known),
                known.stream().mapToDouble(one -> hasAValue.test(one) ? -1 : 1).toArray(),
                seen);
        return failure == null ? List.of() : List.of(failure, failure);
    }

    /** If the terms are noisy, a draw may be feasible by luck, so the processes must be sure of each limit. */
    private double @Nullable [] favourite(
            List<Solution> valued, GaussianProcess objective, List<GaussianProcess> bounds) {
        return IntStream.range(0, valued.size())
                .boxed()
                .sorted(Comparator.comparingDouble(objective::smoothed))
                .map(valued::get)
                .filter(one -> context.archive().hasNoisyTerms() || one.isFeasible())
                .map(Solution::x)
                .filter(x -> !context.archive().hasNoisyTerms()
                        || bounds.stream()
                                .map(limit -> limit.at(features.of(x), false))
                                .allMatch(excess -> excess.mean() + SURE * excess.deviation() <= 0))
                .findFirst()
                .orElse(null);
    }

    private double @Nullable [] bestFor(Acquisition acquisition, List<double[]> good) {
        return new Maximiser(features, acquisition, this::isNew, context.random()).best(good);
    }

    private List<double[]> featuresOf(List<Solution> solutions) {
        return Stream.concat(solutions.stream().map(Solution::x), underWay.stream())
                .map(features::of)
                .toList();
    }

    /** Returns the processes of the limits that are broken most often. */
    private List<GaussianProcess> limits(List<Solution> valued, List<double[]> points, int seen) {
        List<GaussianProcess> processes = new ArrayList<>();
        List<Inequalities> rows =
                valued.stream().map(Inequalities::of).filter(Objects::nonNull).toList();
        if (rows.size() == valued.size()) {
            double[] kept = IntStream.range(0, rows.get(0).count())
                    .mapToDouble(
                            k -> rows.stream().filter(row -> row.get(k) <= 0).count())
                    .toArray();
            Arrays.stream(Numbers.order(kept))
                    .filter(k -> kept[k] < rows.size())
                    .limit(MOST_LIMITS)
                    .forEach(k -> {
                        double[] excess = rows.stream()
                                .mapToDouble(row -> Math.max(-Double.MAX_VALUE, row.get(k)))
                                .toArray();
                        Stream.ofNullable(limits.computeIfAbsent(k, none -> new Regression(features.labels()))
                                        .ofExcess(points, excess, seen))
                                .forEach(processes::add);
                    });
        }
        return processes;
    }

    private boolean isNew(double[] x) {
        long key = context.space().key(x);
        return context.archive().known(x, key) == null
                && underWay.stream().noneMatch(other -> context.space().key(other) == key);
    }
}
