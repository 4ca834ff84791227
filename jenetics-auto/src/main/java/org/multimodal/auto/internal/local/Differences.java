package org.multimodal.auto.internal.local;

import java.util.ArrayList;
import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.util.Numbers;

/** Gradients by finite differences, in units of each variable's scale. */
final class Differences {
    private static final double FIRST = 1e-8;
    private static final double SHORTEST = 1e-10;
    private static final double LONGEST = 1e-5;
    private static final double CENTRAL = 30;

    private final Box bounds;
    private final double[] scales;
    private final Curvature curvature;
    private boolean central;

    /** How many times coarser than a double's rounding the costs are taken to be, by its root. */
    private double coarseness = 1;

    Differences(Box bounds, double[] scales, Curvature curvature) {
        this.bounds = bounds;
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
        return Math.min(bounds.width(i) / 4, Math.max(part * scales[i], 1e4 * Math.ulp(x[i])));
    }

    /** Returns the points to evaluate around one whose cost is about the given one. They stay inside the bounds. */
    List<double[]> probes(double[] x, double cost) {
        List<double[]> probes = new ArrayList<>();
        for (int side = 0; side < (central ? 2 : 1); side++) {
            for (int i = 0; i < x.length; i++) {
                double length = length(x, cost, i);
                double inwards = x[i] - bounds.min(i) < bounds.width(i) / 2 ? length : -length;
                boolean hasRoom = x[i] - inwards >= bounds.min(i) && x[i] - inwards < bounds.max(i);
                double[] probe = x.clone();
                probe[i] += side == 0 ? inwards : hasRoom ? -inwards : 2 * inwards;
                probes.add(probe);
            }
        }
        return probes;
    }

    /** A variable whose probe was refused has no slope. */
    double[] gradient(Point at, List<Point> probes) {
        int n = scales.length;
        double[] gradient = new double[n];
        for (int i = 0; i < n; i++) {
            double first = (probes.get(i).get(i) - at.get(i)) / scales[i];
            double slope = (probes.get(i).cost() - at.cost()) / first;
            double bend = curvature.along(i) / 2;
            if (probes.size() > n) {
                double second = (probes.get(n + i).get(i) - at.get(i)) / scales[i];
                bend = ((probes.get(n + i).cost() - at.cost()) / second - slope) / (second - first);
            }
            gradient[i] = !Double.isFinite(slope) || (slope == 0 && probes.size() == n)
                    ? 0
                    : Double.isFinite(bend) ? slope - bend * first : slope;
        }
        return gradient;
    }
}
