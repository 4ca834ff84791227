package org.multimodal.benchmarks.fronts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The exact hypervolume, by slices along the last objective. It shares no code with the search that it judges. */
final class DominatedVolume {
    private DominatedVolume() {}

    /** Returns the volume that some points dominate, up to a reference that is the same in each objective. */
    static double of(List<double[]> points, double reference) {
        return points.isEmpty() ? 0 : volume(points, points.get(0).length, reference);
    }

    private static double volume(List<double[]> points, int m, double reference) {
        if (m == 1) {
            return reference - points.stream().mapToDouble(p -> p[0]).min().orElse(reference);
        }
        List<double[]> sorted = points.stream()
                .sorted(Comparator.comparingDouble(p -> p[m - 1]))
                .toList();
        List<double[]> below = new ArrayList<>();
        double volume = 0;
        for (double[] p : sorted) {
            if (below.stream().noneMatch(q -> covers(q, p, m - 1))) {
                volume += (reference - p[m - 1]) * exclusive(p, below, m - 1, reference);
                below.removeIf(q -> covers(p, q, m - 1));
                below.add(p);
            }
        }
        return volume;
    }

    /** What a point adds is its own box less the others' parts within that (While, Bradstreet and Barone, 2012). */
    private static double exclusive(double[] p, List<double[]> others, int m, double reference) {
        List<double[]> within = new ArrayList<>();
        for (double[] q : others) {
            double[] part = new double[m];
            Arrays.setAll(part, i -> Math.max(p[i], q[i]));
            if (!isCovered(part, within, m)) {
                within.removeIf(other -> covers(part, other, m));
                within.add(part);
            }
        }
        return IntStream.range(0, m).mapToDouble(i -> reference - p[i]).reduce(1, (a, b) -> a * b)
                - volume(within, m, reference);
    }

    private static boolean isCovered(double[] p, List<double[]> others, int m) {
        for (double[] q : others) {
            if (covers(q, p, m)) {
                return true;
            }
        }
        return false;
    }

    private static boolean covers(double[] a, double[] b, int m) {
        for (int i = 0; i < m; i++) {
            if (a[i] > b[i]) {
                return false;
            }
        }
        return true;
    }
}
