package org.multimodal.common.internal.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.multimodal.common.Box;

/** Ways to place a box in another. */
public final class Boxes {
    private Boxes() {}

    /** Returns the box with the given sides around a centre, cut to the size of the bounds and slid inside them. */
    public static Box around(double[] centre, IntToDoubleFunction side, Box bounds) {
        double[] min = new double[centre.length];
        double[] max = new double[centre.length];
        for (int i = 0; i < centre.length; i++) {
            double width = Math.min(side.applyAsDouble(i), bounds.width(i));
            min[i] = Math.max(bounds.min(i), Math.min(centre[i] - width / 2, bounds.max(i) - width));
            max[i] = Math.min(bounds.max(i), Math.max(centre[i] + width / 2, bounds.min(i) + width));
        }
        return Box.of(min, max);
    }

    /** Returns a box whose sides are a fraction of the bounds', placed uniformly and wholly inside them. */
    public static Box anywhere(Box bounds, double fraction, RandomGenerator random) {
        double[] centre = new double[bounds.dimension()];
        for (int i = 0; i < centre.length; i++) {
            centre[i] = bounds.min(i) + bounds.width(i) * (fraction / 2 + (1 - fraction) * random.nextDouble());
        }
        return around(centre, i -> fraction * bounds.width(i), bounds);
    }

    /** Mirrors a coordinate at the bound that it has crossed. Unlike clamping, this leaves no plateau outside. */
    public static double reflect(double value, int variable, Box bounds) {
        double min = bounds.min(variable);
        double max = bounds.max(variable);
        return value < min
                ? Math.min(max, min + (min - value))
                : value > max ? Math.max(min, max - (value - max)) : value;
    }

    public static double[] centre(Box box) {
        double[] centre = new double[box.dimension()];
        Arrays.setAll(centre, i -> box.min(i) + box.width(i) / 2);
        return centre;
    }

    /** Returns the least box that holds some points. */
    public static Box hull(List<double[]> points) {
        double[] min = points.get(0).clone();
        double[] max = points.get(0).clone();
        for (double[] x : points) {
            Arrays.setAll(min, i -> Math.min(min[i], x[i]));
            Arrays.setAll(max, i -> Math.max(max[i], x[i]));
        }
        return Box.of(min, max);
    }
}
