package org.multimodal.auto.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Landscape;
import org.multimodal.common.internal.Numbers;
import org.multimodal.common.internal.Points;
import org.multimodal.common.internal.Sample;
import org.multimodal.eism.internal.Cloud;

/**
 * Sorts points into basins, after Maree, Alderliesten, Thierens and Bosman's hill-valley clustering (2018). A point
 * joins the first of its nearest better ones to which there is a passage. Many are tested at once, to fill batches.
 */
final class Clustering {
    private static final int BATCH = 24;

    /** The deviation of a cluster of one point, as a part of the usual distance between points. */
    private static final double LONE_DEVIATION = 0.1;

    private final Landscape<?> landscape;
    private final Summits summits;

    /** The known optima, and then the points, best first. */
    private final List<Point> nodes;

    private final int known;
    private final double spacing;
    private final int[] parents;
    private final List<Walker> walkers = new ArrayList<>();
    private int next;

    /**
     * The points of a basin that holds no known optimum.
     *
     * @param best the best of them
     * @param deviation their spread along one axis, as a part of the range
     */
    record Cluster(Point best, double deviation) {}

    /** A point that is looking for a better one in its basin. */
    private final class Walker {
        private final int node;
        private final int[] neighbours;
        private int tried;
        private Passage passage;

        Walker(int node) {
            this.node = node;
            this.neighbours = Points.nearest(
                    nodes.subList(0, node), nodes.get(node), landscape.domain().dimension() + 1, landscape.topology());
            this.passage = passageTo(neighbours[0]);
        }

        private Passage passageTo(int other) {
            double distance = landscape.topology().distance(nodes.get(node), nodes.get(other));
            int stops = (int) Math.min(Passage.MAX_STOPS, 1 + distance / spacing);
            return new Passage(
                    landscape,
                    nodes.get(node),
                    nodes.get(other),
                    stops,
                    summits.tolerance().global());
        }

        /** Takes the result of a step, and tells whether the point is settled. */
        boolean tell(Point point) {
            passage.tell(point);
            if (passage.isOpen()) {
                parents[node] = neighbours[tried];
            } else if (passage.isBlocked() && ++tried < neighbours.length) {
                passage = passageTo(neighbours[tried]);
            }
            return passage.isOpen() || passage.isBlocked();
        }
    }

    Clustering(Landscape<?> landscape, Summits summits, List<Point> bestFirst) {
        this.landscape = landscape;
        this.summits = summits;
        this.nodes = new ArrayList<>(summits.all());
        this.known = nodes.size();
        nodes.addAll(bestFirst);
        this.spacing = Math.pow(bestFirst.size(), -1.0 / landscape.domain().dimension());
        this.parents = IntStream.range(0, nodes.size()).toArray();
        this.next = Math.max(1, known);
    }

    boolean isDone() {
        return walkers.isEmpty() && next >= nodes.size();
    }

    List<Point> step() {
        while (walkers.size() < BATCH && next < nodes.size()) {
            walkers.add(new Walker(next++));
        }
        List<Point> points = landscape.evaluate(
                walkers.stream().map(walker -> walker.passage.ask()).toList(), x -> true);
        Iterator<Point> results = points.iterator();
        walkers.removeIf(walker -> walker.tell(results.next()));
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
                        .add(Sample.view(nodes.get(node)));
            }
        }
        return members.entrySet().stream()
                .map(entry -> new Cluster(nodes.get(entry.getKey()), deviation(entry.getValue())))
                .toList();
    }

    private double deviation(List<double[]> members) {
        double[] deviations = Cloud.of(members, landscape.domain()).deviations();
        double spread = Math.sqrt(Numbers.dot(deviations, deviations) / deviations.length);
        return spread > 0 ? spread : LONE_DEVIATION * spacing;
    }
}
