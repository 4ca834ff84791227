package org.multimodal.auto.internal.noise;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/**
 * The point believed best. A challenger takes its place after a test on repeated draws of both. Its fitness is
 * estimated from further draws that no decision has seen, so the estimate has no bias.
 */
final class Champion<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** A test ends early when the two are so many standard errors apart. */
    private static final double CLEAR = 2.5;

    /** A point that only refines the champion takes its place unless it is so many worse. */
    private static final double DOUBT = 2;

    /** Any other must be so many better, or fewer if its draws are too few to show that. */
    private static final double MARGIN = 2;

    /** A target is met when the estimate of at least so many draws is three standard errors beyond it. */
    private static final int ASSURING = 10;

    /** Noise is skewed if its mean lies so many standard errors from its median. */
    private static final double SKEWED = 2.2;

    private static final double FADED = 5;

    private static final int MOST_KEPT = 400;

    private final Sampler<G, C> sampler;
    private final Run<G, C> run;
    private long @Nullable [] point;

    /** The draws that tests see. */
    private List<@Nullable C> tested = new ArrayList<>();

    private Mean<C> estimate = new Mean<>();
    private boolean byMeans;

    Champion(Sampler<G, C> sampler) {
        this.sampler = sampler;
        this.run = sampler.run();
    }

    long @Nullable [] point() {
        return point;
    }

    /**
     * Tests a point against the champion, and tells whether it is the champion afterwards.
     *
     * @param refines whether it comes from the champion's own search, later and so likely better
     * @param most how often it may be drawn
     */
    boolean challenge(long[] proposal, boolean refines, int most) {
        long[] challenger = sampler.admit(proposal);
        if (challenger == null || Arrays.equals(challenger, point)) {
            return challenger != null;
        }
        List<@Nullable C> draws = new ArrayList<>();
        double lead = 0;
        for (int count = Math.max(2, run.workers() / 2);
                point != null
                        && (!refines || most > CLEAR)
                        && Math.abs(lead) < CLEAR
                        && draws.size() < Math.min(most, MOST_KEPT);
                count = Math.max(count, draws.size() / 2)) {
            List<long @Nullable []> batch = new ArrayList<>(Collections.nCopies(count, challenger));
            batch.addAll(Collections.nCopies(Math.max(0, draws.size() + count - tested.size()), point));
            List<@Nullable C> both = sampler.draw(batch);
            draws.addAll(both.subList(0, count));
            tested.addAll(both.subList(count, both.size()));
            lead = byMeans ? leadInMean(sampler.mean(draws), sampler.mean(tested)) : lead(draws, tested);
        }
        if (point != null && lead <= needed(refines, draws.size())) {
            return false;
        }
        point = challenger;
        tested = draws;
        estimate = new Mean<>();
        measure(run.workers());
        return true;
    }

    private double needed(boolean refines, int draws) {
        return refines ? -DOUBT : byMeans ? 0 : Math.min(MARGIN, Math.sqrt(draws) / 2);
    }

    /**
     * Returns by how many standard errors the first draws rank before the second: Mann and Whitney's U, standardised.
     */
    double lead(List<@Nullable C> first, List<@Nullable C> second) {
        double wins = 0;
        for (C a : first) {
            for (C b : second) {
                wins -= Integer.signum(sampler.compare(a, b)) / 2.0;
            }
        }
        return wins / Math.sqrt(first.size() * second.size() * (first.size() + second.size() + 1) / 12.0);
    }

    /** Returns the same for two means. Between a feasible one and another, the lead decides but ends no test. */
    private double leadInMean(Mean<C> first, Mean<C> second) {
        if (first.count() == 0 || second.count() == 0) {
            return CLEAR * Long.compare(first.count(), second.count());
        }
        Ranking ranking = run.ranking();
        C a = first.cautious(1, ranking.optimize());
        C b = second.cautious(1, ranking.optimize());
        double lead = (second.cost(ranking) - first.cost(ranking))
                / Math.hypot(first.standardError(), second.standardError());
        // The first few draws of skewed noise say little of its spread.
        double most = first.count() < ASSURING * 3 ? (CLEAR + MARGIN) / 2 : CLEAR;
        return Terms.isInfeasible(a) || Terms.isInfeasible(b) || Double.isNaN(lead)
                ? (CLEAR + MARGIN) / 2 * Integer.signum(ranking.compare(b, a))
                : Numbers.clamp(lead, -most, most);
    }

    /** Goes over to comparing means, if so many draws of the champion show that ranks would mislead. Tells whether. */
    boolean distrustsRanks(int count) {
        List<@Nullable C> draws = point == null || byMeans ? List.of() : sampler.draw(point, count);
        Mean<C> mean = sampler.mean(draws);
        tested.addAll(draws);
        byMeans |=
                mean.count() > 0 && (mean.value() instanceof Constrained || (isSkewed(draws, mean) && !hasFaded(mean)));
        return byMeans;
    }

    /** Noise that is far smaller here than elsewhere is a factor on the error, and leaves the order as it is. */
    private boolean hasFaded(Mean<C> here) {
        long[] elsewhere = sampler.admit(sampler.anyPoint());
        return elsewhere != null
                && sampler.mean(sampler.draw(elsewhere, ASSURING)).deviation() > FADED * here.deviation();
    }

    /** The mean shows rare large values, and the deciles a lopsided bulk. */
    private boolean isSkewed(List<@Nullable C> draws, Mean<C> mean) {
        double[] costs = draws.stream().mapToDouble(sampler::cost).sorted().toArray();
        int n = (int) mean.count();
        double low = costs[n / 10];
        double median = costs[n / 2];
        double high = costs[n - 1 - n / 10];
        return Math.abs(mean.cost(run.ranking()) - median) > SKEWED * mean.standardError()
                || Math.abs(high + low - 2 * median) > 1.6 * SKEWED * (high - low) / Math.sqrt(n);
    }

    /** Draws the champion so many more times, and reports the estimate. */
    void measure(int count) {
        long[] values = requireNonNull(point);
        for (C draw : sampler.draw(
                values, (int) Math.max(1, Math.min(count, run.gate().remaining())))) {
            if (draw != null) {
                estimate.add(draw);
            }
        }
        sampler.report(values, estimate, estimate.count() >= (estimate.standardError() > 0 ? ASSURING : 10 * ASSURING));
    }

    /** Tells whether the estimate meets the target, so that more draws may soon end the run. */
    boolean isPromising() {
        return estimate.count() > 0 && run.gate().meetsTheTarget(estimate.value());
    }
}
