package org.multimodal.auto.internal.niching;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.blocking.StrategyPopulation;
import org.multimodal.auto.internal.blocking.Trusted;
import org.multimodal.common.Box;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;

/** The search of one basin. It ends when it has converged, cannot become global, or is in a known basin. */
final class BasinSearch {
    private static final int TEST_EVERY = 5;

    /** As a part of the ranges. */
    private static final double GATHERED = 1e-7;

    private static final double CLOSE_BY = 2e-4;

    private final Landscape<?> landscape;
    private final GlobalOptima optima;
    private final Funnels funnels;
    private final Trusted attempt;
    private final boolean exact;
    private int generations;
    private boolean over;
    private boolean settled;

    /** A search is exact if it stalls nowhere but at an optimum. */
    BasinSearch(Landscape<?> landscape, GlobalOptima optima, Funnels funnels, Trusted attempt, boolean exact) {
        this.landscape = landscape;
        this.optima = optima;
        this.funnels = funnels;
        this.attempt = attempt;
        this.exact = exact;
    }

    Group group() {
        return attempt.group();
    }

    List<Point> step() {
        Group group = group();
        group.evolve();
        Point best = group.best();
        if (group.isStalled() || hasConverged(best) || attempt.cannotReach(optima.level())) {
            over = true;
            settled = best != null && settle(best);
            group.announceRestart(Event.Restarted.Cause.CONVERGED);
        } else if (++generations % TEST_EVERY == 0
                && best != null
                && (!optima.isGlobal(best) || optima.takesLocalOnes())
                && optima.knowsBasinOf(best)) {
            over = true;
            settled = true;
            group.announceRestart(Event.Restarted.Cause.CAPTURED);
        }
        return group.members();
    }

    private boolean hasConverged(@Nullable Point best) {
        List<Point> members = group().members();
        return best != null
                && members.size() > 1
                && group().progress().spread() < optima.tolerance().converged()
                && members.stream().allMatch(member -> landscape.topology().distance(member, best) <= GATHERED);
    }

    /** Only an exact search may set a new level. Any other could have stuck at a kink, and would block its basin. */
    private boolean settle(Point best) {
        if (optima.isGlobal(best)
                && (optima.takesLocalOnes()
                        ? isABottom(best)
                        : exact || !optima.all().isEmpty())) {
            optima.tolerance().measure(best);
            if (optima.isGlobal(best)) {
                optima.offer(best);
                funnels.close(StrategyPopulation.solution(best));
                return true;
            }
        }
        funnels.add(
                StrategyPopulation.solution(best),
                optima.all().stream().map(StrategyPopulation::solution).toList());
        return false;
    }

    /** No cost tells a local optimum, so its search must have got no further, and no point close by may be better. */
    private boolean isABottom(Point best) {
        Box near = Placement.near(best, CLOSE_BY, landscape.domain()).startBox();
        return (group().isStalled() || hasConverged(best))
                && landscape
                        .evaluate(
                                Stream.generate(() ->
                                                near.sample(landscape.run().random()))
                                        .limit(Gate.MIN_TASKS + 2L * near.dimension())
                                        .toList(),
                                near::contains)
                        .stream()
                        .noneMatch(point -> point.isBetterThan(best));
    }

    boolean isOver() {
        return over;
    }

    /** Tells whether it has ended in the basin of a global optimum. */
    boolean isSettled() {
        return settled;
    }
}
