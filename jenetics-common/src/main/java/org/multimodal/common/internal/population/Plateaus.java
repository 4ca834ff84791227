package org.multimodal.common.internal.population;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.util.Numbers;

/** Tells whether results of equal cost are one optimum: points on a plateau, or on the level floor of a valley. */
final class Plateaus {
    /** Costs are equal if they differ by this part of the way down from the first cost of the run. */
    private static final double EQUAL = 1e-9;

    /** The way to the nearest one may cut a corner of the plateau. */
    private static final int TESTED = 3;

    private final Landscape<?> landscape;

    Plateaus(Landscape<?> landscape) {
        this.landscape = landscape;
    }

    /**
     * Returns one of some points that has the same cost as a result, and no hill towards it. The test uses evaluations.
     * When none are left, exactly the same cost is taken as proof.
     */
    Optional<Point> twin(Point result, Stream<Point> known) {
        List<Point> equal = known.filter(other -> areEqual(result, other)).toList();
        return Arrays.stream(Points.nearest(equal, result, TESTED, landscape.topology()))
                .mapToObj(equal::get)
                .filter(other -> landscape.run().gate().affords(HillValleyTest.MAX_TEST_POINTS)
                        ? isLevel(result, other)
                        : other.cost() == result.cost())
                .findFirst();
    }

    boolean areEqual(Point result, Point other) {
        return Numbers.agree(other.cost(), result.cost())
                || Math.abs(other.cost() - result.cost()) <= EQUAL * Math.abs(landscape.firstCost() - result.cost());
    }

    private boolean isLevel(Point a, Point b) {
        double rounding = Math.abs(a.cost() - b.cost()) + 16 * Math.ulp(a.cost());
        return new HillValleyTest(landscape, a, b, HillValleyTest.MAX_TEST_POINTS, rounding).run();
    }
}
