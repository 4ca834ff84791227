package org.multimodal.common.internal.fitness;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Picks points that cover a front evenly. Each objective counts as a part of its range on the front. */
public final class Spread {
    /** The first side of the cells of a grid, and the factor by which it grows until few enough are occupied. */
    private static final double FINEST = 1e-5;

    private static final double COARSER = 1.3;

    private Spread() {}

    /** Returns the best entry in each objective, each once. The other objectives break ties, in their order. */
    static <T> List<Front.Entry<T>> ends(List<Front.Entry<T>> entries) {
        return IntStream.range(0, entries.isEmpty() ? 0 : entries.get(0).costs().length)
                .mapToObj(i -> Collections.min(
                        entries,
                        Comparator.<Front.Entry<T>>comparingDouble(entry -> entry.costs()[i])
                                .thenComparing(Front.Entry::costs, Arrays::compare)))
                .distinct()
                .toList();
    }

    /**
     * Returns so many members of a front, in their order: the ends, and then each time the farthest from all so far.
     */
    public static <T extends Phenotype<?, ?>> List<T> of(List<T> front, Optimize direction, int count) {
        if (count >= front.size()) {
            return front;
        }
        ObjectiveCosts costs = new ObjectiveCosts(direction);
        List<Front.Entry<Integer>> entries = IntStream.range(0, front.size())
                .mapToObj(k -> new Front.Entry<>(
                        k,
                        front.get(k).fitness(),
                        requireNonNull(costs.of(front.get(k).fitness()))))
                .toList();
        List<Front.Entry<Integer>> ends = ends(entries);
        double[][] places = places(entries);
        double[] gaps = new double[places.length];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        for (int k = 0; k < count; k++) {
            int next = k < ends.size() ? ends.get(k).item() : farthest(gaps);
            Arrays.setAll(gaps, j -> j == next ? -1 : Math.min(gaps[j], squaredDistance(places[j], places[next])));
        }
        return IntStream.range(0, gaps.length)
                .filter(k -> gaps[k] < 0)
                .mapToObj(front::get)
                .toList();
    }

    private static int farthest(double[] gaps) {
        return IntStream.range(0, gaps.length)
                .reduce((a, b) -> gaps[b] > gaps[a] ? b : a)
                .orElseThrow();
    }

    private static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /**
     * Returns so many entries, for a front too large for distances: the ends, one in each cell of a grid, and then the
     * latest.
     */
    static <T> Set<Front.Entry<T>> thinned(List<Front.Entry<T>> entries, int count) {
        double[][] places = places(entries);
        List<Front.Entry<T>> ends = ends(entries);
        Map<LongBuffer, Front.Entry<T>> cells = new HashMap<>();
        for (double side = FINEST; cells.isEmpty() || cells.size() + ends.size() > count; side *= COARSER) {
            double own = side;
            cells.clear();
            for (int k = 0; k < places.length; k++) {
                cells.put(
                        LongBuffer.wrap(Arrays.stream(places[k])
                                .mapToLong(part -> (long) (part / own))
                                .toArray()),
                        entries.get(k));
            }
        }
        Set<Front.Entry<T>> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        kept.addAll(ends);
        kept.addAll(cells.values());
        for (int k = entries.size() - 1; kept.size() < count; k--) {
            kept.add(entries.get(k));
        }
        return kept;
    }

    private static <T> double[][] places(List<Front.Entry<T>> entries) {
        double[][] places = new double[entries.size()][entries.get(0).costs().length];
        for (int i = 0; i < places[0].length; i++) {
            int objective = i;
            DoubleSummaryStatistics all = entries.stream()
                    .mapToDouble(entry -> entry.costs()[objective] / 2)
                    .summaryStatistics();
            double range = all.getMax() - all.getMin();
            for (int k = 0; k < places.length; k++) {
                places[k][i] = range > 0 ? (entries.get(k).costs()[i] / 2 - all.getMin()) / range : 0;
            }
        }
        return places;
    }
}
