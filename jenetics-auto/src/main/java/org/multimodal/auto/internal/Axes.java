package org.multimodal.auto.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Landscape;
import org.multimodal.common.internal.Numbers;

/** Scans the axes through the best point: at once, to see if the variables are independent, and at each new optimum. */
final class Axes implements Lane {
    /** In probes along each axis: how long the first scan waits for a gain, and goes on if the gains add up. */
    private static final int TRIAL_DEPTH = 6;

    private static final int URGENT_DEPTH = 50;

    /** A later scan gets this far before a better point replaces it. */
    private static final int LEAST_DEPTH = 30;

    private final Findings<?> findings;
    private final Landscape<?> landscape;
    private @Nullable Scan scan;
    private boolean first = true;

    Axes(Findings<?> findings) {
        this.findings = findings;
        this.landscape = findings.landscape();
    }

    @Override
    public List<Point> step() {
        if (scan == null || isOutdated(scan)) {
            first = scan == null;
            scan = new Scan(landscape, requireNonNull(landscape.best()));
        }
        return scan.step();
    }

    private boolean isOutdated(Scan current) {
        return (first || current.depth() >= LEAST_DEPTH)
                && findings.isBestRefined()
                && !Numbers.agree(landscape.bestCost(), current.base().cost());
    }

    /** Tells whether nothing else should run yet. With independent variables a scan is by far the quickest search. */
    boolean isUrgent() {
        if (scan == null) {
            return Double.isFinite(landscape.bestCost());
        }
        return first
                && (scan.isAdditive() ? scan.depth() < URGENT_DEPTH : !scan.hasJoined() && scan.depth() < TRIAL_DEPTH);
    }

    @Override
    public boolean isReady() {
        return Double.isFinite(landscape.bestCost())
                && (scan == null || isOutdated(scan) || (!scan.isFull() && (!first || scan.isAdditive())));
    }
}
