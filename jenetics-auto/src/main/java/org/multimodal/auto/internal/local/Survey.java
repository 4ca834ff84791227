package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.multimodal.common.Arena;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;

/** A parabola along each axis through a point, from two far probes, which see past ripples. Lengths are in scales. */
final class Survey {
    /** The reach is drawn, so that runs with different seeds differ from the start. */
    private static final double LEAST_REACH = 0.17;

    private static final double GREATEST_REACH = 0.23;

    private final List<Point> points;
    private final double[] gradient;
    private final double[] bends;

    /** A parabola that is too flat for its vertex to lie within the longest step is made steeper. */
    Survey(Arena arena, Point centre, double[] scales, double longestStep) {
        int n = scales.length;
        double reach = arena.random().nextDouble(LEAST_REACH, GREATEST_REACH);
        Box box = Boxes.around(ArenaPoint.view(centre), i -> 2 * reach * scales[i], arena.bounds());
        List<double[]> probes = new ArrayList<>();
        for (int k = 0; k < 2 * n; k++) {
            double[] x = centre.coordinates();
            x[k % n] = k < n ? box.min(k) : box.max(k - n);
            probes.add(x);
        }
        this.points = arena.evaluate(probes);
        this.gradient = new double[n];
        this.bends = new double[n];
        for (int i = 0; i < n; i++) {
            double low = (box.min(i) - centre.get(i)) / scales[i];
            double high = (box.max(i) - centre.get(i)) / scales[i];
            double slope = (points.get(i).cost() - centre.cost()) / low;
            double bend = 2 * ((points.get(n + i).cost() - centre.cost()) / high - slope) / (high - low);
            if (Double.isFinite(bend)) {
                gradient[i] = slope - bend * low / 2;
                bends[i] = Math.max(Math.abs(bend), Math.abs(gradient[i]) / longestStep);
            }
        }
    }

    List<Point> points() {
        return points;
    }

    double[] gradient() {
        return gradient;
    }

    boolean isCurved() {
        return Arrays.stream(bends).anyMatch(bend -> bend > 0);
    }

    /** Returns the second derivatives times a factor. An axis that has shown none gets the largest. */
    double[] bends(double factor) {
        double largest = Arrays.stream(bends).max().orElseThrow();
        return Arrays.stream(bends)
                .map(bend -> factor * (bend > 0 ? bend : largest))
                .toArray();
    }
}
