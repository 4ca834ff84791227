package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;

/** A parabola along each axis through a point, from two far probes, which see past ripples. Lengths are in scales. */
public final class Survey {
    /** The reach is drawn, so that runs with different seeds differ from the start. */
    private static final double LEAST_REACH = 0.17;

    private static final double GREATEST_REACH = 0.23;

    private final double[] gradient;
    private final double[] bends;

    /** Fits the probes. A parabola that is too flat for its vertex to lie within the longest step is made steeper. */
    Survey(Solution centre, List<Solution> probes, double[] scales, double longestStep) {
        int n = scales.length;
        this.gradient = new double[n];
        this.bends = new double[n];
        for (int i = 0; i < n; i++) {
            double low = (probes.get(i).x()[i] - centre.x()[i]) / scales[i];
            double high = (probes.get(n + i).x()[i] - centre.x()[i]) / scales[i];
            double slope = (probes.get(i).cost() - centre.cost()) / low;
            double bend = 2 * ((probes.get(n + i).cost() - centre.cost()) / high - slope) / (high - low);
            if (Double.isFinite(bend)) {
                gradient[i] = slope - bend * low / 2;
                bends[i] = Math.max(Math.abs(bend), Math.abs(gradient[i]) / longestStep);
            }
        }
    }

    /** Returns the lower probe of each axis, and then the upper ones. */
    public static List<double[]> probes(Subspace space, double[] centre, double[] scales, RandomGenerator random) {
        int n = scales.length;
        double reach = random.nextDouble(LEAST_REACH, GREATEST_REACH);
        Box box = Boxes.around(centre, i -> 2 * Math.max(space.grain(i, 0), reach * scales[i]), space.box());
        List<double[]> probes = new ArrayList<>();
        for (int k = 0; k < 2 * n; k++) {
            double[] x = centre.clone();
            x[k % n] = k < n ? box.min(k) : box.max(k - n);
            probes.add(x);
        }
        return probes;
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
