package org.multimodal.auto.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.cma.CmaDistribution;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/**
 * CMA-ES with Hansen's handling of uncertainty (2009), and with probabilities for the labels. Some draws of each
 * generation are repeated. Where that upsets their ranks, noise has taken over: the distribution then stays wide enough
 * to feel the slope, the population grows, and the proposal is the average of the late means.
 */
final class NoisyCma extends NoisyStrategy {
    /** The part of a generation that is drawn twice. */
    private static final double REPEATED = 0.08;

    /** Noise has taken over when repeats change ranks by this part of what a shuffle would. */
    private static final double UPSET = 0.55;

    private static final double WIDENING = 1.2;

    /** Skewed noise goes with lopsided functions, whose optimum a wide distribution misplaces. */
    private static final double WIDEST_BY_VALUES = 0.05;

    private static final double GROWTH = 1.2;
    private static final int MOST_MEMBERS = 2_000;

    /** While the noise is still falling: the most members for each variable, and the weight of the last mean. */
    private static final int FALLING_MEMBERS = 8;

    private static final double LATE = 0.5;

    /** A mean within this part of a deviation from a bound is taken to be on it. */
    private static final double ON_A_BOUND = 0.15;

    /** It has settled after so many generations with such noise. */
    private static final int SETTLED = 4;

    /** The least deviation of a whole number. */
    private static final double FLOOR = 0.25;

    private final Context context;
    private final Ranking ranking;
    private final RandomGenerator random;
    private final Space<?> space;
    private final int[] amounts;
    private final double[] start;
    private final int repeats;
    private final Labels labels;
    private final NoiseLevel level = new NoiseLevel();
    private CmaDistribution distribution;
    private int size;
    private double upset;
    private int noisyGenerations;
    private int generations;
    private int averaged;
    private final double[] average;

    /**
     * Starts around a point.
     *
     * @param deviation the first one, as a part of the ranges
     * @param repeats how many draws of a point are averaged
     */
    NoisyCma(Context context, Ranking ranking, double[] start, double deviation, int size, int repeats) {
        this.repeats = repeats;
        this.context = context;
        this.ranking = ranking;
        this.random = context.random();
        this.space = context.space();
        this.start = start;
        this.size = size;
        this.amounts = space.free(variable -> variable.kind() != Variable.Kind.LABEL);
        this.labels = new Labels(space, start, deviation);
        // CMA-ES needs a variable, even where all are labels.
        this.average = amounts.length == 0
                ? new double[1]
                : Arrays.stream(amounts)
                        .mapToDouble(i -> space.variable(i).part(start[i]))
                        .toArray();
        double[] deviations = new double[average.length];
        Arrays.fill(deviations, deviation);
        this.distribution =
                new CmaDistribution(average, deviations, size, size / 2, amounts.length > Cma.MAX_FULL_DIMENSION);
    }

    private double[] values(double[] parts) {
        double[] values = start.clone();
        for (int a = 0; a < amounts.length; a++) {
            values[amounts[a]] = space.variable(amounts[a]).at(parts[a]);
        }
        return values;
    }

    @Override
    protected void iterate(int wanted) {
        List<double[]> points = new ArrayList<>();
        List<double[]> xs = new ArrayList<>();
        double[] x = new double[average.length];
        for (int k = 0; k < size; k++) {
            if (k % 2 == 1) {
                // A pair of opposite draws cancels the chance of where they fall, and leaves the slope.
                Arrays.setAll(x, a -> 2 * distribution.mean()[a] - x[a]);
                distribution.inject(k, x);
            } else {
                distribution.draw(k, random, x);
            }
            xs.add(x.clone());
            points.add(labels.draw(values(x), random));
        }
        List<double[]> batch = new ArrayList<>();
        Stream.concat(points.stream(), points.stream().limit((long) Math.max(2, REPEATED * size)))
                .forEach(point -> batch.addAll(Collections.nCopies(repeats, point)));
        evaluate(batch, draws -> learn(points, xs, repeats == 1 ? draws : means(draws)));
    }

    /** Returns the mean of each point's draws, with a margin on each noisy limit. */
    private List<Solution> means(List<Solution> draws) {
        List<Solution> means = new ArrayList<>();
        for (int from = 0; from < draws.size(); from += repeats) {
            Solution first = draws.get(from);
            Mean<Object> mean = Draws.mean(draws.subList(from, from + repeats).stream()
                    .sorted(context.archive()::compare)
                    .toList());
            means.add(context.archive()
                    .judge(
                            first.x(),
                            mean.count() == 0
                                    ? null
                                    : Inequalities.of(first) != null
                                            ? mean.cautious(1, ranking.optimize())
                                            : mean.value()));
        }
        return means;
    }

    private void learn(List<double[]> points, List<double[]> xs, List<Solution> told) {
        List<Solution> draws = inOneOrder(told);
        int[] all = IntStream.range(0, draws.size())
                .boxed()
                .sorted(Comparator.comparing(draws::get, context.archive()::compare))
                .mapToInt(k -> k)
                .toArray();
        int[] order = Arrays.stream(all).filter(k -> k < size).toArray();
        double[] shifted = repeats > 1
                ? byValues(
                        distribution.mean(),
                        xs,
                        draws.stream().limit(size).mapToDouble(Draws::cost).toArray())
                : null;
        distribution.update(order);
        if (shifted != null) {
            System.arraycopy(shifted, 0, distribution.mean(), 0, shifted.length);
        }
        labels.learn(Arrays.stream(order).mapToObj(points::get).toList());
        level.record(IntStream.range(size, draws.size())
                .mapToDouble(k -> Draws.cost(draws.get(k)) - Draws.cost(draws.get(k - size)))
                .toArray());
        adapt(upset(all, size));
    }

    /** A journal has the draws of one point in the order in which they ended, so they are dealt out anew. */
    private List<Solution> inOneOrder(List<Solution> told) {
        List<Solution> draws = new ArrayList<>(told);
        Map<Long, List<Integer>> places = new LinkedHashMap<>();
        IntStream.range(0, told.size())
                .forEach(k -> places.computeIfAbsent(space.key(told.get(k).x()), key -> new ArrayList<>())
                        .add(k));
        for (List<Integer> same : places.values()) {
            List<Solution> own = same.stream()
                    .map(told::get)
                    .sorted(context.archive()::compare)
                    .collect(Collectors.toCollection(ArrayList::new));
            Numbers.shuffle(own, random);
            IntStream.range(0, own.size()).forEach(j -> draws.set(same.get(j), own.get(j)));
        }
        return draws;
    }

    /**
     * Returns a mean moved by the costs themselves, since ranks would overlook a rare large loss. Returns null if some
     * have no cost, or all the same.
     */
    static double @Nullable [] byValues(double[] mean, List<double[]> points, double[] costs) {
        double centre = Arrays.stream(costs).average().orElseThrow();
        double spread = Math.sqrt(Arrays.stream(costs)
                .map(cost -> (cost - centre) * (cost - centre))
                .average()
                .orElseThrow());
        double[] moved = mean.clone();
        // The weights sum to 0, so the old mean drops out.
        for (int k = 0; k < costs.length; k++) {
            Numbers.addScaled(moved, (centre - costs[k]) / spread / costs.length, points.get(k));
        }
        return spread > 0 && Double.isFinite(spread) ? moved : null;
    }

    /** Returns how far the repeats lie from their first draws in an order, where a shuffle gives 1. */
    static double upset(int[] order, int size) {
        int[] ranks = new int[order.length];
        IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank);
        return IntStream.range(size, order.length)
                        .map(k -> Math.abs(ranks[k] - ranks[k - size]) - 1)
                        .average()
                        .orElseThrow()
                / ((order.length - 2) / 3.0);
    }

    private void adapt(double latest) {
        generations++;
        upset += (latest - upset) * Math.min(0.7, 0.15 + size / 200.0);
        boolean steady = level.isSteady();
        noisyGenerations += upset > UPSET && steady ? 1 : 0;
        double[] floors = new double[average.length];
        for (int a = 0; a < amounts.length; a++) {
            floors[a] = FLOOR / space.variable(amounts[a]).count();
        }
        distribution.keepAbove(floors);
        // The later a mean, the more it weighs. While ranks are sure, the last one is the best.
        double weight = !steady ? LATE : upset < UPSET / 2 ? 1 : Math.min(1, 3.0 / (++averaged + 2));
        averaged = upset < UPSET / 2 || !steady ? 0 : averaged;
        Arrays.setAll(average, a -> average[a] + weight * (distribution.mean()[a] - average[a]));
        if (upset > UPSET) {
            int affordable = (int) Math.min(
                    MOST_MEMBERS,
                    Math.min(
                            context.budget().remaining() / 15 / repeats,
                            Math.max(100, context.budget().spent() / 30)));
            size = Math.max(
                    size,
                    Math.min(steady ? affordable : Math.min(affordable, FALLING_MEMBERS * (amounts.length + 3)), (int)
                            Math.ceil(GROWTH * size)));
            distribution = distribution.widened(steady && mayWiden() ? WIDENING : 1, size);
        }
    }

    private boolean mayWiden() {
        return repeats == 1 || distribution.step() < WIDEST_BY_VALUES;
    }

    @Override
    double[] proposal() {
        double[] parts = average.clone();
        Arrays.setAll(
                parts,
                a -> Math.abs(parts[a] - Math.rint(parts[a])) < ON_A_BOUND * distribution.deviation(a)
                        ? Math.rint(parts[a])
                        : parts[a]);
        return labels.likeliest(values(parts));
    }

    @Override
    boolean hasSettled() {
        return noisyGenerations >= SETTLED
                || distribution.step() < 1e-12
                || generations > 100 + 100.0 * Math.pow(amounts.length + 3, 1.5) / size;
    }

    @Override
    boolean isNoiseFalling() {
        return level.isFalling();
    }
}
