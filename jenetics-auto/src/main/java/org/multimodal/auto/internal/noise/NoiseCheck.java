package org.multimodal.auto.internal.noise;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.util.Ranking;

/**
 * Draws the best point again now and then. While the draws agree, or the search still gains far more than they differ
 * by, the noise is of no account.
 */
final class NoiseCheck extends Iterative {
    /** The best point is drawn again whenever the evaluations have grown by this factor, and by at least this many. */
    private static final double GAP = 1.5;

    private static final int LEAST_GAP = 20;

    /** It is drawn so often before it counts as meeting the target. */
    private static final int CONFIRMATIONS = 8;

    /** It gets one more draw for so many evaluations, since noise may be rare. */
    private static final int RARE = 200;

    /** A gain is clear if it is so many times the noise. */
    private static final double CLEAR = 4;

    /** The search may go without a clear gain for as long as the last one took, and so long for each variable. */
    private static final int PATIENCE = 10;

    /** A best value that lies so many spreads below fresh draws of its point is a fluke, and no ordinary luck. */
    private static final double FLUKE = 20;

    private final Context context;
    private final Ranking ranking;
    private final Replicates replicates;
    private long checkedAt;
    private long gainedAt;
    private boolean noisy;

    /** The best solution at the last check, if its draws may have agreed by chance. */
    private @Nullable Solution doubted;

    private List<Solution> draws = List.of();

    /** The mean cost of the best point at the last clear gain. */
    private double level = Double.POSITIVE_INFINITY;

    NoiseCheck(Context context, Ranking ranking, Replicates replicates) {
        this.replicates = replicates;
        this.context = context;
        this.ranking = ranking;
        // Earlier results may hold a fluke, so their best is checked at once.
        this.checkedAt = context.archive().best() == null ? context.budget().spent() / 2 : -LEAST_GAP;
    }

    boolean isDue() {
        Solution best = context.archive().best();
        return best != null
                && (context.budget().spent() >= GAP * checkedAt + LEAST_GAP
                        || !isBetweenIterations()
                        || (!noisy && (replicates.varies() || (doubted != null && !doubted.equals(best))))
                        || (!noisy && context.incumbent().meetsTheTarget(best.fitness())));
    }

    @Override
    protected void iterate(int wanted) {
        Solution best = requireNonNull(context.archive().best());
        boolean reached = context.incumbent().meetsTheTarget(best.fitness());
        long count = reached
                ? CONFIRMATIONS
                : (noisy || draws.isEmpty() ? 2 : 1) + context.budget().spent() / RARE;
        evaluate(
                Collections.nCopies(
                        (int) Math.max(1, Math.min(count, context.budget().remaining())), best.x()),
                fresh -> judge(best, fresh, reached));
    }

    private void judge(Solution best, List<Solution> fresh, boolean reached) {
        draws = fresh.stream().sorted(context.archive()::compare).toList();
        noisy |= replicates.varies() || draws.stream().anyMatch(draw -> draw.isValid() && !agree(draw, best));
        checkedAt = context.budget().spent();
        Mean<Object> mean = Draws.mean(draws);
        double cost = mean.count() == 0 ? Double.NaN : mean.cost(ranking);
        // How far the best draw lies from fresh ones of its point is the luck that the search has collected.
        double luck = Math.abs(cost - ranking.cost(best.fitness()));
        if (level - cost > CLEAR * luck) {
            level = cost;
            gainedAt = checkedAt;
        }
        doubted = replicates.seemExact() ? null : best;
        if (!noisy) {
            context.incumbent()
                    .trustTheBest(reached && best.equals(context.archive().best()));
            return;
        }
        context.archive()
                .noteNoise(draws.stream()
                        .anyMatch(draw -> draw.isValid() && !terms(draw).equals(terms(best))));
        context.incumbent().believe(best.x(), mean, reached && mean.count() >= CONFIRMATIONS);
        if (isAFluke(best, cost, luck)) {
            context.archive().revise(mean.value());
        }
    }

    private boolean isAFluke(Solution best, double cost, double luck) {
        return luck > FLUKE * Draws.spread(draws)
                && best.equals(context.archive().best())
                && cost > best.cost();
    }

    private static List<Constrained.Term> terms(Solution solution) {
        return requireNonNull(solution.measures()).terms();
    }

    private static boolean agree(Solution a, Solution b) {
        double[] first = requireNonNull(a.measures()).numbers();
        double[] second = requireNonNull(b.measures()).numbers();
        return IntStream.range(0, Math.min(first.length, second.length))
                .noneMatch(i -> Math.abs(first[i] - second[i]) > Tally.ROUNDING * Math.ulp(first[i]));
    }

    /** Tells whether two draws of one point have differed. */
    boolean isNoisy() {
        return noisy;
    }

    /** Tells whether the best draw is reported, whichever that will be. */
    boolean trustsTheBest() {
        return !noisy && !draws.isEmpty() && doubted == null;
    }

    /** Tells whether the gains have sunk into the noise. */
    boolean hasStalled() {
        return noisy
                && checkedAt > 2 * gainedAt + (long) PATIENCE * context.space().dimension();
    }

    /** Returns the draws of the last check. */
    List<Solution> draws() {
        return draws;
    }

    @Override
    public boolean resamples() {
        return true;
    }
}
