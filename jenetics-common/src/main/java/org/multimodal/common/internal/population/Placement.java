package org.multimodal.common.internal.population;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Points;

/**
 * Where a technique places a population.
 *
 * @param bounds the box that it must stay in
 * @param startBox where its first members are drawn
 * @param startPoints evaluated members to begin with
 * @param blocked the candidates within the bounds that are refused
 * @param steer moves a child before it is evaluated, leaving its argument unchanged
 */
public record Placement(
        Box bounds, Box startBox, List<Point> startPoints, Predicate<double[]> blocked, UnaryOperator<double[]> steer) {
    /** Returns a placement that starts anywhere in its bounds. */
    public static Placement in(Box bounds) {
        return new Placement(bounds, bounds, List.of(), x -> false, x -> x);
    }

    /** Returns a placement that starts in a cube around a centre, with sides that are a part of the bounds'. */
    public static Placement near(double[] centre, double size, Box bounds) {
        return in(bounds).startingIn(Boxes.around(centre, i -> size * bounds.width(i), bounds));
    }

    /** Returns the same around a point, which is also the start. */
    public static Placement near(Point start, double size, Box bounds) {
        return near(ArenaPoint.view(start), size, bounds).startingFrom(List.of(start));
    }

    public Placement startingIn(Box box) {
        return new Placement(bounds, box, startPoints, blocked, steer);
    }

    public Placement startingFrom(List<Point> points) {
        return new Placement(bounds, startBox, List.copyOf(Points.best(points, points.size())), blocked, steer);
    }

    public Placement blocking(Predicate<double[]> area) {
        return new Placement(bounds, startBox, startPoints, area, steer);
    }

    public Placement steering(UnaryOperator<double[]> move) {
        return new Placement(bounds, startBox, startPoints, blocked, move);
    }

    boolean allows(double[] x) {
        return bounds.contains(x) && !blocked.test(x);
    }
}
