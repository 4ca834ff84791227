package org.multimodal.auto.internal.archive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Topology;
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
    /** A fork has up to this multiple of the usual population. */
    private static final double MAX_MULTIPLE = 3;

    /** The side of the cube in which a search starts after a difference step, as a part of that step. */
    private static final double START_SIZE = 0.1;

    private static final double FORK_GAIN_FACTOR = 5;
    private static final double STEP_GAIN_FACTOR = 30;

    /** A difference step costs about this part of a fork. */
    private static final double STEP_EFFORT = 0.3;

    private final Box domain;
    private final Topology topology;
    private final RandomGenerator random;
    private final double rootOfDimension;

    /** Best first. */
    private final List<End> ends = new ArrayList<>();

    private static final class End {
        private final Solution point;

        /** The distance to the nearest better end. */
        private double reach;

        private double effort;

        /** The nearest better end. */
        private @Nullable Solution next;

        End(Solution point, double reach) {
            this.point = point;
            this.reach = reach;
        }

        void follow(Solution better, double distance) {
            if (distance < reach) {
                reach = distance;
                next = better;
            }
        }
    }

    /**
     * Where to search next.
     *
     * @param trials points to evaluate first, of which the search starts at the best; there may be none
     * @param box from that best point, if there is one, to the box of the first draws
     * @param multiple the size of the population, as a multiple of the usual one
     * @param gainFactor how many times the spread of its costs the search is trusted to gain yet
     * @param goal a cost that it must be able to beat before the best of the run is asked of it
     */
    public record Plan(
            List<double[]> trials, Function<double[], Box> box, double multiple, double gainFactor, double goal) {}

    public Funnels(Box domain, RandomGenerator random) {
        this.domain = domain;
        this.topology = new Topology(domain, false);
        this.random = random;
        this.rootOfDimension = Math.sqrt(domain.dimension());
    }

    public boolean isEmpty() {
        return ends.isEmpty();
    }

    public void add(Solution point) {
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
    public void close(Solution bottom) {
        ends.forEach(end -> end.reach = Math.min(end.reach, distance(end.point, bottom)));
        dropDuplicates();
    }

    private void dropDuplicates() {
        ends.removeIf(end -> end.reach < SAME_PLACE * rootOfDimension);
    }

    /** Adds an end whose funnel may have one of some bottoms. */
    public void add(Solution point, List<Solution> bottoms) {
        add(point);
        for (End end : ends) {
            if (end.point.equals(point)) {
                bottoms.forEach(bottom -> end.reach = Math.min(end.reach, distance(point, bottom)));
            }
        }
        dropDuplicates();
    }

    /** Plans a search near the most promising leader. */
    public Plan plan() {
        End leader = leader();
        List<Solution> neighbours = neighbours(leader.point);
        List<double[]> trials = neighbours.size() > 3 && random.nextDouble() < STEP_PROBABILITY
                ? differenceSteps(neighbours)
                : List.of();
        leader.effort += trials.isEmpty() ? 1 : STEP_EFFORT;
        return trials.isEmpty()
                ? fork(leader, neighbours)
                : new Plan(
                        trials,
                        x -> cube(x, START_SIZE * topology.distance(leader.point.x(), x) / rootOfDimension),
                        1,
                        STEP_GAIN_FACTOR,
                        Double.POSITIVE_INFINITY);
    }

    private Box cube(double[] centre, double side) {
        return Boxes.around(centre, i -> side * domain.width(i), domain);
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
    private List<Solution> neighbours(Solution point) {
        double[] distances =
                ends.stream().mapToDouble(end -> distance(end.point, point)).toArray();
        return Arrays.stream(Numbers.order(distances))
                .limit(NEIGHBOURS)
                .mapToObj(k -> ends.get(k).point)
                .toList();
    }

    /** Starts in a cube around the leader, or around the mean of its funnel's best ends, which is often nearer. */
    private Plan fork(End leader, List<Solution> neighbours) {
        List<Solution> near = neighbours.stream()
                .filter(point -> distance(point, leader.point) <= leader.reach / 2)
                .toList();
        near = Solution.best(near, random.nextBoolean() ? 1 : 2 + random.nextInt(NEIGHBOURS - 1));
        double[] centre =
                new Weights(near.size()).mean(near.stream().map(Solution::x).toList());
        double side = leader.reach / rootOfDimension * Numbers.logUniform(random, SMALLEST, LARGEST);
        return new Plan(
                List.of(),
                any -> cube(centre, side),
                Numbers.logUniform(random, 1, MAX_MULTIPLE),
                FORK_GAIN_FACTOR,
                leader.point.cost());
    }

    /**
     * Where ripples are regular, the step from one optimum to another leads from a third to a fourth. This returns the
     * ends of such steps from the first point.
     */
    private List<double[]> differenceSteps(List<Solution> neighbours) {
        return Stream.generate(() -> trial(neighbours))
                .limit(STEPS)
                .filter(x -> domain.contains(x) && isNew(x, neighbours))
                .toList();
    }

    /** A step comes from two neighbours, or from one of the best ends anywhere and the nearest better one. */
    private double[] trial(List<Solution> neighbours) {
        End linked = ends.get(random.nextInt(Math.min(ends.size(), LINKED)));
        List<Solution> pair =
                linked.next != null && random.nextBoolean() ? List.of(linked.point, linked.next) : neighbours;
        int from = random.nextInt(pair.size());
        int to = (from + 1 + random.nextInt(pair.size() - 1)) % pair.size();
        double[] x = neighbours.get(0).x().clone();
        Arrays.setAll(x, i -> x[i] + (pair.get(to).x()[i] - pair.get(from).x()[i]));
        return x;
    }

    /** A trial point is no news if it is much nearer to a known end than the length of its step. */
    private boolean isNew(double[] trial, List<Solution> neighbours) {
        double length = topology.distance(trial, neighbours.get(0).x());
        return neighbours.stream().allMatch(end -> topology.distance(trial, end.x()) > length / 3);
    }

    private double distance(Solution a, Solution b) {
        return topology.distance(a.x(), b.x());
    }
}
