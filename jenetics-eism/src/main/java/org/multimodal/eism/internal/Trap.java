package org.multimodal.eism.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Ellipsoid;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * The ellipsoid of a group at one moment: the points whose Mahalanobis distance from its mean, over the square root of
 * the dimension, is at most a radius. It is held in coordinates scaled by the ranges.
 */
public final class Trap implements Ellipsoid {
    /** Above this a trap keeps variances only: a full covariance costs n² a test and n³ to factor. */
    static final int MAX_FULL_DIMENSION = 40;

    /** Added to each variance, relative to it and in absolute terms, so that a collapsed group has an inverse. */
    private static final double RELATIVE_RIDGE = 1e-9;

    private static final double ABSOLUTE_RIDGE = 1e-28;

    private final Topology topology;
    private final double[] mean;
    /** The factor L of the shape matrix, or null if the axes are those of the variables. */
    private final @Nullable Cholesky factor;
    /** Half the sides of the ellipsoid's bounding box. */
    private final double[] reach;

    private Trap(Topology topology, double[] mean, double[] reach, @Nullable Cholesky factor) {
        this.topology = topology;
        this.mean = mean;
        this.reach = reach;
        this.factor = factor;
    }

    public static Trap of(Moments group, double radius, Topology topology) {
        return of(group, radius, 0, topology);
    }

    /** Returns the trap of a group that is blurred by a deviation along every axis, as a part of its range. */
    public static Trap of(Moments group, double radius, double blur, Topology topology) {
        int n = group.mean().length;
        double size = radius * radius * n;
        double[] reach = Arrays.stream(group.deviations())
                .map(deviation -> Math.sqrt(ridged(size * (deviation * deviation + blur * blur))))
                .toArray();
        // No more members than variables span only a subspace, whose ellipsoid would hold no other point.
        boolean full = n <= MAX_FULL_DIMENSION && group.members().size() > n;
        return new Trap(topology, group.mean(), reach, full ? factor(group.covariance(), size, blur) : null);
    }

    private static @Nullable Cholesky factor(double[][] covariance, double size, double blur) {
        double[][] shape = new double[covariance.length][];
        for (int i = 0; i < shape.length; i++) {
            shape[i] = covariance[i].clone();
            Numbers.scale(shape[i], size);
            shape[i][i] = ridged(shape[i][i] + size * blur * blur);
        }
        return Cholesky.of(shape);
    }

    private static double ridged(double variance) {
        return variance + RELATIVE_RIDGE * variance + ABSOLUTE_RIDGE;
    }

    /** Tells whether the ellipsoid reaches all the way round a torus, along some variable. */
    boolean overlapsItself() {
        return topology.isTorus() && Arrays.stream(reach).anyMatch(half -> half > 0.5);
    }

    /** Tells whether at least half of the members lie inside. */
    boolean covers(Moments group) {
        if (isApartAlongAnAxis(group) || isApartAlongItsNormal(group)) {
            return false;
        }
        List<double[]> members = group.members();
        int inside = 0;
        int outside = 0;
        for (double[] member : members) {
            if (contains(member)) {
                inside++;
            } else if (2 * ++outside > members.size()) {
                return false;
            }
            if (2 * inside >= members.size()) {
                return true;
            }
        }
        return false;
    }

    /** With half inside a median is within reach, and a mean is never more than a deviation from a median. */
    private boolean isApartAlongAnAxis(Moments group) {
        for (int i = 0; i < mean.length; i++) {
            if (Math.abs(topology.offset(group.mean()[i], mean[i], i)) > reach[i] + group.deviations()[i]) {
                return true;
            }
        }
        return false;
    }

    /**
     * The same test along w = S⁻¹d, for the offset d of the group's mean. There the mean lies at q = w·d, the trap
     * reaches to √q, and the group's variance is wᵀCw. It is left out where the trap has no covariances, and on a
     * torus, where its far side may still reach the group.
     */
    private boolean isApartAlongItsNormal(Moments group) {
        if (topology.isTorus() || factor == null) {
            return false;
        }
        double[] w = whitened(group.mean());
        double q = Numbers.dot(w, w);
        factor.solveTransposed(w);
        return q > Math.sqrt(q) + group.deviationAlong(w);
    }

    @Override
    public boolean contains(double[] x) {
        if (x.length != mean.length) {
            throw Require.violation("The number of coordinates", x.length, String.valueOf(mean.length));
        }
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(topology.offset(x[i], mean[i], i)) > reach[i]) {
                return false;
            }
        }
        double[] y = whitened(x);
        return Numbers.dot(y, y) <= 1;
    }

    /** Returns L⁻¹(x - c): the coordinates in which the trap is the unit ball. */
    private double[] whitened(double[] x) {
        double[] y = new double[x.length];
        Arrays.setAll(y, i -> topology.offset(x[i], mean[i], i));
        if (factor == null) {
            Arrays.setAll(y, i -> y[i] / reach[i]);
        } else {
            factor.solve(y);
        }
        return y;
    }

    @Override
    public double centre(int variable) {
        return topology.wrap(mean)[variable];
    }

    @Override
    public double shape(int row, int column) {
        double sum = 0;
        if (factor != null) {
            for (int k = 0; k <= row; k++) {
                sum += factor.get(row, k) * factor.get(column, k);
            }
        } else if (row == column) {
            sum = reach[row] * reach[row];
        }
        return sum * topology.domain().width(row) * topology.domain().width(column);
    }
}
