package org.multimodal.auto.internal.local;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.util.Numbers;

/** Moves single variables of the best point by long steps, and keeps all that gain. */
public final class AxisJumps {
    /** They count as gaining while about this part of them does. */
    private static final double GAINING = 0.01;

    private static final double LEAST_STEP = 0.03;
    private static final double MEMORY = 200;

    private final Landscape<?> landscape;
    private final RandomGenerator random;
    private double rate;

    public AxisJumps(Landscape<?> landscape) {
        this.landscape = landscape;
        this.random = landscape.run().random();
    }

    public List<Point> step(int width) {
        Point base = requireNonNull(landscape.best());
        Box domain = landscape.domain();
        int[] axes = random.ints(Math.max(width, Gate.MIN_TASKS), 0, domain.dimension())
                .toArray();
        List<Point> points = landscape.evaluate(
                Arrays.stream(axes)
                        .mapToObj(i -> jump(base.coordinates(), i, domain))
                        .toList(),
                x -> true);
        double[] joined = base.coordinates();
        int gains = 0;
        for (int k = 0; k < axes.length; k++) {
            boolean gained = points.get(k).isBetterThan(base);
            rate += ((gained ? 1 : 0) - rate) / MEMORY;
            if (gained) {
                gains++;
                joined[axes[k]] = points.get(k).get(axes[k]);
            }
        }
        if (gains > 1) {
            points.addAll(landscape.evaluate(List.of(joined), x -> true));
        }
        return points;
    }

    /** Half of the jumps go anywhere. The others are steps, which may end on a bound. */
    private double[] jump(double[] x, int i, Box domain) {
        double stepped = Numbers.clamp(
                x[i] + domain.width(i) * Numbers.logUniform(random, LEAST_STEP, 2) * random.nextGaussian(),
                domain.min(i),
                Math.nextDown(domain.max(i)));
        x[i] = random.nextBoolean() && stepped != x[i]
                ? stepped
                : domain.min(i) + random.nextDouble() * domain.width(i);
        return x;
    }

    public boolean areGaining() {
        return rate > GAINING;
    }
}
