package org.multimodal.auto.internal.constraints;

import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/** Steps in a box, in units of each variable's scale. */
final class Steps {
    private final Subspace space;
    private final Box box;
    private final double[] scales;

    Steps(Subspace space, double[] scales) {
        this.space = space;
        this.box = space.box();
        this.scales = scales;
    }

    int count() {
        return scales.length;
    }

    double[] moved(double[] x, double[] way, double length) {
        return box.clamp(IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] + length * way[i] * scales[i])
                .toArray());
    }

    double[] way(double[] from, double[] to) {
        return IntStream.range(0, from.length)
                .mapToDouble(i -> (to[i] - from[i]) / scales[i])
                .toArray();
    }

    /** Returns the ways that stay within the bounds, and within a length along each axis. */
    Box reach(double[] x, double length) {
        return Box.of(
                IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.max(-length, (box.min(i) - x[i]) / scales[i]))
                        .toArray(),
                IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.min(length, (box.max(i) - x[i]) / scales[i]))
                        .toArray());
    }

    /**
     * Returns a point a short step along each axis, towards the middle of its range. A whole number moves by at least
     * 1.
     */
    List<double[]> probes(double[] x, double step) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> {
                    double length = Math.max(
                            step * Numbers.clamp(Math.abs(x[i]), 0.05 * scales[i], scales[i]),
                            Math.max(space.grain(i, x[i]), 1e3 * Math.ulp(x[i])));
                    double[] probe = x.clone();
                    probe[i] += x[i] - box.min(i) < box.width(i) / 2 ? length : -length;
                    return probe;
                })
                .toList();
    }
}
