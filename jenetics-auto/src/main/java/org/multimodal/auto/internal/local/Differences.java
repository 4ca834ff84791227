package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.List;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

/** Gradients by finite differences, in units of each variable's scale. */
final class Differences {
    /** Steps, as parts of the scales. The first is about the root of a double's rounding. */
    private static final double FIRST = 1e-8;

    private static final double SHORTEST = 1e-10;
    private static final double LONGEST = 1e-5;

    /** A central difference has no error from the curvature, and so can take a longer step. */
    private static final double CENTRAL = 30;

    private final Subspace space;
    private final Box bounds;
    private final double[] scales;
    private final Curvature curvature;
    private boolean central;

    /** How many times coarser than a double's rounding the costs are taken to be, by its root. */
    private double coarseness = 1;

    Differences(Subspace space, double[] scales, Curvature curvature) {
        this.space = space;
        this.bounds = space.box();
        this.scales = scales;
        this.curvature = curvature;
    }

    /** Goes over to central differences, which cost twice as much. Tells whether that is a change. */
    boolean sharpen() {
        boolean changed = !central;
        central = true;
        return changed;
    }

    /** Goes over to steps that a fitness with six digits can see. Tells whether that is a change. */
    boolean coarsen() {
        boolean changed = coarseness == 1;
        coarseness = 1e5;
        return changed;
    }

    /** A step of 2 sqrt(noise / curvature) balances the error of rounding against that of the curvature. */
    private double length(double[] x, double cost, int i) {
        double balanced = curvature.along(i) > 0 ? 2 * Math.sqrt(4 * Math.ulp(cost) / curvature.along(i)) : FIRST;
        double part = Math.min(1e-3, Numbers.clamp(balanced, SHORTEST, LONGEST) * (central ? CENTRAL : 1) * coarseness);
        return Math.max(
                space.grain(i, x[i]), Math.min(bounds.width(i) / 4, Math.max(part * scales[i], 1e4 * Math.ulp(x[i]))));
    }

    /** Returns how many points a gradient takes. */
    int count() {
        return central ? 2 * scales.length : scales.length;
    }

    /**
     * Returns some of the points to evaluate around one whose cost is about the given one. They stay inside the bounds.
     */
    List<double[]> probes(double[] x, double cost, int from, int to) {
        List<double[]> probes = new ArrayList<>();
        for (int k = from; k < to; k++) {
            int i = k % x.length;
            double length = length(x, cost, i);
            double inwards = x[i] - bounds.min(i) < bounds.width(i) / 2 ? length : -length;
            boolean hasRoom = x[i] - inwards >= bounds.min(i) && x[i] - inwards <= bounds.max(i);
            double[] probe = x.clone();
            probe[i] += k < x.length ? inwards : hasRoom ? -inwards : 2 * inwards;
            probes.add(probe);
        }
        return probes;
    }

    /** What is kept of a probe. Whole points would take memory in the square of the variables. */
    record Slope(double step, double value) {}

    /** Returns the slope from a point to the probe with a number. */
    Slope slope(Solution at, Solution probe, int number) {
        int i = number % scales.length;
        double step = (probe.x()[i] - at.x()[i]) / scales[i];
        return new Slope(step, (probe.cost() - at.cost()) / step);
    }

    /** A variable whose probe was refused has no slope. */
    double[] gradient(List<Slope> slopes) {
        int n = scales.length;
        double[] gradient = new double[n];
        for (int i = 0; i < n; i++) {
            Slope first = slopes.get(i);
            double bend = slopes.size() == n
                    ? curvature.along(i) / 2
                    : (slopes.get(n + i).value() - first.value())
                            / (slopes.get(n + i).step() - first.step());
            gradient[i] = !Double.isFinite(first.value()) || (first.value() == 0 && slopes.size() == n)
                    ? 0
                    : Double.isFinite(bend) ? first.value() - bend * first.step() : first.value();
        }
        return gradient;
    }
}
