package org.multimodal.auto.internal.blocking;

import java.util.List;
import org.multimodal.common.Point;

/** One of the searches on an arena that share a budget. */
public interface SubSearch {
    /** Advances by one batch, and returns the points to report. */
    List<Point> step();
}
