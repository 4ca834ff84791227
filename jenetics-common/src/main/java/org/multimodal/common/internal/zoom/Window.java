package org.multimodal.common.internal.zoom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/**
 * The zoom window: a normal distribution whose centre, size and shape follow the better half of its own draws. It uses
 * their ranks alone, so no scale of the fitness matters. Lengths are fractions of the ranges.
 */
final class Window {
    /** The first standard deviation, as a part of the start box. */
    private static final double FIRST_DEVIATION = 0.2;

    private static final double MIN_FIRST_DEVIATION = 1e-6;
    private static final double MAX_DEVIATION = 0.4;
    /** The window closes at this deviation, or when the costs of its draws agree in some updates in a row. */
    private static final double MIN_DEVIATION = 1e-10;

    private static final int FLAT_UPDATES = 3;
    /** After a jump of the best point the window is at least this part of the jump wide. */
    private static final double AFTER_JUMP = 0.02;

    private static final double CLOSE_IN = 0.03;

    private final Space space;

    private final int n;
    private final double[] ranges;
    private final double[] centre;
    private final double[] path;
    private final TransformationMatrix shape;
    private final List<double[]> normals = new ArrayList<>();
    private final List<Point> results = new ArrayList<>();
    private Weights weights = new Weights(1);
    private double scale = 1;
    private int flatUpdates;
    private boolean closed;

    Window(Space space, double[] ranges, Point start) {
        this.space = space;

        this.n = ranges.length;
        this.ranges = ranges;
        this.centre = start.coordinates();
        this.path = new double[n];
        double spread = spread(space.startPoints());
        double[] deviations = new double[n];
        Arrays.setAll(
                deviations,
                i -> ranges[i] == 0
                        ? 0
                        : Math.min(spread, FIRST_DEVIATION * space.startBox().width(i) / ranges[i]));
        this.shape = new TransformationMatrix(deviations);
    }

    /** Returns how closely start points have located their optimum, so that their work is not done again. */
    private double spread(List<Point> startPoints) {
        double[] distances = startPoints.stream()
                .mapToDouble(this::distance)
                .filter(d -> d > 0)
                .sorted()
                .toArray();
        return distances.length == 0 ? FIRST_DEVIATION : Math.max(MIN_FIRST_DEVIATION, distances[distances.length / 2]);
    }

    /** Returns the distance from the centre along the axis where it is longest. */
    private double distance(Point point) {
        double distance = 0;
        for (int i = 0; i < n; i++) {
            distance = ranges[i] == 0 ? distance : Math.max(distance, Math.abs(point.get(i) - centre[i]) / ranges[i]);
        }
        return distance;
    }

    /** Returns the fewest draws that the window learns from at once. */
    int minDraws() {
        return 4 + (int) (3 * Math.log(n));
    }

    boolean isClosed() {
        return closed;
    }

    /** Returns the box that alterers see magnified: two deviations to each side, or the whole range once closed. */
    Box frame() {
        return Boxes.around(centre, i -> closed ? ranges[i] : 4 * deviation(i) * ranges[i], space.bounds());
    }

    List<double[]> draw(int count) {
        Box bounds = space.bounds();
        RandomGenerator random = space.random();
        List<double[]> draws = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            double[] z = new double[n];
            for (int i = 0; i < n; i++) {
                z[i] = random.nextGaussian();
            }
            normals.add(z);
            double[] x = shape.apply(z);
            for (int i = 0; i < n; i++) {
                x[i] = Boxes.reflect(centre[i] + scale * ranges[i] * x[i], i, bounds);
            }
            draws.add(x);
        }
        return draws;
    }

    /** Takes the results of the last draws, in their order. A small population needs several calls for one update. */
    void learn(List<Point> drawn, Point best) {
        results.addAll(drawn);
        if (results.size() < minDraws()) {
            return;
        }
        int[] order = Points.order(results);
        if (best.cost() < Double.POSITIVE_INFINITY && !(results.get(order[1]).cost() < Double.POSITIVE_INFINITY)) {
            // Refused and infinite draws have no ranks to learn from: the window is wider than the ground it stands on.
            jumpTo(best);
            scale /= 2;
            closed = widest() < MIN_DEVIATION;
            return;
        }
        weights = weights.count() == order.length / 2 ? weights : new Weights(order.length / 2);
        adapt(Arrays.stream(order, 0, order.length / 2).mapToObj(normals::get).toList());
        flatUpdates = Numbers.agree(
                        results.get(order[0]).cost(),
                        results.get(order[order.length * 3 / 4]).cost())
                ? flatUpdates + 1
                : 0;
        closed = widest() < MIN_DEVIATION || flatUpdates >= FLAT_UPDATES;
        forgetDraws();
    }

    private void adapt(List<double[]> selected) {
        double[] mean = weights.mean(selected);
        double[] step = shape.apply(mean);
        // Under random selection the path is standard normal. A longer one means that steps are too short.
        double rate = (weights.mass() + 2) / (n + weights.mass() + 5);
        double gain = Math.sqrt(rate * (2 - rate) * weights.mass());
        for (int i = 0; i < n; i++) {
            path[i] = (1 - rate) * path[i] + gain * mean[i];
            centre[i] += scale * ranges[i] * step[i];
        }
        shape.learn(path, selected, weights);
        scale *= Math.exp(Math.min(1, rate / 2 * (Numbers.dot(path, path) / n - 1)));
        scale *= Math.min(1, MAX_DEVIATION / widest());
        Box bounds = space.bounds();
        for (int i = 0; i < n; i++) {
            if (centre[i] < bounds.min(i) || centre[i] > bounds.max(i)) {
                centre[i] = Boxes.reflect(centre[i], i, bounds);
                shape.mirror(i);
            }
        }
    }

    /** Tells whether a point lies within some deviations of the centre, or within a distance, along every axis. */
    boolean isNear(Point point, double deviations, double distance) {
        for (int i = 0; i < n; i++) {
            if (Math.abs(point.get(i) - centre[i]) > Math.max(deviations * deviation(i), distance) * ranges[i]) {
                return false;
            }
        }
        return true;
    }

    /** Opens the window around a point. */
    void jumpTo(Point point) {
        double jump = distance(point);
        Arrays.setAll(centre, point::get);
        if (widest() > 0) {
            scale *= Math.max(1, AFTER_JUMP * jump / widest());
        }
        closed = false;
        flatUpdates = 0;
        forgetDraws();
    }

    /** Shrinks the window around a point, to refine it. */
    void closeIn(Point point) {
        jumpTo(point);
        scale *= CLOSE_IN;
    }

    private void forgetDraws() {
        normals.clear();
        results.clear();
    }

    private double deviation(int axis) {
        return scale * shape.extent(axis);
    }

    private double widest() {
        double widest = 0;
        for (int i = 0; i < n; i++) {
            widest = Math.max(widest, deviation(i));
        }
        return widest;
    }
}
