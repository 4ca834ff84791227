package org.multimodal.auto.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Numbers all points of a small discrete space. Points that differ only in idle variables are one point.
 *
 * <p>The points are the paths through a decision diagram, which has a layer of edges for each variable. Paths meet in a
 * node where they leave the same later variables idle. Without conditions the diagram is a chain, and a point's values
 * are the digits of its number in mixed radices.
 */
public final class Enumeration {
    /** A space with more points is not numbered. */
    public static final int MOST_POINTS = 1 << 21;

    private final Space<?> space;

    /** The node in which all paths end. */
    private final Node end;

    private final double size;

    private static final class Node {
        private final List<Edge> incoming = new ArrayList<>();
        private double paths;
    }

    /** Stands for so many consecutive values of the variable in a place, from the given one on. */
    private record Edge(Node from, int place, double first, double count) {
        double paths() {
            return from.paths * count;
        }
    }

    public Enumeration(Space<?> space) {
        this.space = space;
        this.end = diagram();
        double product = end.paths;
        for (Permutation permutation : space.permutations()) {
            for (int k = 0; k < permutation.used(); k++) {
                product *= permutation.size() - k;
            }
        }
        this.size = product > MOST_POINTS ? Double.POSITIVE_INFINITY : product;
    }

    /** Returns the last node, or one with infinitely many paths as soon as there are too many. */
    private Node diagram() {
        Node start = new Node();
        start.paths = 1;
        Map<BitSet, Node> layer = Map.of(new BitSet(), start);
        for (int place : space.conditions().parentsFirst(space.free(variable -> true))) {
            layer = nextLayer(layer, place);
            if (layer.values().stream().mapToDouble(node -> node.paths).sum() > MOST_POINTS) {
                start.paths = Double.POSITIVE_INFINITY;
                return start;
            }
        }
        return layer.values().iterator().next();
    }

    /** A node of a layer is known by the later variables that are idle. */
    private Map<BitSet, Node> nextLayer(Map<BitSet, Node> layer, int place) {
        Variable variable = space.variable(place);
        List<Conditions.Range> ranges = space.conditions().ranges(place, space);
        List<Conditions.Range> ifIdle = List.of(new Conditions.Range(0, 1, new BitSet()));
        Map<BitSet, Node> next = new LinkedHashMap<>();
        layer.forEach((idle, from) -> {
            for (Conditions.Range range : idle.get(place) ? ifIdle : ranges) {
                BitSet later = (BitSet) idle.clone();
                later.clear(place);
                later.or(range.idle());
                Node to = next.computeIfAbsent(later, none -> new Node());
                Edge edge = new Edge(from, place, variable.min() + range.first(), range.count());
                to.incoming.add(edge);
                to.paths += edge.paths();
            }
        });
        return next;
    }

    /** Returns the number of points, or infinity if that exceeds {@link #MOST_POINTS}. */
    public double size() {
        return size;
    }

    /** Returns the point with a number from 0 to below the size. */
    public double[] point(long number) {
        double[] x = new double[space.dimension()];
        Arrays.setAll(x, i -> space.variable(i).min());
        followPath(number % (long) end.paths, x);
        long rest = number / (long) end.paths;
        for (Permutation permutation : space.permutations()) {
            int from = permutation.from();
            IntStream.range(0, permutation.size()).forEach(k -> x[from + k] = k);
            for (int k = 0; k < permutation.used(); k++) {
                int count = permutation.size() - k;
                Permutation.swap(x, from + k, from + k + (int) (rest % count));
                rest /= count;
            }
        }
        return x;
    }

    /** Walks the path with a number backwards, and sets the values on it. */
    private void followPath(long number, double[] x) {
        long rest = number;
        Node node = end;
        while (!node.incoming.isEmpty()) {
            int k = 0;
            while (rest >= (long) node.incoming.get(k).paths()) {
                rest -= (long) node.incoming.get(k++).paths();
            }
            Edge edge = node.incoming.get(k);
            x[edge.place()] = edge.first() + (double) (rest % (long) edge.count());
            rest /= (long) edge.count();
            node = edge.from();
        }
    }
}
