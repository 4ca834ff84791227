package org.multimodal.common.internal.geometry;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Point;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/** Statistics of a set of points. */
public final class Points {
    private Points() {}

    /** Returns the point of an evaluated phenotype. */
    public static Point of(Phenotype<DoubleGene, ?> phenotype, Encoding encoding, Ranking ranking) {
        return new ArenaPoint(encoding.decode(phenotype.genotype()), ranking.cost(phenotype.fitness()), phenotype);
    }

    /** Returns the points' own coordinate arrays, to be read only. */
    public static List<double[]> positions(List<Point> points) {
        List<double[]> positions = new ArrayList<>(points.size());
        points.forEach(point -> positions.add(ArenaPoint.view(point)));
        return positions;
    }

    public static double[] mean(List<double[]> points) {
        // Summing offsets from one of the points keeps the digits that tell a collapsed population apart.
        double[] origin = points.get(0);
        double[] mean = new double[origin.length];
        for (double[] x : points) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += x[i] - origin[i];
            }
        }
        Arrays.setAll(mean, i -> origin[i] + mean[i] / points.size());
        return mean;
    }

    /** Returns the median cost, with NaN counted as worst. */
    public static double medianCost(List<Point> points) {
        double[] costs = costs(points);
        Arrays.sort(costs);
        return costs.length == 0 ? Double.NaN : costs[costs.length / 2];
    }

    /** Returns the indices of the points, best first. */
    public static int[] order(List<Point> points) {
        return Numbers.order(costs(points));
    }

    private static double[] costs(List<Point> points) {
        double[] costs = new double[points.size()];
        for (int k = 0; k < costs.length; k++) {
            costs[k] = points.get(k).cost();
        }
        return costs;
    }

    /** Returns the indices of up to so many points that are nearest to another, nearest first. */
    public static int[] nearest(List<Point> points, Point to, int most, Topology topology) {
        int count = Math.min(most, points.size());
        int[] nearest = new int[count];
        double[] distances = new double[count];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int index = 0; index < points.size(); index++) {
            double distance = topology.distance(points.get(index), to);
            for (int k = count - 1; k >= 0 && distance < distances[k]; k--) {
                if (k + 1 < count) {
                    nearest[k + 1] = nearest[k];
                    distances[k + 1] = distances[k];
                }
                nearest[k] = index;
                distances[k] = distance;
            }
        }
        return nearest;
    }

    /** Returns a new list of the best points, best first. */
    public static List<Point> best(List<Point> points, int count) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(Point.BEST_FIRST);
        sorted.subList(Math.min(count, sorted.size()), sorted.size()).clear();
        return sorted;
    }
}
