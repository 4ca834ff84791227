package org.multimodal.common.internal.geometry;

import java.util.Arrays;
import org.multimodal.common.Box;
import org.multimodal.common.Point;

/** How the domain's edges behave: as walls, or joined to their opposites in a torus. */
public record Topology(Box domain, boolean isTorus) {
    /** Returns a - b along one variable as a fraction of its range, the short way round on a torus. */
    public double offset(double a, double b, int variable) {
        double offset = (a - b) / domain.width(variable);
        return isTorus ? offset - Math.rint(offset) : offset;
    }

    /** Returns the Euclidean distance, with each variable scaled by its range. */
    public double distance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            double offset = offset(a[i], b[i], i);
            sum += offset * offset;
        }
        return Math.sqrt(sum);
    }

    public double distance(Point a, Point b) {
        return distance(ArenaPoint.view(a), ArenaPoint.view(b));
    }

    /** Returns the box that a population may roam from a start. On a torus its coordinates run on over the seams. */
    public Box reach(double[] start) {
        if (!isTorus) {
            return domain;
        }
        double[] min = new double[start.length];
        double[] max = new double[start.length];
        Arrays.setAll(min, i -> start[i] - 1.5 * domain.width(i));
        Arrays.setAll(max, i -> start[i] + 1.5 * domain.width(i));
        return Box.of(min, max);
    }

    /** Returns the point of the domain that roaming coordinates stand for. */
    public double[] wrap(double[] x) {
        if (!isTorus) {
            return x;
        }
        double[] wrapped = new double[x.length];
        Arrays.setAll(wrapped, i -> x[i] - domain.width(i) * Math.floor((x[i] - domain.min(i)) / domain.width(i)));
        return wrapped;
    }

    /** Returns the roaming coordinates of a point of the domain that are nearest to a reference. */
    public double[] unwrap(double[] x, double[] reference) {
        if (!isTorus) {
            return x;
        }
        double[] unwrapped = new double[x.length];
        Arrays.setAll(unwrapped, i -> x[i] + domain.width(i) * Math.rint((reference[i] - x[i]) / domain.width(i)));
        return unwrapped;
    }
}
