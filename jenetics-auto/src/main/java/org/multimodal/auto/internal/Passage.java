package org.multimodal.auto.internal;

import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Landscape;
import org.multimodal.common.internal.Sample;
import org.multimodal.common.internal.Topology;

/**
 * The test of whether two points share a basin: they do unless one of some evenly spaced points between them is worse
 * than both (Ursem, "Multinational Evolutionary Algorithms", 1999).
 */
final class Passage {
    static final int MAX_STOPS = 5;

    /** A repair may bend the way by this part of its length. */
    private static final double BEND = 0.25;

    private final Landscape<?> landscape;
    private final double[] from;
    private final double[] to;
    private final double ceiling;
    private final int stops;
    private int passed;
    private boolean blocked;

    /** A hill counts if it is higher than the tolerance. */
    Passage(Landscape<?> landscape, Point a, Point b, int stops, double tolerance) {
        this.landscape = landscape;
        this.from = Sample.view(a);
        this.to = Sample.view(b);
        this.ceiling = Math.max(a.cost(), b.cost()) + tolerance;
        this.stops = stops;
    }

    /** Returns the next point to evaluate. They go from the middle outwards, since a hill is most likely there. */
    double[] ask() {
        int stop = (stops + 1) / 2 + (passed % 2 == 0 ? -passed / 2 : (passed + 1) / 2);
        // Off the exact fractions, where evenly spaced optima would lie.
        double part = (stop + 0.0731) / (stops + 1);
        double[] x = new double[from.length];
        Arrays.setAll(x, i -> from[i] + part * (to[i] - from[i]));
        return x;
    }

    /** Takes the result for the last point. One that was refused, or repaired to elsewhere, is a wall. */
    void tell(Point point) {
        Topology topology = landscape.topology();
        blocked = !(point.cost() <= ceiling)
                || topology.distance(Sample.view(point), ask()) > BEND * topology.distance(from, to) + Math.ulp(1.0);
        passed++;
    }

    boolean isBlocked() {
        return blocked;
    }

    boolean isOpen() {
        return !blocked && passed == stops;
    }

    /** Runs the test to its end, and tells whether the points share a basin. */
    boolean walk() {
        while (!isBlocked() && !isOpen()) {
            tell(landscape.evaluate(List.of(ask()), x -> true).get(0));
        }
        return isOpen();
    }
}
