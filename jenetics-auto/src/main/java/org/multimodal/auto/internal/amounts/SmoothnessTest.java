package org.multimodal.auto.internal.amounts;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;

/**
 * Tells whether a gradient is worth its price. A smooth fitness bends alike over a short and over a tiny step. One with
 * kinks or steps is straight or flat over the tiny one, and one with noise or ripples bends far more there.
 */
final class SmoothnessTest extends Iterative {
    /** As parts of the ranges. Over the tiny step, rounding still leaves a second difference some digits. */
    private static final double SHORT = 1e-2;

    private static final double TINY = 1e-5;

    /** The two bends count as alike within this factor. */
    private static final double ALIKE = 2;

    /** The first verdict that so many directions give holds. */
    private static final int VOTES = 2;

    private final Context context;
    private final Subspace view;
    private int alike;
    private int unlike;

    SmoothnessTest(Context context, Subspace view) {
        this.context = context;
        this.view = view;
    }

    @Override
    protected void iterate(int wanted) {
        double[] base = context.bestOrDrawn();
        double[] u = view.project(base);
        double[] signs = context.random().doubles(u.length, -1, 1).toArray();
        List<double[]> points = DoubleStream.of(0, SHORT, -SHORT, TINY, -TINY)
                .mapToObj(step -> view.lift(moved(u, signs, step), base))
                .toList();
        evaluate(points, met -> {
            double[] f = Solution.costs(met);
            double ratio = (f[1] + f[2] - 2 * f[0]) / (SHORT * SHORT) / ((f[3] + f[4] - 2 * f[0]) / (TINY * TINY));
            if (ratio > 1 / ALIKE && ratio < ALIKE) {
                alike++;
            } else {
                unlike++;
            }
        });
    }

    /** A bound would bend the line, so a variable near one stays where it is. */
    private double[] moved(double[] u, double[] direction, double step) {
        Box box = view.box();
        return IntStream.range(0, u.length)
                .mapToDouble(i -> Math.min(u[i] - box.min(i), box.max(i) - u[i]) < SHORT * box.width(i)
                        ? u[i]
                        : u[i] + step * direction[i] * box.width(i))
                .toArray();
    }

    boolean hasFoundItSmooth() {
        return alike == VOTES;
    }

    @Override
    public boolean isOver() {
        return alike == VOTES || unlike == VOTES;
    }
}
