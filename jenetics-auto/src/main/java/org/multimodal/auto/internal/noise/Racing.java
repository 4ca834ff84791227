package org.multimodal.auto.internal.noise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/**
 * Holds the point believed best. A challenger takes its place after a test on repeated draws of both. Its fitness is
 * estimated from further draws that no decision has seen, so the estimate has no bias.
 */
final class Racing extends Iterative {
    /** A test ends early when the two are so many standard errors apart. */
    private static final double CLEAR = 2.5;

    /** A point that only refines the incumbent takes its place unless it is so many worse. */
    private static final double DOUBT = 2;

    /** Any other must be so many better, or fewer if its draws are too few to show that. */
    private static final double MARGIN = 2;

    /** A target is met when the estimate of at least so many draws is three standard errors beyond it. */
    private static final int ASSURING = 10;

    /** Noise is skewed if its mean lies so many standard errors from its median. */
    private static final double SKEWED = 2.2;

    /** Noise that is so many times smaller at the incumbent than at a random point is a factor on the error. */
    private static final double FADED = 5;

    private final Context context;
    private final Ranking ranking;
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private double[] point;

    /** The draws that tests see. */
    private List<Solution> tested;

    private Mean<Object> estimate = new Mean<>();
    private double spreadElsewhere = Double.NaN;
    private boolean fades;
    private boolean byMeans;

    /**
     * A point that is proposed.
     *
     * @param refines whether it comes from the incumbent's own search, later and so likely better
     * @param most how often it may be drawn
     * @param won is run if it takes the place
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Challenge(double[] x, boolean refines, int most, Runnable won) {}

    /** Starts with a point and its draws so far. */
    Racing(Context context, Ranking ranking, double[] first, List<Solution> draws) {
        this.context = context;
        this.ranking = ranking;
        this.point = first;
        this.tested = new ArrayList<>(draws);
    }

    double[] point() {
        return point;
    }

    /** Tells whether it has more to do than to refine the estimate. */
    boolean isBusy() {
        return !tasks.isEmpty() || !isBetweenIterations();
    }

    @Override
    protected void iterate(int wanted) {
        if (tasks.isEmpty()) {
            measure(wanted);
        } else {
            tasks.remove().run();
        }
    }

    void add(Challenge challenge) {
        tasks.add(() -> {
            if (Arrays.equals(context.space().nearest(challenge.x()), point)) {
                challenge.won().run();
            } else {
                race(challenge, new ArrayList<>(), 2);
            }
        });
    }

    /** Draws the challenger so many more times, and the incumbent as often in all. */
    private void race(Challenge challenge, List<Solution> draws, int more) {
        // One draw must be left for the estimate.
        int count = (int) Math.min(more, (context.budget().remaining() - 1) / 2);
        if (count < 1) {
            return;
        }
        List<double[]> batch = new ArrayList<>(Collections.nCopies(count, challenge.x()));
        batch.addAll(Collections.nCopies(Math.max(0, draws.size() + count - tested.size()), point));
        evaluate(batch, both -> {
            draws.addAll(sorted(both.subList(0, count)));
            tested.addAll(sorted(both.subList(count, both.size())));
            double lead = byMeans
                    ? leadInMean(Draws.mean(draws), Draws.mean(tested))
                    : Draws.lead(draws, tested, context.archive()::compare);
            if (Math.abs(lead) < CLEAR
                    && draws.size() < challenge.most()
                    && context.budget().remaining() > 2) {
                race(
                        challenge,
                        draws,
                        Math.max(
                                count,
                                Math.min(
                                        challenge.most() - draws.size(),
                                        Math.max(draws.size() / 2, context.workers() / 2))));
            } else if (lead > needed(challenge.refines(), draws.size())
                    && draws.stream().anyMatch(Solution::isValid)) {
                crown(draws);
                challenge.won().run();
            }
        });
    }

    /** A journal has the draws of one point in the order in which they ended, so that order must not matter. */
    private List<Solution> sorted(List<Solution> draws) {
        return draws.stream().sorted(context.archive()::compare).toList();
    }

    private void crown(List<Solution> draws) {
        point = draws.get(0).x();
        tested = draws;
        estimate = new Mean<>();
        fades = Double.isNaN(Draws.spread(draws)) ? fades : spreadElsewhere > FADED * Draws.spread(draws);
        measure(1);
    }

    private double needed(boolean refines, int draws) {
        return refines ? -DOUBT : byMeans ? 0 : Math.min(MARGIN, Math.sqrt(draws) / 2);
    }

    /** Returns the lead of one mean over another. Between a feasible one and another, it decides but ends no test. */
    private double leadInMean(Mean<Object> first, Mean<Object> second) {
        if (first.count() == 0 || second.count() == 0) {
            return CLEAR * Long.compare(first.count(), second.count());
        }
        Solution a = context.archive().judge(point, first.cautious(1, ranking.optimize()));
        Solution b = context.archive().judge(point, second.cautious(1, ranking.optimize()));
        double lead = (second.cost(ranking) - first.cost(ranking))
                / Math.hypot(first.standardError(), second.standardError());
        // The first few draws of skewed noise say little of its spread.
        double most = first.count() < ASSURING * 3 ? (CLEAR + MARGIN) / 2 : CLEAR;
        return !a.isFeasible() || !b.isFeasible() || Double.isNaN(lead)
                ? (CLEAR + MARGIN) / 2 * Integer.signum(context.archive().compare(b, a))
                : Numbers.clamp(lead, -most, most);
    }

    /** Compares the noise at the incumbent with that at a random point. */
    void probeForFading() {
        tasks.add(() -> {
            List<double[]> batch = new ArrayList<>(
                    Collections.nCopies(ASSURING, context.space().draw()));
            batch.addAll(Collections.nCopies(Math.max(0, ASSURING - tested.size()), point));
            evaluate(batch, both -> {
                spreadElsewhere = Draws.spread(both.subList(0, ASSURING));
                tested.addAll(sorted(both.subList(ASSURING, both.size())));
                fades = spreadElsewhere > FADED * Draws.spread(tested);
            });
        });
    }

    /** Tells whether the noise shrinks with the error, and so leaves the order of good and poor points as it is. */
    boolean fades() {
        return fades;
    }

    /**
     * Goes over to comparing means, and runs a task, if so many draws of the incumbent show that ranks would mislead.
     */
    void probeForSkew(int count, Runnable ifSkewed) {
        tasks.add(() -> evaluate(Collections.nCopies(count, point), draws -> {
            tested.addAll(sorted(draws));
            byMeans = draws.stream().anyMatch(draw -> Inequalities.of(draw) != null)
                    || (!fades && Draws.areSkewed(draws, SKEWED));
            if (byMeans) {
                ifSkewed.run();
            }
        }));
    }

    /** Draws the incumbent so many more times, and reports the estimate. */
    private void measure(int count) {
        evaluate(
                Collections.nCopies(
                        (int) Math.max(1, Math.min(count, context.budget().remaining())), point),
                draws -> {
                    sorted(draws).stream().filter(Solution::isValid).forEach(draw -> estimate.add(draw.fitness()));
                    context.incumbent()
                            .believe(
                                    point,
                                    estimate,
                                    estimate.count() >= (estimate.standardError() > 0 ? ASSURING : 10 * ASSURING));
                });
    }

    /** Tells whether the estimate meets the target, so that more draws may soon end the run. */
    boolean isPromising() {
        return estimate.count() > 0 && context.incumbent().meetsTheTarget(estimate.value());
    }

    @Override
    public boolean resamples() {
        return true;
    }
}
