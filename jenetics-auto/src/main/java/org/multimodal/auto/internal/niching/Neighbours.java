package org.multimodal.auto.internal.niching;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.blocking.SubSearch;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.util.Numbers;

/**
 * Finds the optima next to the known ones, since good local optima tend to lie together. It walks from an optimum along
 * a straight line, over the first hill and into the next valley, whose basin is then searched.
 */
final class Neighbours implements SubSearch {
    /** A walk's first step, as a part of the ranges, and the factor from each distance to the next. */
    private static final double FIRST_STEP = 0.002;

    private static final double GROWTH = 1.3;

    /** The deviation of a valley, as a part of its distance. */
    private static final double DEVIATION = 0.08;

    private final Landscape<?> landscape;
    private final GlobalOptima optima;
    private final Basins basins;
    private final RandomGenerator random;

    /** How many walks each optimum has had. */
    private final Map<Point, Integer> walks = new HashMap<>();

    /** The cost of the run's best point when its basin was last searched. */
    private double searched = Double.POSITIVE_INFINITY;

    Neighbours(Landscape<?> landscape, GlobalOptima optima, Basins basins) {
        this.landscape = landscape;
        this.optima = optima;
        this.basins = basins;
        this.random = landscape.run().random();
    }

    boolean isReady() {
        return Double.isFinite(landscape.bestCost());
    }

    @Override
    public List<Point> step() {
        List<Point> members = basins.step(1);
        if (members != null) {
            return members;
        }
        Point best = requireNonNull(landscape.best());
        List<Point> known = optima.all();
        if (best.cost() < searched
                && (known.isEmpty()
                        || best.cost()
                                < known.get(0).cost() - optima.tolerance().global())) {
            searched = best.cost();
            basins.add(new Clustering.Cluster(best, FIRST_STEP));
            return List.of(best);
        }
        List<Point> origins = known.isEmpty() ? List.of(best) : List.copyOf(known);
        walks.keySet().retainAll(new HashSet<>(origins));
        Point origin = origins.get(IntStream.range(0, origins.size())
                .boxed()
                .min(Comparator.comparingDouble(rank -> (1.0 + walks.getOrDefault(origins.get(rank), 0)) * (1 + rank)))
                .orElseThrow());
        return walk(origin, direction(walks.merge(origin, 1, Integer::sum) - 1, origins));
    }

    /**
     * Both ways along each axis come first. Then ways that lead from one optimum to another alternate with random ones.
     */
    private double[] direction(int walk, List<Point> known) {
        Box domain = landscape.domain();
        double[] way = new double[domain.dimension()];
        if (walk < 2 * way.length) {
            way[walk / 2] = walk % 2 == 0 ? 1 : -1;
            return way;
        }
        Point from = known.get(random.nextInt(known.size()));
        Point to = known.get(random.nextInt(known.size()));
        Arrays.setAll(
                way,
                i -> walk % 2 == 0 && landscape.topology().distance(from, to) > 0
                        ? (to.get(i) - from.get(i)) / domain.width(i)
                        : random.nextGaussian());
        Numbers.scale(way, 1 / Math.sqrt(Numbers.dot(way, way)));
        return way;
    }

    private List<Point> walk(Point origin, double[] direction) {
        List<Point> path = new ArrayList<>(List.of(origin));
        double distance = FIRST_STEP * Numbers.logUniform(random, 1, GROWTH);
        boolean ended = false;
        while (!ended && valley(path, false) == null) {
            List<double[]> batch = new ArrayList<>();
            while (!ended && batch.size() < Gate.MIN_TASKS) {
                double[] x = along(origin, direction, distance);
                distance *= GROWTH;
                ended = distance > 2 || !landscape.domain().contains(x);
                batch.add(landscape.domain().clamp(x));
            }
            path.addAll(landscape.evaluate(batch, x -> true));
        }
        Point valley = valley(path, true);
        if (valley != null) {
            basins.add(new Clustering.Cluster(
                    valley, DEVIATION * landscape.topology().distance(origin, valley)));
        }
        return path;
    }

    private double[] along(Point origin, double[] direction, double distance) {
        double[] x = origin.coordinates();
        Arrays.setAll(
                x, i -> x[i] + distance * direction[i] * landscape.domain().width(i));
        return x;
    }

    /** Returns the first point of a path that is better than the one before and no worse than the next, if any. */
    static @Nullable Point valley(List<Point> path, boolean complete) {
        for (int k = 1; k < path.size(); k++) {
            if (path.get(k).isBetterThan(path.get(k - 1))
                    && (k + 1 < path.size() ? !path.get(k + 1).isBetterThan(path.get(k)) : complete)) {
                return path.get(k);
            }
        }
        return null;
    }
}
