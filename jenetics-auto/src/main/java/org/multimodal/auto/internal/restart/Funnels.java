package org.multimodal.auto.internal.restart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/**
 * Where searches have ended, and how to go on from there. An end that lies far from every better one leads a funnel of
 * local optima (Preuss, "Niching the CMA-ES via Nearest-Better Clustering", 2010), and its bottom is likely to be near.
 */
public final class Funnels {
    static final int CAPACITY = 256;

    /** About the distance of two random points, for each root of the dimension. */
    private static final double FAR = 0.4;

    /** Ends that lie closer than this, for each root of the dimension, are one. */
    private static final double SAME_PLACE = 1e-4;

    private static final double STEP_PROBABILITY = 0.6;
    private static final int LINKED = 48;
    private static final int NEIGHBOURS = 12;
    private static final int STEPS = 48;

    /** The sides of a fork's cube, as parts of its leader's reach along one axis. */
    private static final double SMALLEST = 0.1;

    private static final double LARGEST = 1.5;
    private static final double MAX_MULTIPLE = 3;

    /** The side of the cube in which a search starts after a difference step, as a part of that step. */
    private static final double START_SIZE = 0.1;

    private static final double FORK_GAIN_FACTOR = 5;
    private static final double STEP_GAIN_FACTOR = 30;

    /** A difference step costs about this part of a fork. */
    private static final double STEP_EFFORT = 0.3;

    private final Landscape<?> landscape;
    private final Models models;
    private final RandomGenerator random;
    private final double rootOfDimension;

    /** Best first. */
    private final List<End> ends = new ArrayList<>();

    private static final class End {
        private final Point point;

        /** The distance to the nearest better end. */
        private double reach;

        private double effort;

        /** The nearest better end. */
        private @Nullable Point next;

        End(Point point, double reach) {
            this.point = point;
            this.reach = reach;
        }

        void follow(Point better, double distance) {
            if (distance < reach) {
                reach = distance;
                next = better;
            }
        }
    }

    public Funnels(Landscape<?> landscape, Models models) {
        this.landscape = landscape;
        this.models = models;
        this.random = landscape.run().random();
        this.rootOfDimension = Math.sqrt(landscape.domain().dimension());
    }

    public boolean isEmpty() {
        return ends.isEmpty();
    }

    public void add(Point point) {
        if (!Double.isFinite(point.cost())) {
            return;
        }
        End end = new End(point, FAR * rootOfDimension);
        int rank = 0;
        for (End other : ends) {
            double distance = distance(other.point, point);
            if (other.point.cost() <= point.cost()) {
                end.follow(other.point, distance);
                rank++;
            } else if (distance < other.reach) {
                // A new leader close to the old one takes over half of the effort spent there.
                end.effort = distance < other.reach / 3 ? Math.max(end.effort, other.effort / 2) : end.effort;
                other.follow(point, distance);
            }
        }
        ends.add(rank, end);
        dropDuplicates();
        if (ends.size() > CAPACITY) {
            ends.remove(Collections.min(ends, Comparator.comparingDouble(other -> other.reach)));
        }
    }

    /** Notes the bottom of a funnel that needs no more searching, which cuts the reach of the ends near it. */
    public void close(Point bottom) {
        ends.forEach(end -> end.reach = Math.min(end.reach, distance(end.point, bottom)));
        dropDuplicates();
    }

    private void dropDuplicates() {
        ends.removeIf(end -> end.reach < SAME_PLACE * rootOfDimension);
    }

    /** Adds an end whose funnel may have one of some bottoms. */
    public void add(Point point, List<Point> bottoms) {
        add(point);
        for (End end : ends) {
            if (end.point.equals(point)) {
                bottoms.forEach(bottom -> end.reach = Math.min(end.reach, distance(point, bottom)));
            }
        }
        dropDuplicates();
    }

    /** Starts a search near the most promising leader. */
    public Attempt launch() {
        End leader = leader();
        List<Point> neighbours = neighbours(leader.point);
        Attempt differenceStep =
                neighbours.size() > 3 && random.nextDouble() < STEP_PROBABILITY ? differenceStep(neighbours) : null;
        leader.effort += differenceStep != null ? STEP_EFFORT : 1;
        return differenceStep != null ? differenceStep : fork(leader, neighbours);
    }

    /** A leader is promising if it is good, far from better ones, and has had little effort. */
    private End leader() {
        End leader = ends.get(0);
        double highest = 0;
        for (int rank = 0; rank < ends.size(); rank++) {
            End end = ends.get(rank);
            double promise = end.reach / Math.sqrt(1 + end.effort) / Math.sqrt(Math.sqrt(1 + rank));
            if (promise > highest) {
                highest = promise;
                leader = end;
            }
        }
        return leader;
    }

    /** Returns the nearest ends, with the point itself first. */
    private List<Point> neighbours(Point point) {
        List<Point> points = ends.stream().map(end -> end.point).toList();
        return Arrays.stream(Points.nearest(points, point, NEIGHBOURS, landscape.topology()))
                .mapToObj(points::get)
                .toList();
    }

    /** Starts in a cube around the leader, or around the mean of its funnel's best ends, which is often nearer. */
    private Attempt fork(End leader, List<Point> neighbours) {
        List<Point> near = neighbours.stream()
                .filter(point -> distance(point, leader.point) <= leader.reach / 2)
                .toList();
        near = Points.best(near, random.nextBoolean() ? 1 : 2 + random.nextInt(NEIGHBOURS - 1));
        double[] centre = new Weights(near.size()).mean(Points.positions(near));
        double side = leader.reach / rootOfDimension * Numbers.logUniform(random, SMALLEST, LARGEST);
        Model model = models.cma(Numbers.logUniform(random, 1, MAX_MULTIPLE));
        Group group = Group.start(landscape, model, Placement.near(centre, side, landscape.domain()));
        return new Attempt(group, FORK_GAIN_FACTOR, leader.point.cost());
    }

    /**
     * Where ripples are regular, the step from one optimum to another leads from a third to a fourth. This tries such
     * steps from the first point, and searches from the best trial point. Returns null if there is none.
     */
    private @Nullable Attempt differenceStep(List<Point> neighbours) {
        Point from = neighbours.get(0);
        List<double[]> trials = Stream.generate(() -> trial(neighbours))
                .limit(STEPS)
                .filter(x -> isNew(x, neighbours))
                .toList();
        Point best = landscape.evaluate(trials, landscape.domain()::contains).stream()
                .filter(point -> Double.isFinite(point.cost()))
                .min(Point.BEST_FIRST)
                .orElse(null);
        if (best == null) {
            return null;
        }
        Placement placement =
                Placement.near(best, START_SIZE * distance(from, best) / rootOfDimension, landscape.domain());
        return new Attempt(Group.start(landscape, models.elitistCma(1), placement), STEP_GAIN_FACTOR);
    }

    /** A step comes from two neighbours, or from one of the best ends anywhere and the nearest better one. */
    private double[] trial(List<Point> neighbours) {
        End linked = ends.get(random.nextInt(Math.min(ends.size(), LINKED)));
        List<Point> pair =
                linked.next != null && random.nextBoolean() ? List.of(linked.point, linked.next) : neighbours;
        int from = random.nextInt(pair.size());
        int to = (from + 1 + random.nextInt(pair.size() - 1)) % pair.size();
        double[] x = neighbours.get(0).coordinates();
        Arrays.setAll(x, i -> x[i] + (pair.get(to).get(i) - pair.get(from).get(i)));
        return x;
    }

    /** A trial point is no news if it is much nearer to a known end than the length of its step. */
    private boolean isNew(double[] trial, List<Point> neighbours) {
        double length = landscape.topology().distance(trial, ArenaPoint.view(neighbours.get(0)));
        return neighbours.stream()
                .allMatch(end -> landscape.topology().distance(trial, ArenaPoint.view(end)) > length / 3);
    }

    private double distance(Point a, Point b) {
        return landscape.topology().distance(a, b);
    }
}
