package org.multimodal.auto.internal.noise;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Draws those points again whose values stand out from their neighbours'. A rare loss may miss all repeats of the best
 * point, but it has hit some of the many others, and a second draw tells it from a feature of the function.
 */
final class Outliers {
    /** A point is drawn whenever the evaluations have grown by this factor, and by at least this many. */
    private static final double GAP = 2;

    private static final int LEAST_GAP = 30;

    private static final double GAP_AT_THE_TARGET = 1.25;

    /** After this part of the budget, so many are. There is then still room for an estimate. */
    private static final double LAST_LOOK = 0.85;

    private static final int LAST_POINTS = 3;

    /** A value is compared with so many to each side, in the order of their distances from the best point. */
    private static final int NEIGHBOURS = 5;

    /** It stands out if it is so many times as far from their median as they usually are. */
    private static final double STANDS_OUT = 5;

    /** Neighbours may agree to many digits. So their scatter counts as at least this part of a usual rise. */
    private static final double LEAST_SCATTER = 0.01;

    private final Context context;
    private final Replicates replicates;
    private final double lastLook;
    private long lookedAt;

    Outliers(Context context, Replicates replicates) {
        Budget budget = context.budget();
        this.context = context;
        this.replicates = replicates;
        this.lookedAt = budget.spent();
        this.lastLook = budget.spent() + LAST_LOOK * (double) budget.remaining();
    }

    boolean isDue() {
        Solution best = context.archive().best();
        return best != null && (isRoutine() || isLast() || mayEndSoon(best));
    }

    /** Once noise is known, outliers matter only to the last estimate, which without a budget may be any. */
    private boolean isRoutine() {
        Budget budget = context.budget();
        return budget.spent() >= GAP * lookedAt + LEAST_GAP && !(replicates.varies() && budget.isLimited());
    }

    /** The run may end as soon as a few draws have confirmed a point that meets its target. */
    private boolean mayEndSoon(Solution best) {
        return context.budget().spent() >= GAP_AT_THE_TARGET * lookedAt + 2 * LAST_POINTS
                && context.incumbent().meetsTheTarget(best.fitness());
    }

    private boolean isLast() {
        return lookedAt < lastLook && context.budget().spent() >= lastLook;
    }

    /** Returns the next draws, as a strategy of one batch. {@link Replicates} hears of their results. */
    Strategy batch() {
        Solution best = requireNonNull(context.archive().best());
        List<double[]> points = mostStriking(best.x(), isLast() || mayEndSoon(best) ? LAST_POINTS : 1);
        lookedAt = context.budget().spent();
        return Strategy.onceMore(wanted -> new Strategy.Batch(points, draws -> {}), null);
    }

    private List<double[]> mostStriking(double[] best, int count) {
        List<Tally> all = replicates.all().stream()
                .filter(tally ->
                        tally.count() == 1 && Double.isFinite(tally.mean().objective()))
                .toList();
        List<Tally> near = Arrays.stream(Numbers.order(all.stream()
                        .mapToDouble(tally -> distance(tally.x, best))
                        .toArray()))
                .mapToObj(all::get)
                .toList();
        double[] values =
                near.stream().mapToDouble(tally -> tally.mean().objective()).toArray();
        double rise = context.archive().usualRise();
        double floor = Double.isNaN(rise) ? 0 : LEAST_SCATTER * rise;
        double[] scores = IntStream.range(0, values.length)
                .mapToDouble(k -> score(values, k, floor))
                .toArray();
        return IntStream.range(0, scores.length)
                .filter(k -> scores[k] > STANDS_OUT)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -scores[k]))
                .limit(count)
                .map(k -> near.get(k).x)
                .toList();
    }

    /** Returns how far a value lies from the median around it, in median absolute deviations. */
    private static double score(double[] values, int index, double floor) {
        double[] around = Arrays.copyOfRange(
                values, Math.max(0, index - NEIGHBOURS), Math.min(values.length, index + NEIGHBOURS + 1));
        double median = median(around);
        return Math.abs(values[index] - median)
                / (floor
                        + median(Arrays.stream(around)
                                .map(value -> Math.abs(value - median))
                                .toArray()));
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private double distance(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            Variable variable = context.space().variable(i);
            double part = x[i] == y[i] ? 0 : variable.isAmount() ? variable.part(x[i]) - variable.part(y[i]) : 1;
            sum += part * part;
        }
        return sum;
    }
}
