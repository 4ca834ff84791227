package org.multimodal.common.internal.population;

import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.util.Numbers;

/**
 * Where a search ended, and how far from there its optimum may lie.
 *
 * @param point the best point of the search
 * @param radius a root-mean-square distance over the variables, each scaled by its range
 * @param topology how distances are measured
 */
public record Optimum(Point point, double radius, Topology topology) {
    private static final double MIN_RADIUS = 1e-4;
    public static final double SHARP = 1e-3;
    /** A search that ends with its members far apart must not swallow its neighbours. */
    private static final double MAX_RADIUS = 0.05;

    public Optimum {
        radius = Numbers.clamp(radius, MIN_RADIUS, MAX_RADIUS);
    }

    /** Returns a population's result. How far its nearest members lie from the best tells how exact that is. */
    public static Optimum of(Point best, List<Point> members, Topology topology) {
        double[] distances = new double[members.size()];
        int count = 0;
        for (Point member : members) {
            distances[count] = distance(member, best, topology);
            count += distances[count] > 0 ? 1 : 0;
        }
        Arrays.sort(distances, 0, count);
        return new Optimum(best, count == 0 ? 0 : 3 * distances[count / 4], topology);
    }

    /** Tells whether the optimum is located closely enough to be recognised. */
    public boolean isSharp() {
        return radius <= SHARP;
    }

    public boolean isSame(Optimum other) {
        double reach = Math.max(radius, other.radius);
        // One variable rules out most pairs, at a small part of the time.
        return Math.abs(topology.offset(point.get(0), other.point.get(0), 0))
                        <= reach * Math.sqrt(topology.domain().dimension())
                && distance(point, other.point, topology) <= reach;
    }

    private static double distance(Point a, Point b, Topology topology) {
        return topology.distance(ArenaPoint.view(a), ArenaPoint.view(b))
                / Math.sqrt(topology.domain().dimension());
    }
}
