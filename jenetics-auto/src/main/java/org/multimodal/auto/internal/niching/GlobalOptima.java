package org.multimodal.auto.internal.niching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.HillValleyTest;
import org.multimodal.common.internal.population.Landscape;

/**
 * The global optima found so far, or else the best so many, one for each basin. It is no {@code OptimaList}, since it
 * takes evaluations to tell whether two points are one, and a better point may show all the others to be local.
 */
final class GlobalOptima {
    static final int CAPACITY = 1_000;

    /** Parts of the ranges. Nearer points than the first are one, even on a function that is rough at every scale. */
    private static final double SAME_PLACE = 1e-6;

    private static final double NEARBY = 1e-4;

    /** On a flat bottom, a point within the tolerance may lie this far from the optimum. */
    private static final double SAME_BASIN = 0.02;

    /** In a long basin the nearest optimum may be another's, so a new one is tested against several. */
    private static final int TESTED = 3;

    private final Landscape<?> landscape;
    private final Tolerance tolerance;
    private final List<Point> points = new ArrayList<>();
    private double prunedAt = Double.NaN;
    private long added;
    private final int wanted;

    /** Keeps so many of the best optima, or with 0 the global ones. */
    GlobalOptima(Landscape<?> landscape, int wanted) {
        this.wanted = wanted;
        this.landscape = landscape;
        this.tolerance = new Tolerance(landscape);
    }

    Tolerance tolerance() {
        return tolerance;
    }

    /** Returns the highest cost that counts as global, or as one of the best. */
    double level() {
        if (wanted == 0) {
            return landscape.bestCost() + tolerance.global();
        }
        return points.size() < wanted
                ? Double.POSITIVE_INFINITY
                : points.get(wanted - 1).cost();
    }

    boolean takesLocalOnes() {
        return wanted > 0;
    }

    boolean isGlobal(Point point) {
        return point.cost() <= level() && point.cost() < Double.POSITIVE_INFINITY;
    }

    /** Takes a global optimum, if it is in a new basin or better than what that one has. */
    void offer(Point point) {
        Point twin = twin(point, TESTED);
        if (twin == null && points.size() < CAPACITY) {
            points.add(point);
            added++;
        } else if (twin != null && point.isBetterThan(twin)) {
            points.replaceAll(known -> known.equals(twin) ? point : known);
        }
        rank();
    }

    /** Tells whether a point shares a basin with the nearest optimum. The test uses evaluations. */
    boolean knowsBasinOf(Point point) {
        return twin(point, 1) != null;
    }

    private @Nullable Point twin(Point point, int count) {
        for (Point known : nearest(point, count)) {
            if (distance(known, point) <= SAME_PLACE
                    || new HillValleyTest(point, known, HillValleyTest.MAX_TEST_POINTS, tolerance.global())
                            .run(landscape)) {
                return known;
            }
        }
        return null;
    }

    private List<Point> nearest(Point point, int count) {
        return Arrays.stream(Points.nearest(all(), point, count, landscape.topology()))
                .mapToObj(points::get)
                .toList();
    }

    private double distance(Point a, Point b) {
        return landscape.topology().distance(a, b);
    }

    /** Returns the optima that no better point has shown to be local. */
    List<Point> all() {
        double level = level();
        if (level != prunedAt) {
            points.removeIf(point -> point.cost() > level);
            prunedAt = level;
        }
        return points;
    }

    /**
     * Adds another island's optima. No hill can be tested now, so two are one if they are far closer than any distinct
     * pair.
     */
    void include(GlobalOptima other) {
        double reach = Math.min(SAME_BASIN, Math.min(spacing(), other.spacing()) / 3);
        List<Point> own = List.copyOf(all());
        other.all().stream()
                .filter(point -> own.stream().allMatch(known -> distance(known, point) > reach))
                .limit(CAPACITY - own.size())
                .forEach(points::add);
        prunedAt = Double.NaN;
        rank();
    }

    private void rank() {
        if (takesLocalOnes()) {
            points.sort(Point.BEST_FIRST);
            points.subList(Math.min(wanted, points.size()), points.size()).clear();
        }
    }

    private double spacing() {
        return List.copyOf(all()).stream()
                .mapToDouble(point -> nearest(point, 2).stream()
                        .skip(1)
                        .mapToDouble(next -> distance(point, next))
                        .findFirst()
                        .orElse(1))
                .min()
                .orElse(1);
    }

    /** Returns how many optima were ever added. */
    long added() {
        return added;
    }

    /** Tells whether an optimum lies at a point, or all but. */
    boolean hasOneAt(double[] x) {
        return points.stream().anyMatch(known -> landscape.topology().distance(ArenaPoint.view(known), x) <= NEARBY);
    }

    /**
     * Returns the optima, led by the best point of the run. That may never have been tested for its basin, and no
     * evaluations are left. So it stands in for the nearest optimum, if that is close or on the same plateau.
     */
    List<Point> ledBy(Point best) {
        List<Point> optima = Points.best(all(), CAPACITY);
        nearest(best, 1).stream()
                .filter(known -> distance(known, best) <= SAME_BASIN || known.cost() == best.cost())
                .forEach(optima::remove);
        optima.add(0, best);
        return takesLocalOnes() ? optima.subList(0, Math.min(wanted, optima.size())) : optima;
    }
}
