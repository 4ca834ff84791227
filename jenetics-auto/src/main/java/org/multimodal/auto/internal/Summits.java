package org.multimodal.auto.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Landscape;
import org.multimodal.common.internal.Points;
import org.multimodal.common.internal.Sample;

/** The global optima found so far, one for each basin. */
final class Summits {
    static final int CAPACITY = 1_000;

    /** A cost is global within this part of the scale, which is how far good random points lie above the best. */
    private static final double GLOBAL = 1e-7;

    private static final double CONVERGED = 1e-10;
    private static final double ROUNDING = 1e-13;

    /** As a part of the ranges. Nearer points are one, even on a function that is rough at every scale. */
    private static final double SAME_PLACE = 1e-6;

    private static final double NEARBY = 1e-4;

    /** On a flat bottom, a point within the tolerance may lie this far from the optimum. */
    private static final double SAME_BASIN = 0.02;

    private final Landscape<?> landscape;
    private final List<Point> points = new ArrayList<>();
    private double goodRandomCost = Double.NaN;
    private long added;

    Summits(Landscape<?> landscape) {
        this.landscape = landscape;
    }

    /** Sets the scale from a cost that a good part of all points beat. */
    void calibrate(double cost) {
        goodRandomCost = Double.isFinite(cost) ? cost : goodRandomCost;
    }

    double tolerance() {
        return partOfScale(GLOBAL);
    }

    /** Returns the spread of costs at which a search has converged. */
    double precision() {
        return partOfScale(CONVERGED);
    }

    private double partOfScale(double part) {
        double best = landscape.bestCost();
        double scale = goodRandomCost - best;
        return Double.isFinite(scale) ? Math.max(part * scale, ROUNDING * Math.abs(best)) : 0;
    }

    boolean isGlobal(Point point) {
        return point.cost() <= landscape.bestCost() + tolerance() && point.cost() < Double.POSITIVE_INFINITY;
    }

    /** Takes the result of a search, if it is global and either in a new basin or better than what that one has. */
    void offer(Point point) {
        if (!isGlobal(point)) {
            return;
        }
        Point twin = twin(point);
        if (twin == null && points.size() < CAPACITY) {
            points.add(point);
            added++;
        } else if (twin != null && point.isBetterThan(twin)) {
            points.replaceAll(known -> known.equals(twin) ? point : known);
        }
    }

    /** Returns the nearest optimum if it shares a basin with a point. The test uses evaluations. */
    @Nullable
    Point twin(Point point) {
        Point nearest = nearest(point);
        boolean same = nearest != null
                && (distance(nearest, point) <= SAME_PLACE
                        || new Passage(point, nearest, Passage.MAX_STOPS, tolerance()).walk(landscape));
        return same ? nearest : null;
    }

    @Nullable
    Point nearest(Point point) {
        Point nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Point known : all()) {
            double distance = distance(known, point);
            if (distance < least) {
                least = distance;
                nearest = known;
            }
        }
        return nearest;
    }

    double distance(Point a, Point b) {
        return landscape.topology().distance(Sample.view(a), Sample.view(b));
    }

    /** Returns the optima that no better point has shown to be local. */
    List<Point> all() {
        double level = landscape.bestCost() + tolerance();
        points.removeIf(point -> point.cost() > level);
        return points;
    }

    /** Returns how many optima were ever added. */
    long added() {
        return added;
    }

    /** Tells whether an optimum lies at a point, or all but. */
    boolean hasOneAt(double[] x) {
        return points.stream().anyMatch(known -> landscape.topology().distance(Sample.view(known), x) <= NEARBY);
    }

    /**
     * Returns the optima, led by the best point of the run. That may come from a search that was cut short, and no
     * evaluations are left to test its basin. So it stands in for the nearest optimum, unless that is far off.
     */
    List<Point> ledBy(Point best) {
        Point nearest = nearest(best);
        List<Point> optima = Points.best(all(), CAPACITY);
        if (nearest != null && distance(nearest, best) <= SAME_BASIN) {
            optima.remove(nearest);
        }
        optima.add(0, best);
        return optima;
    }
}
