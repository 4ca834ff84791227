package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.local.AxisJumps;
import org.multimodal.auto.internal.local.CoordinateSearch;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.util.Numbers;

/**
 * Searches along the axes through the best point. A scan tells whether the variables are independent, and then solves
 * them one by one. Between scans, single variables jump, which is the best way on where there are very many.
 */
final class Axes implements SubSearch {
    /** In probes along each axis: how long the first scan waits for a gain. */
    private static final int TRIAL_DEPTH = 6;

    /** A later scan gets this far before a better point replaces it. */
    private static final int LEAST_DEPTH = 30;

    /** The factors on its share while jumps gain, and while they do not and no scan is under way. */
    private static final double GAINING = 20;

    private static final double IDLE = 0.15;

    private final Archive<?> archive;
    private final Landscape<?> landscape;
    private final AxisJumps jumps;
    private @Nullable CoordinateSearch scan;
    private boolean first = true;

    Axes(Archive<?> archive) {
        this.archive = archive;
        this.landscape = archive.landscape();
        this.jumps = new AxisJumps(landscape);
    }

    @Override
    public List<Point> step() {
        if (scan == null || isOutdated(scan)) {
            first = scan == null;
            scan = new CoordinateSearch(landscape, requireNonNull(landscape.best()), archive.width());
        }
        double before = landscape.bestCost();
        List<Point> points =
                isUrgent() || (isScanning(scan) && !jumps.areGaining()) ? scan.step() : jumps.step(archive.width());
        if (landscape.bestCost() < before) {
            archive.noteRoughBest();
        }
        return points;
    }

    private boolean isOutdated(CoordinateSearch current) {
        return (first || current.depth() >= LEAST_DEPTH)
                && !isUrgent()
                && archive.isBestRefined()
                && !Numbers.agree(landscape.bestCost(), current.base().cost());
    }

    private boolean isScanning(CoordinateSearch current) {
        return !current.isFull() && (!first || current.isAdditive());
    }

    /** Tells whether nothing else should run yet. With independent variables a scan is by far the quickest search. */
    boolean isUrgent() {
        if (scan == null) {
            return Double.isFinite(landscape.bestCost());
        }
        return first && (scan.isAdditive() ? scan.isGaining() : !scan.hasJoined() && scan.depth() < TRIAL_DEPTH);
    }

    List<Point> jump() {
        return jumps.step(archive.width());
    }

    boolean areGaining() {
        return jumps.areGaining();
    }

    @Override
    public boolean isReady() {
        return Double.isFinite(landscape.bestCost());
    }

    @Override
    public double credit() {
        return jumps.areGaining() ? GAINING : scan != null && isScanning(scan) ? 1 : IDLE;
    }
}
