package org.multimodal.auto.internal.noise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.util.Ranking;

/**
 * Finds the best mean in a space whose points have all been tried. It draws those again that may be best, by an
 * optimistic bound on their means. The last evaluations all go to the winner, for an estimate without bias.
 */
final class Selection {
    /** A batch has a draw for so many points, since planning it takes a look at each. */
    private static final int POINTS_PER_DRAW = 16;

    /** A mean may meet the target from so many draws on. These have also chosen the point, so they must be many. */
    private static final int ASSURING = 30;

    private final Context context;
    private final Ranking ranking;
    private final Replicates replicates;
    private final long lastDraws;
    private final Map<Tally, Integer> underWay = new HashMap<>();
    private final Mean<Object> estimate = new Mean<>();
    private double @Nullable [] winner;

    Selection(Context context, Ranking ranking, Replicates replicates, long lastDraws) {
        this.context = context;
        this.ranking = ranking;
        this.replicates = replicates;
        this.lastDraws = lastDraws;
    }

    /** Returns the next draws, as a strategy of one batch. It need not wait for the earlier ones. */
    Strategy batch() {
        return Strategy.onceMore(this::plan, null);
    }

    private Strategy.Batch plan(int wanted) {
        long left = context.budget().remaining();
        int width = Math.max(wanted, context.workers());
        if (winner == null && left <= lastDraws) {
            winner = replicates.best(null).map(Map.Entry::getKey).orElse(null);
        }
        double[] chosen = winner;
        if (chosen != null) {
            return new Strategy.Batch(
                    Collections.nCopies((int) Math.min(width, left), chosen), draws -> measure(chosen, draws));
        }
        int size = Math.max(width, replicates.all().size() / POINTS_PER_DRAW);
        List<Tally> picked = pick(Math.min(size, left > lastDraws ? left - lastDraws : left));
        return new Strategy.Batch(picked.stream().map(tally -> tally.x).toList(), draws -> {
            picked.forEach(tally -> underWay.merge(tally, -1, Integer::sum));
            if (estimate.count() == 0) {
                replicates.best(null).ifPresent(best -> report(best.getKey(), best.getValue()));
            }
        });
    }

    private List<Tally> pick(long count) {
        List<Tally> open = replicates.all().stream()
                .filter(tally -> !tally.hasOnlyFailed())
                .toList();
        PriorityQueue<Tally> queue = new PriorityQueue<>(mostPromisingFirst(open.size()));
        queue.addAll(open);
        List<Tally> picked = new ArrayList<>();
        while (picked.size() < count && !queue.isEmpty()) {
            Tally next = queue.remove();
            picked.add(next);
            underWay.merge(next, 1, Integer::sum);
            queue.add(next);
        }
        return picked;
    }

    /** Until two draws have differed, all points get their turn. */
    private Comparator<Tally> mostPromisingFirst(int points) {
        Mean<Object> scatter = replicates.scatter();
        // Only the final choice counts, so the rivals get a fixed share of a long run, and no dwindling one.
        double boldness = 1.5 + Math.sqrt((double) context.budget().spent() / points) / 2;
        ToDoubleFunction<Tally> hope = tally -> tally.count() == 0
                ? Double.POSITIVE_INFINITY
                : tally.mean()
                        .scatteringLike(scatter)
                        .cost(ranking, -boldness * Math.sqrt((double) tally.count() / draws(tally)));
        Comparator<Tally> fewest = Comparator.comparingLong(this::draws);
        return scatter.varies()
                ? Comparator.comparingDouble(hope).thenComparing(fewest)
                : fewest.thenComparingDouble(hope);
    }

    private long draws(Tally tally) {
        return tally.count() + underWay.getOrDefault(tally, 0);
    }

    private void measure(double[] x, List<Solution> draws) {
        draws.stream()
                .filter(Solution::isValid)
                .sorted(context.archive()::compare)
                .forEach(draw -> estimate.add(draw.fitness()));
        report(x, estimate);
    }

    private void report(double[] x, Mean<Object> draws) {
        context.incumbent().believe(x, draws, draws.count() >= ASSURING);
    }
}
