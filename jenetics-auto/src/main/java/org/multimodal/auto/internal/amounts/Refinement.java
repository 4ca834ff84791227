package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/** CMA-ES at the best point until that gains no more, and at its equals. It goes on where a descent meets a kink. */
final class Refinement {
    /** The side of the box in which it starts, as a part of the ranges: within a basin, but wider than its steps. */
    private static final double START_SIZE = 0.02;

    /** A confirmation takes about 50 n^2 evaluations, and symmetry may give no end of equals. So it gets a tenth. */
    private static final double CONFIRMATION_GAP = 500;

    private final Amounts amounts;
    private final Populations populations;
    private final Descents descents;
    private @Nullable Attempt latest;
    private double startCost = Double.NaN;
    private int confirmed;
    private boolean confirming;

    Refinement(Amounts amounts, Descents descents) {
        this.amounts = amounts;
        this.populations = new Populations(amounts);
        this.descents = descents;
    }

    private boolean isDue() {
        return Double.isFinite(amounts.archive.bestCost()) && !amounts.isBestRefined() && !amounts.hasALeader();
    }

    /** Tells whether it is at work, or should be. */
    boolean isReady() {
        return (latest != null && !latest.isOver()) || isDue();
    }

    /** If the last refinement has gained nothing, this one keeps to its start, and is the last. */
    @Nullable
    Attempt start() {
        if (!isDue()) {
            return null;
        }
        Solution best = requireNonNull(amounts.archive.best());
        boolean inVain = Numbers.agree(startCost, best.cost());
        startCost = best.cost();
        latest = populations
                .cmaAt(best, around(best), inVain, descents.hessianAtTheBest())
                .trusted(Attempt.TRUST)
                .watched(own -> {
                    if (own.isOver() && inVain && own.leads()) {
                        amounts.noteRefined();
                    }
                });
        return latest;
    }

    private Box around(Solution solution) {
        return Amounts.around(amounts.all, solution.x(), START_SIZE);
    }

    boolean hasDoubts() {
        int n = amounts.all.dimension();
        return confirming
                || (amounts.doubtful != null
                        && amounts.context.budget().spent() >= CONFIRMATION_GAP * (1 + confirmed) * n * n);
    }

    /** A descent also stalls at a kink or a step, so its end is listed as an optimum only if CMA-ES stays there. */
    @Nullable
    Attempt confirm() {
        if (confirming || !hasDoubts()) {
            return null;
        }
        Solution end = requireNonNull(amounts.doubtful);
        amounts.doubtful = null;
        confirmed++;
        confirming = true;
        return populations.cmaAt(end, around(end), true, null).watched(own -> confirming = !own.isOver());
    }
}
