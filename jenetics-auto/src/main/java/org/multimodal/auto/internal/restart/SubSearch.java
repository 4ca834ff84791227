package org.multimodal.auto.internal.restart;

import java.util.List;
import org.multimodal.common.Point;

/** One of the searches that share a budget. */
public interface SubSearch {
    /** Advances by one batch, and returns the points to report. */
    List<Point> step();

    /** Tells whether the search has use for more time now. */
    default boolean isReady() {
        return true;
    }

    /** Tells whether the search is at work on the best point of the run. */
    default boolean leads() {
        return false;
    }

    /** Tells whether it leads with a point that it has found itself. */
    default boolean isWinning() {
        return false;
    }

    /** Returns the factor on its share that its results have earned. */
    default double credit() {
        return 1;
    }
}
