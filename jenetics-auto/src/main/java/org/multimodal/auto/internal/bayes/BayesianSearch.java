package org.multimodal.auto.internal.bayes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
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

    /** Returns the known point with the least posterior mean at the last fit, or null if none was feasible. */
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
            points.stream()
                    .filter(x -> context.archive().known(x) == null)
                    .map(Solution::refused)
                    .forEach(refused::add);
        });
    }

    private static boolean hasAValue(Solution solution) {
        return solution.isValid() && Double.isFinite(solution.cost());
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
            if (due && places.stream().allMatch(other -> areApart(u, other))) {
                kept.add(all.get(k));
                places.add(u);
            }
        }
        return kept;
    }

    private static boolean areApart(double[] u, double[] v) {
        for (int i = 0; i < u.length; i++) {
            if (Math.abs(u[i] - v[i]) > APART) {
                return true;
            }
        }
        return false;
    }

    private double @Nullable [] next(List<Solution> known) {
        List<Solution> valued = known.stream().filter(BayesianSearch::hasAValue).toList();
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
        if (valued.size() < known.size()) {
            GaussianProcess failure = failures.ofExcess(
                    featuresOf(known),
                    known.stream().mapToDouble(one -> hasAValue(one) ? -1 : 1).toArray(),
                    seen);
            // Its chance counts twice, since a failed evaluation does not even teach the other processes.
            bounds.addAll(failure == null ? List.of() : List.of(failure, failure));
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
        favourite = valued.get(leaders.get(0)).x();
        return bestFor(
                new Acquisition(objective, objective.smoothed(leaders.get(0)), bounds),
                leaders.stream().map(k -> valued.get(k).x()).toList());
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
