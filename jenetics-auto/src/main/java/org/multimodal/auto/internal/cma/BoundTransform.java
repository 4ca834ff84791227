package org.multimodal.auto.internal.cma;

import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/**
 * Maps all of space into a box, so that a strategy never meets a bound. Space is mirrored at the box's sides, and
 * squeezed by a parabola near them, which turns an optimum on a bound into a smooth one. The box spans 0 to 1.
 */
record BoundTransform(Box box) {
    private static final double MARGIN = 0.01;
    private static final double SPAN = 1 + 2 * MARGIN;

    /** Returns the coordinate in the box that a free one stands for. */
    double in(double free, int variable) {
        double part = free >= MARGIN && free <= 1 - MARGIN ? free : squeezed(free);
        double x = box.min(variable) + part * box.width(variable);
        return x > box.max(variable) ? box.max(variable) : x;
    }

    private static double squeezed(double free) {
        double turns = (free + MARGIN) / (2 * SPAN);
        double low = 2 * SPAN * Math.abs(turns - Math.rint(turns));
        double high = SPAN - low;
        if (low < 2 * MARGIN) {
            return low * low / (4 * MARGIN);
        }
        return high < 2 * MARGIN ? 1 - high * high / (4 * MARGIN) : low - MARGIN;
    }

    /** Returns the free coordinates of a point of the box that are nearest to a reference. */
    double[] out(double[] x, double[] reference) {
        double[] free = out(x);
        for (int i = 0; i < free.length; i++) {
            double turns = Math.rint((reference[i] + MARGIN) / (2 * SPAN));
            double mirror = 2 * SPAN * turns - MARGIN;
            if (turns != 0 || reference[i] < mirror) {
                free[i] = mirror + Math.copySign(free[i] + MARGIN, reference[i] - mirror);
            }
        }
        return free;
    }

    /** Returns the free coordinates of a point of the box that have not been mirrored. */
    double[] out(double[] x) {
        double[] free = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double part = box.width(i) == 0 ? 0.5 : Numbers.clamp((x[i] - box.min(i)) / box.width(i), 0, 1);
            if (part < MARGIN) {
                free[i] = Math.sqrt(4 * MARGIN * part) - MARGIN;
            } else {
                free[i] = part > 1 - MARGIN ? 1 + MARGIN - Math.sqrt(4 * MARGIN * (1 - part)) : part;
            }
        }
        return free;
    }
}
