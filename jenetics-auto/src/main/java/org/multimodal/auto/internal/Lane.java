package org.multimodal.auto.internal;

import java.util.List;
import org.multimodal.common.Point;

/** One of the searches that share a budget. */
interface Lane {
    /** Advances by one batch, and returns the points to report. */
    List<Point> step();

    /** Tells whether the lane has use for more time now. */
    default boolean isReady() {
        return true;
    }

    /** Tells whether the lane is at work on the best point of the run. */
    default boolean leads() {
        return false;
    }
}
