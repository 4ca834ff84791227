package org.multimodal.auto.internal.niching;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.HillValleyTest;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.eism.internal.Moments;

/**
 * Sorts points into basins, after Maree, Alderliesten, Thierens and Bosman's hill-valley clustering (2018). A point
 * joins the first of its nearest better ones with no hill between them. Many are tested at once, to fill batches.
 */
final class Clustering {
    private static final int BATCH = 24;

    /** The deviation of a cluster of one point, as a part of the usual distance between points. */
    private static final double LONE_DEVIATION = 0.1;

    private final Landscape<?> landscape;
    private final GlobalOptima optima;

    /** The known optima, and then the points, best first. */
    private final List<Point> nodes;

    private final int known;
    private final double spacing;
    private final int[] parents;
    private final List<Candidate> candidates = new ArrayList<>();
    private int next;

    /**
     * The points of a basin that holds no known optimum.
     *
     * @param best the best of them
     * @param deviation their spread along one axis, as a part of the range
     */
    record Cluster(Point best, double deviation) {}

    /** A point that is looking for a better one in its basin. */
    private final class Candidate {
        private final int node;
        private final int[] neighbours;
        private int tried;
        private HillValleyTest test;

        Candidate(int node) {
            this.node = node;
            this.neighbours = Points.nearest(
                    nodes.subList(0, node), nodes.get(node), landscape.domain().dimension() + 1, landscape.topology());
            this.test = testWith(neighbours[0]);
        }

        private HillValleyTest testWith(int other) {
            double distance = landscape.topology().distance(nodes.get(node), nodes.get(other));
            int testPoints = (int) Math.min(HillValleyTest.MAX_TEST_POINTS, 1 + distance / spacing);
            return new HillValleyTest(
                    nodes.get(node),
                    nodes.get(other),
                    testPoints,
                    optima.tolerance().global());
        }

        /** Takes the result of a step, and tells whether the point is settled. */
        boolean tell(Point point) {
            test.tell(point, landscape.topology());
            if (test.isSameBasin()) {
                parents[node] = neighbours[tried];
            } else if (test.hasHill() && ++tried < neighbours.length) {
                test = testWith(neighbours[tried]);
            }
            return test.isSameBasin() || test.hasHill();
        }
    }

    Clustering(Landscape<?> landscape, GlobalOptima optima, List<Point> bestFirst) {
        this.landscape = landscape;
        this.optima = optima;
        this.nodes = new ArrayList<>(optima.all());
        this.known = nodes.size();
        nodes.addAll(bestFirst);
        this.spacing = Math.pow(bestFirst.size(), -1.0 / landscape.domain().dimension());
        this.parents = IntStream.range(0, nodes.size()).toArray();
        this.next = Math.max(1, known);
    }

    boolean isDone() {
        return candidates.isEmpty() && next >= nodes.size();
    }

    List<Point> step() {
        while (candidates.size() < BATCH && next < nodes.size()) {
            candidates.add(new Candidate(next++));
        }
        List<Point> points = landscape.evaluate(
                candidates.stream().map(candidate -> candidate.test.ask()).toList(), x -> true);
        Iterator<Point> results = points.iterator();
        candidates.removeIf(candidate -> candidate.tell(results.next()));
        return points;
    }

    /** Returns the clusters, best first. */
    List<Cluster> clusters() {
        Map<Integer, List<double[]>> members = new LinkedHashMap<>();
        for (int node = known; node < nodes.size(); node++) {
            // A parent is better, so it already points at its root.
            parents[node] = parents[parents[node]];
            if (parents[node] >= known) {
                members.computeIfAbsent(parents[node], root -> new ArrayList<>())
                        .add(ArenaPoint.view(nodes.get(node)));
            }
        }
        return members.entrySet().stream()
                .map(entry -> new Cluster(nodes.get(entry.getKey()), deviation(entry.getValue())))
                .toList();
    }

    private double deviation(List<double[]> members) {
        double[] deviations = Moments.of(members, landscape.domain()).deviations();
        double spread = Math.sqrt(Numbers.dot(deviations, deviations) / deviations.length);
        return spread > 0 ? spread : LONE_DEVIATION * spacing;
    }
}
