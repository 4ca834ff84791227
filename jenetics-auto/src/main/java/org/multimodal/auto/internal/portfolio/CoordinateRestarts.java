package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.local.CoordinateSearch;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.util.Numbers;

/** Scans the axes through the best point: at once, to see if the variables are independent, and at each new optimum. */
final class CoordinateRestarts implements SubSearch {
    /** In probes along each axis: how long the first scan waits for a gain, and goes on if the gains add up. */
    private static final int TRIAL_DEPTH = 6;

    private static final int URGENT_DEPTH = 50;

    /** A later scan gets this far before a better point replaces it. */
    private static final int LEAST_DEPTH = 30;

    private final Archive<?> archive;
    private final Landscape<?> landscape;
    private @Nullable CoordinateSearch search;
    private boolean first = true;

    CoordinateRestarts(Archive<?> archive) {
        this.archive = archive;
        this.landscape = archive.landscape();
    }

    @Override
    public List<Point> step() {
        if (search == null || isOutdated(search)) {
            first = search == null;
            search = new CoordinateSearch(landscape, requireNonNull(landscape.best()));
        }
        return search.step();
    }

    private boolean isOutdated(CoordinateSearch current) {
        return (first || current.depth() >= LEAST_DEPTH)
                && archive.isBestRefined()
                && !Numbers.agree(landscape.bestCost(), current.base().cost());
    }

    /** Tells whether nothing else should run yet. With independent variables a scan is by far the quickest search. */
    boolean isUrgent() {
        if (search == null) {
            return Double.isFinite(landscape.bestCost());
        }
        return first
                && (search.isAdditive()
                        ? search.depth() < URGENT_DEPTH
                        : !search.hasJoined() && search.depth() < TRIAL_DEPTH);
    }

    @Override
    public boolean isReady() {
        return Double.isFinite(landscape.bestCost())
                && (search == null || isOutdated(search) || (!search.isFull() && (!first || search.isAdditive())));
    }
}
