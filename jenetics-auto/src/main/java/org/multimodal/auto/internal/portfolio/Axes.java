package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.local.AxisJumps;
import org.multimodal.auto.internal.local.CoordinateSearch;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Searches along the axes through the best point. A scan tells whether the variables are independent, and then solves
 * them one by one. Between scans, single variables jump, which is the best way on where there are very many.
 */
final class Axes {
    /** In probes along each axis: how long the first scan waits for a gain. */
    private static final int TRIAL_DEPTH = 6;

    /** A later scan gets this far before a better point replaces it. */
    private static final int LEAST_DEPTH = 30;

    /** Jumps count as gaining while about this part of the last so many does. */
    private static final double GAINING = 0.01;

    private static final double MEMORY = 200;

    /** The factors on its share while jumps gain, and while they do not and no scan is under way. */
    private static final double WHILE_GAINING = 20;

    private static final double WHILE_IDLE = 0.15;

    private final Amounts amounts;
    private final Archive archive;
    private @Nullable CoordinateSearch scan;
    private Solution base = Solution.refused(new double[0]);
    private boolean first = true;
    private boolean scanning;
    private double gainingJumps;

    Axes(Amounts amounts) {
        this.amounts = amounts;
        this.archive = amounts.archive;
    }

    /** Returns one iteration of the scan, or some jumps, or null if the scan should have the turn and is waiting. */
    @Nullable
    Strategy start(boolean mayScan) {
        Solution best = requireNonNull(archive.best());
        if (mayScan && isANewScanDue()) {
            first = scan == null;
            base = best;
            scan = new CoordinateSearch(amounts.all, best.at(amounts.all.project(best.x())), amounts.random);
        }
        CoordinateSearch current = scan;
        if (mayScan && current != null && (isUrgent() || (isScanning(current) && !areGaining()))) {
            return scanning ? null : iterationOf(current);
        }
        return Attempt.from(
                amounts.context,
                amounts.all,
                best,
                start -> new AxisJumps(
                        amounts.all,
                        start,
                        amounts.random,
                        gained -> gainingJumps += ((gained ? 1 : 0) - gainingJumps) / MEMORY));
    }

    private Strategy iterationOf(CoordinateSearch current) {
        scanning = true;
        return Attempt.from(amounts.context, amounts.all, base, start -> current)
                .until(attempt -> true)
                .watched(attempt -> scanning = !attempt.isOver());
    }

    private boolean isANewScanDue() {
        return !scanning && archive.isNumeric() && (scan == null || isOutdated(scan));
    }

    private boolean isOutdated(CoordinateSearch current) {
        return (first || current.depth() >= LEAST_DEPTH)
                && !isUrgent()
                && amounts.isBestRefined()
                && !Numbers.agree(archive.bestCost(), base.cost());
    }

    private boolean isScanning(CoordinateSearch current) {
        return !current.isOver() && (!first || current.isAdditive());
    }

    /** Tells whether nothing else should run yet. With independent variables a scan is by far the quickest search. */
    boolean isUrgent() {
        if (scan == null) {
            return isReady() && archive.isNumeric();
        }
        return first && (scan.isAdditive() ? scan.isGaining() : !scan.hasJoined() && scan.depth() < TRIAL_DEPTH);
    }

    boolean areGaining() {
        return gainingJumps > GAINING;
    }

    boolean isReady() {
        return Double.isFinite(archive.bestCost());
    }

    /** Returns the factor on its usual share. */
    double credit() {
        return !isReady() ? 0 : areGaining() ? WHILE_GAINING : scan != null && isScanning(scan) ? 1 : WHILE_IDLE;
    }
}
