package org.multimodal.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How much each variable matters, from a sum of one step function for each that is fitted to a sample by backfitting.
 */
final class Importance {
    private static final int ROUNDS = 20;

    /** An effect counts as if so many more points had shown none. */
    private static final double PRIOR = 1;

    private Importance() {}

    /** Returns each variable's share of the effects, by their standard deviation. All are 0 if nothing varies. */
    static double[] of(List<Variable> variables, List<Sample.Point> points) {
        int steps = Math.max(3, Math.min(10, points.size() / (4 * variables.size())));
        int[][] bins = new int[variables.size()][points.size()];
        double[][] effects = new double[variables.size()][];
        for (int i = 0; i < bins.length; i++) {
            Variable variable = variables.get(i);
            int most = variable.labels().isEmpty() ? steps : 64;
            int place = i;
            Arrays.setAll(bins[i], k -> variable.bin(points.get(k).values()[place], most));
            effects[i] = new double[variable.bins(most)];
        }
        double[] rest = centred(points);
        double[] sizes = new double[bins.length];
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.setAll(sizes, i -> refit(bins[i], effects[i], rest));
        }
        double sum = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).map(size -> sum > 0 ? size / sum : 0).toArray();
    }

    /** A few huge values, such as penalties, must not decide alone. So the outer ones are cut. */
    private static double[] centred(List<Sample.Point> points) {
        double[] sorted =
                points.stream().mapToDouble(Sample.Point::number).sorted().toArray();
        double low = sorted[sorted.length / 50];
        double high = sorted[sorted.length - 1 - sorted.length / 50];
        double[] cut = points.stream()
                .mapToDouble(point -> high > low ? Math.max(0, Math.min(1, (point.number() - low) / (high - low))) : 0)
                .toArray();
        double mean = Arrays.stream(cut).average().orElseThrow();
        return Arrays.stream(cut).map(value -> value - mean).toArray();
    }

    /** Fits one variable's effects to what the others leave, and returns their spread beyond what chance would give. */
    private static double refit(int[] bins, double[] effects, double[] rest) {
        double[] sums = new double[effects.length];
        int[] counts = new int[effects.length];
        double squares = 0;
        for (int k = 0; k < rest.length; k++) {
            squares += rest[k] * rest[k];
            if (bins[k] >= 0) {
                rest[k] += effects[bins[k]];
                sums[bins[k]] += rest[k];
                counts[bins[k]]++;
            }
        }
        int active = Arrays.stream(counts).sum();
        if (active == 0) {
            return 0;
        }
        // What sets the points with an active variable apart from the others is the effect of its parent.
        double level = active < rest.length ? Arrays.stream(sums).sum() / active : 0;
        Arrays.setAll(effects, b -> (sums[b] - counts[b] * level) / (counts[b] + PRIOR));
        Arrays.setAll(rest, k -> bins[k] < 0 ? rest[k] : rest[k] - effects[bins[k]]);
        int[] met = IntStream.range(0, counts.length).filter(b -> counts[b] > 0).toArray();
        double mean = Arrays.stream(met).mapToDouble(b -> effects[b]).average().orElseThrow();
        double noise = squares / rest.length;
        return Math.sqrt(Math.max(
                0,
                Arrays.stream(met)
                        .mapToDouble(b -> Math.pow(effects[b] - mean, 2) - noise / (counts[b] + PRIOR))
                        .average()
                        .orElseThrow()));
    }
}
