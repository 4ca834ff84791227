package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.local.CoordinateSearch;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Searches along the axes through the best point. That shows whether the variables are independent, and solves them.
 */
final class Scan {
    /** In probes along each axis: how long the first scan waits for a gain. */
    private static final int TRIAL_DEPTH = 6;

    /** A later scan gets this far before a better point replaces it, since a narrow valley takes many probes. */
    private static final int LEAST_DEPTH = 30;

    private final Amounts amounts;
    private final Archive archive;
    private @Nullable CoordinateSearch scan;
    private Solution base = Solution.refused(new double[0]);
    private boolean first = true;
    private boolean scanning;

    Scan(Amounts amounts) {
        this.amounts = amounts;
        this.archive = amounts.archive;
    }

    boolean isReady() {
        return Double.isFinite(archive.bestCost())
                && archive.isNumeric()
                && (scan == null
                        || scanning
                        || isUrgent()
                        || isOutdated(scan)
                        || (!scan.isOver() && (!first || scan.isAdditive())));
    }

    /** Tells whether nothing else should run yet. With independent variables a scan is by far the quickest search. */
    boolean isUrgent() {
        return scan == null
                || (first && (scan.isAdditive() ? scan.isGaining() : !scan.hasJoined() && scan.depth() < TRIAL_DEPTH));
    }

    /** Returns one iteration. */
    Strategy start() {
        if (scan == null || isOutdated(scan)) {
            first = scan == null;
            base = requireNonNull(archive.best());
            scan = new CoordinateSearch(amounts.all, base.at(amounts.all.project(base.x())), amounts.random);
        }
        CoordinateSearch current = scan;
        scanning = true;
        return Attempt.from(amounts.context, amounts.all, base, start -> current)
                .until(attempt -> true)
                .watched(attempt -> scanning = !attempt.isOver());
    }

    private boolean isOutdated(CoordinateSearch current) {
        return (first || current.depth() >= LEAST_DEPTH)
                && !isUrgent()
                && amounts.isBestRefined()
                && !Numbers.agree(archive.bestCost(), base.cost());
    }
}
