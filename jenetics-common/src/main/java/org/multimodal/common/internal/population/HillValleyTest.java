package org.multimodal.common.internal.population;

import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Topology;

/**
 * The test of whether two points share a basin: they do unless one of some evenly spaced points between them is worse
 * than both (Ursem, "Multinational Evolutionary Algorithms", 1999).
 */
public final class HillValleyTest {
    public static final int MAX_TEST_POINTS = 5;

    /** A repair may bend the way by this part of its length. */
    private static final double BEND = 0.25;

    private final double[] from;
    private final double[] to;
    private final double ceiling;
    private final int testPoints;
    private int passed;
    private boolean hill;

    /** A hill is a cost above the ceiling, or none at all. */
    HillValleyTest(double[] from, double[] to, double ceiling, int testPoints) {
        this.from = from;
        this.to = to;
        this.ceiling = ceiling;
        this.testPoints = testPoints;
    }

    /** A hill counts if it is higher than the tolerance. */
    public HillValleyTest(Point a, Point b, int testPoints, double tolerance) {
        this(ArenaPoint.view(a), ArenaPoint.view(b), Math.max(a.cost(), b.cost()) + tolerance, testPoints);
    }

    /** Returns the next point to evaluate. They go from the middle outwards, since a hill is most likely there. */
    public double[] ask() {
        int stop = (testPoints + 1) / 2 + (passed % 2 == 0 ? -passed / 2 : (passed + 1) / 2);
        // Off the exact fractions, where evenly spaced optima would lie.
        double part = (stop + 0.0731) / (testPoints + 1);
        double[] x = new double[from.length];
        Arrays.setAll(x, i -> from[i] + part * (to[i] - from[i]));
        return x;
    }

    /** Takes the cost of the last point. */
    public void tell(double cost) {
        hill = !(cost <= ceiling);
        passed++;
    }

    /** Takes the result for the last point. One that was refused, or repaired to elsewhere, is a wall. */
    public void tell(Point point, Topology topology) {
        double moved = topology.distance(ArenaPoint.view(point), ask());
        tell(moved > BEND * topology.distance(from, to) + Math.ulp(1.0) ? Double.NaN : point.cost());
    }

    public boolean hasHill() {
        return hill;
    }

    public boolean isSameBasin() {
        return !hill && passed == testPoints;
    }

    /** Runs the test to its end, and tells whether the points share a basin. */
    public boolean run(Landscape<?> landscape) {
        while (!hasHill() && !isSameBasin()) {
            tell(landscape.evaluate(List.of(ask()), x -> true).get(0), landscape.topology());
        }
        return isSameBasin();
    }
}
