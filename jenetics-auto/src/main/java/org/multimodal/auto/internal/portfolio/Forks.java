package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/** CMA-ES around good points: the best one until that gains no more, and then its equals and the leaders of funnels. */
final class Forks {
    /** The side of the box in which a refinement starts, as a part of the ranges. */
    private static final double START_SIZE = 0.02;

    private static final double GAIN_FACTOR = 30;

    /**
     * A confirmation takes about 50 n^2 evaluations, and symmetry may give no end of equals, so one in ten is allowed.
     */
    private static final double CONFIRMATION_GAP = 500;

    private final Amounts amounts;
    private final Subspace view;
    private final Supplier<@Nullable Cholesky> hessian;
    private @Nullable Attempt latest;
    private double startCost = Double.NaN;
    private int confirmed;
    private boolean confirming;

    /** The supplier gives the factor of the Hessian at the best point, if that is known. */
    Forks(Amounts amounts, Supplier<@Nullable Cholesky> hessian) {
        this.amounts = amounts;
        this.view = amounts.all;
        this.hessian = hessian;
    }

    private boolean needsRefining() {
        return Double.isFinite(amounts.archive.bestCost()) && !amounts.isBestRefined() && !amounts.hasALeader();
    }

    private boolean isUnderWay() {
        return latest != null && !latest.isOver();
    }

    /** Tells whether it is at work on the best point, or should be. */
    boolean isAtTheBest() {
        return isUnderWay() ? requireNonNull(latest).leads() : needsRefining();
    }

    boolean isReady() {
        return isUnderWay() || needsRefining() || !amounts.funnels.isEmpty();
    }

    @Nullable
    Attempt start() {
        if (!needsRefining() && amounts.funnels.isEmpty()) {
            return null;
        }
        latest = needsRefining() ? refine(requireNonNull(amounts.archive.best())) : fork(amounts.funnels.plan());
        return latest;
    }

    /** If the last refinement has gained nothing, this one keeps to its start, and is the last. */
    private Attempt refine(Solution best) {
        boolean inVain = Numbers.agree(startCost, best.cost());
        startCost = best.cost();
        Box box = Amounts.around(view, best.x(), START_SIZE);
        Attempt attempt = Attempt.from(
                amounts.context,
                view,
                best,
                start -> amounts.cma(view, box, List.of(start), false, amounts.setup(view, 1, inVain))
                        .shapedBy(hessian.get()));
        return amounts.exact(attempt, view, box).trusted(GAIN_FACTOR).watched(own -> {
            if (own.isOver() && inVain && own.leads()) {
                amounts.noteRefined();
            }
        });
    }

    boolean hasDoubts() {
        return confirming
                || (amounts.doubtful != null
                        && amounts.context.budget().spent()
                                >= CONFIRMATION_GAP * (1 + confirmed) * view.dimension() * view.dimension());
    }

    /** A descent also stalls at a kink or a step, so its end is listed as an optimum only if CMA-ES stays there. */
    Attempt confirm() {
        Solution end = requireNonNull(amounts.doubtful);
        amounts.doubtful = null;
        confirmed++;
        confirming = true;
        Box box = Amounts.around(view, end.x(), START_SIZE);
        return amounts.exact(
                        Attempt.from(
                                amounts.context,
                                view,
                                end,
                                start -> amounts.cma(view, box, List.of(start), false, amounts.setup(view, 1, true))),
                        view,
                        box)
                .watched(own -> confirming = !own.isOver());
    }

    private Attempt fork(Funnels.Plan plan) {
        double[] base = amounts.context.bestOrDrawn();
        if (plan.trials().isEmpty()) {
            return amounts.cmaIn(view, plan.box().apply(base), base, plan.multiple())
                    .trusted(plan.gainFactor(), plan.goal());
        }
        Attempt attempt = Attempt.sampling(amounts.context, view, base, plan.trials(), trials -> {
            Solution start = Collections.min(trials, Solution.BEST_FIRST);
            return new Cma(
                    view,
                    plan.box().apply(start.x()),
                    List.of(start),
                    false,
                    amounts.setup(view, plan.multiple(), true),
                    amounts.random);
        });
        return amounts.exact(attempt, view, plan.box().apply(plan.trials().get(0)))
                .trusted(plan.gainFactor(), plan.goal());
    }
}
