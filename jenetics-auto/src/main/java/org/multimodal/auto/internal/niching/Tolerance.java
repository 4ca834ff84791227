package org.multimodal.auto.internal.niching;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;

/**
 * How close two costs must be to count as equal. It is a part of a scale: how far good random points lie above the
 * best. A penalty or a wide range makes that far too much, so it is capped by how steeply the cost rises at the optima.
 */
final class Tolerance {
    /** Parts of the scale. */
    private static final double GLOBAL = 1e-7;

    private static final double CONVERGED = 1e-10;

    /** A part of the best cost. */
    private static final double ROUNDING = 1e-13;

    /** The rise is measured over this part of the ranges. In a plain bowl, the scale is about so many such rises. */
    private static final double PROBE = 1e-3;

    private static final double RISES = 1e5;

    private final Landscape<?> landscape;

    /** The coarsest step of a double in any variable, as a part of its range. */
    private final double resolution;

    private double goodRandomCost = Double.NaN;
    private double steepestRise = Double.NaN;

    Tolerance(Landscape<?> landscape) {
        this.landscape = landscape;
        Box domain = landscape.domain();
        this.resolution = IntStream.range(0, domain.dimension())
                .mapToDouble(i -> Math.max(Math.ulp(domain.min(i)), Math.ulp(domain.max(i))) / domain.width(i))
                .max()
                .orElseThrow();
    }

    /** Takes a cost that a good part of a sample beats. The highest counts, since later samples favour known optima. */
    void calibrate(double cost) {
        goodRandomCost = Double.isFinite(cost) && !(cost < goodRandomCost) ? cost : goodRandomCost;
    }

    /** Measures the rise around an optimum, with a few evaluations. Most of them may hit a wall. */
    void measure(Point optimum) {
        Box near = Placement.near(optimum, 2 * PROBE, landscape.domain()).startBox();
        List<double[]> probes = Stream.generate(
                        () -> near.sample(landscape.run().random()))
                .limit(Gate.MIN_TASKS)
                .toList();
        Point second =
                Points.best(landscape.evaluate(probes, near::contains), 2).get(1);
        double rise = second.cost() - optimum.cost();
        if (Double.isFinite(rise) && !ArenaPoint.isInfeasible(second)) {
            steepestRise = steepestRise > Math.abs(rise) ? steepestRise : Math.abs(rise);
        }
    }

    /** Returns how far above the best a global optimum may lie. */
    double global() {
        return partOfScale(Math.max(GLOBAL, resolution));
    }

    /** Returns the spread of costs below which a search may have converged. */
    double converged() {
        return partOfScale(CONVERGED);
    }

    private double partOfScale(double part) {
        double best = landscape.bestCost();
        double scale = RISES * steepestRise < goodRandomCost - best ? RISES * steepestRise : goodRandomCost - best;
        return Double.isFinite(scale) ? Math.max(part * scale, ROUNDING * Math.abs(best)) : 0;
    }
}
