package org.multimodal.auto.internal.constraints;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/** Some numeric variables of a solution, in units of their scales. The other variables stay as they are. */
final class Coordinates {
    /** A value of less than this part of its range is its own scale, if a search has found it. */
    private static final double TINY = 1e-4;

    private final int[] places;
    private final Slot[] slots;
    private final double[] scales;

    /** The scales are the ranges, unless the point is a good one whose values are all tiny beside them. */
    Coordinates(Layout<?> layout, int[] places, long[] start, boolean good) {
        this.places = places;
        this.slots = Arrays.stream(places).mapToObj(layout.slots()::get).toArray(Slot[]::new);
        this.scales = new double[places.length];
        Arrays.setAll(scales, i -> {
            double size = Math.abs(get(start, i));
            boolean inner = slots[i].number(slots[i].min()) != 0 || size > 1e-9 * slots[i].width();
            return good && inner && size > 0 && size < TINY * slots[i].width()
                    ? Math.max(10 * size, 1e-15 * slots[i].width())
                    : slots[i].width();
        });
    }

    int count() {
        return places.length;
    }

    private double get(long[] values, int i) {
        return slots[i].number(values[places[i]]);
    }

    long[] moved(long[] values, double[] way, double length) {
        long[] moved = values.clone();
        for (int i = 0; i < places.length; i++) {
            moved[places[i]] = slots[i].moved(values[places[i]], length * way[i] * scales[i]);
        }
        return moved;
    }

    double[] way(long[] from, long[] to) {
        return IntStream.range(0, places.length)
                .mapToDouble(i -> (get(to, i) - get(from, i)) / scales[i])
                .toArray();
    }

    /** Returns the ways that stay within the bounds, and within a length along each axis. */
    Box reach(long[] values, double length) {
        return Box.of(
                IntStream.range(0, places.length)
                        .mapToDouble(i ->
                                Math.max(-length, (slots[i].number(slots[i].min()) - get(values, i)) / scales[i]))
                        .toArray(),
                IntStream.range(0, places.length)
                        .mapToDouble(i ->
                                Math.min(length, (slots[i].number(slots[i].max()) - get(values, i)) / scales[i]))
                        .toArray());
    }

    /**
     * Returns a point a short step along each axis, towards the middle of its range. A whole number moves by at least
     * 1.
     */
    List<long[]> probes(long[] values, double step) {
        return IntStream.range(0, places.length)
                .mapToObj(i -> {
                    double x = get(values, i);
                    double length = Math.max(
                            step * Numbers.clamp(Math.abs(x), 0.05 * scales[i], scales[i]),
                            slots[i].kind() == Slot.Kind.REAL ? 1e3 * Math.ulp(x) : 1);
                    long[] probe = values.clone();
                    probe[places[i]] = slots[i].moved(
                            values[places[i]],
                            x - slots[i].number(slots[i].min()) < slots[i].width() / 2 ? length : -length);
                    return probe;
                })
                .toList();
    }
}
