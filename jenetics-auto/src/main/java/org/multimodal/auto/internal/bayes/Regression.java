package org.multimodal.auto.internal.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fits one Gaussian process after another to one quantity, on the scale on which that is smoothest. */
final class Regression {

    /**
     * The scales are log(c + y - min), with c these multiples of the median's distance from the least value. A small c
     * tames penalties and steep walls, and a large one leaves the values as they are.
     */
    private static final double[] OFFSETS = {100, 1, 0.2, 0.04};

    /** The kernel takes a step for each such part of the points that is new, but only so many at once. */
    private static final int STEPS_FOR_ALL = 50;

    private static final int MOST_STEPS = 12;

    private final Kernel kernel;
    private int learntFrom;

    Regression(boolean[] labels) {
        this.kernel = new Kernel(labels);
    }

    /** Returns the process through some costs, or null. The points are those of the costs, and then any under way. */
    @Nullable
    GaussianProcess ofCosts(List<double[]> points, double[] costs, int seen) {
        return fit(points, costs, seen, process -> likeliest(process, costs));
    }

    /** Returns the same for the excess over a limit, on a scale that keeps its sign. */
    @Nullable
    GaussianProcess ofExcess(List<double[]> points, double[] excess, int seen) {
        double size = median(Arrays.stream(excess).map(Math::abs).toArray()) + Double.MIN_NORMAL;
        double[] tamed = Arrays.stream(excess)
                .map(g -> Math.copySign(Math.log(size + Math.abs(g)) - Math.log(size), g))
                .toArray();
        return fit(points, tamed, seen, process -> process);
    }

    private @Nullable GaussianProcess fit(
            List<double[]> points, double[] values, int seen, UnaryOperator<GaussianProcess> rescale) {
        int steps = Math.min(MOST_STEPS, STEPS_FOR_ALL * (seen - learntFrom) / seen);
        learntFrom = steps > 0 ? seen : learntFrom;
        for (int step = 0; step < steps; step++) {
            GaussianProcess process = GaussianProcess.of(kernel, points.subList(0, values.length), values);
            if (process != null) {
                rescale.apply(process).teachTheKernel();
            }
        }
        GaussianProcess process = GaussianProcess.of(kernel, points, values);
        return process == null ? null : rescale.apply(process);
    }

    /**
     * A change of scale changes the likelihood by its derivative. The least value counts as the third least there, or
     * it alone would favour a small c.
     */
    private static GaussianProcess likeliest(GaussianProcess process, double[] costs) {
        double least = Arrays.stream(costs).min().orElseThrow();
        double[] rises = Arrays.stream(costs)
                .map(cost -> cost / 2 - least / 2)
                .filter(rise -> rise > 0)
                .toArray();
        double unit = rises.length == 0 ? 1 : median(rises);
        GaussianProcess likeliest = process;
        double highest = Double.NEGATIVE_INFINITY;
        for (double offset : OFFSETS) {
            double[] scaled = Arrays.stream(costs)
                    .map(cost -> Math.log(offset + Math.min((cost / 2 - least / 2) / unit, 1e12)))
                    .toArray();
            double[] sorted = scaled.clone();
            Arrays.sort(sorted);
            GaussianProcess other = process.through(scaled);
            double likelihood = other.likelihood()
                    - Arrays.stream(scaled).sum()
                    + sorted[0]
                    - sorted[Math.min(2, sorted.length - 1)];
            likeliest = likelihood > highest ? other : likeliest;
            highest = Math.max(highest, likelihood);
        }
        return likeliest;
    }

    private static double median(double[] values) {
        return Arrays.stream(values)
                .sorted()
                .skip(values.length / 2)
                .findFirst()
                .orElseThrow();
    }
}
