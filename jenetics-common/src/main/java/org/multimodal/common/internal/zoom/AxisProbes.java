package org.multimodal.common.internal.zoom;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.util.Numbers;

/**
 * Moves one variable of the best point at a time, by any distance between the window's size and the whole range. Where
 * variables are nearly independent this hops from basin to basin. Probes get more room while they succeed.
 */
final class AxisProbes {
    private static final double LEAST_SHARE = 0.15;
    private static final double SHARE_AFTER_SUCCESS = 0.6;
    /** Distances, as fractions of the range. Shorter steps are the window's job. */
    private static final double SHORTEST = 0.01;

    private static final double SHORTEST_IN_A_WIDE_WINDOW = 0.25;
    private static final int PATIENCE_PER_VARIABLE = 30;

    private final Space space;
    private final double[] ranges;
    private double share = LEAST_SHARE;
    private long made;
    private long madeAtSuccess;
    private int axis;

    AxisProbes(Space space, double[] ranges) {
        this.space = space;
        this.ranges = ranges;
    }

    /** Returns how many of some places should go to probes, rounded at random. */
    int shareOf(int places) {
        return (int) (share * places + space.random().nextDouble());
    }

    /** Returns probes along one axis after the other, none shorter than half of {@code near}. */
    List<double[]> draw(Point best, IntToDoubleFunction near, int count) {
        RandomGenerator random = space.random();
        Box bounds = space.bounds();
        List<double[]> probes = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            axis = (axis + 1) % ranges.length;
            double shortest =
                    Numbers.clamp(near.applyAsDouble(axis) / ranges[axis] / 2, SHORTEST, SHORTEST_IN_A_WIDE_WINDOW);
            double[] x = best.coordinates();
            x[axis] += ranges[axis] * Numbers.logUniform(random, shortest, 1) * (random.nextBoolean() ? 1 : -1);
            if (!(x[axis] >= bounds.min(axis) && x[axis] <= bounds.max(axis))) {
                x[axis] = bounds.min(axis) + random.nextDouble() * bounds.width(axis);
            }
            probes.add(x);
        }
        return probes;
    }

    void learn(Point best, List<Point> probes) {
        for (Point probe : probes) {
            made++;
            if (probe.isBetterThan(best)) {
                share = SHARE_AFTER_SUCCESS;
                madeAtSuccess = made;
            } else {
                share += (LEAST_SHARE - share) / (10.0 * ranges.length);
            }
        }
    }

    /** Tells whether probes have failed for longer than they had been succeeding. */
    boolean areSpent() {
        return made - madeAtSuccess >= (long) PATIENCE_PER_VARIABLE * ranges.length + madeAtSuccess;
    }
}
