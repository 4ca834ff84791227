package org.multimodal.common.internal.population;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.multimodal.common.internal.util.Numbers;

/** When ends of level cost are one optimum: they are points on a plateau, or on the level floor of a valley. */
public final class Plateaus {
    /** Costs are level if they differ by this part of the way down from the first cost of the run. */
    private static final double LEVEL = 1e-9;

    /** The way to the nearest end may cut a corner of the plateau, so this many are tested. */
    private static final int TESTED = 3;

    private Plateaus() {}

    public static boolean areLevel(double cost, double other, double firstCost) {
        return Numbers.agree(other, cost) || Math.abs(other - cost) <= LEVEL * Math.abs(firstCost - cost);
    }

    /** Returns those of some level ends that a new one is tested against, nearest first. */
    public static <T> List<T> nearest(Stream<T> level, ToDoubleFunction<T> distance) {
        return level.distinct()
                .sorted(Comparator.comparingDouble(distance))
                .limit(TESTED)
                .toList();
    }

    /** Returns the test of the way between two level ends, on which anything above rounding is a hill. */
    public static HillValleyTest way(double[] from, double fromCost, double[] to, double toCost) {
        double rounding = Math.abs(fromCost - toCost) + 16 * Math.ulp(fromCost);
        return new HillValleyTest(from, to, Math.max(fromCost, toCost) + rounding, HillValleyTest.MAX_TEST_POINTS);
    }
}
