package org.multimodal.auto.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/** The gradients of the cost and of the residuals at a point, and the steps that they suggest. */
final class Linearisation {
    /** A step aims at least this far inside each limit, as a distance. */
    private static final double MARGIN = 1e-12;

    /** In a step that cannot meet all limits, a distance from one weighs as much as so many times that in length. */
    private static final double ELASTICITY = 30;

    private final int n;
    private final double[] gradient;
    private final double[][] rows;
    private final double[] norms;

    /**
     * A step, and the Lagrange multiplier of each residual. An elastic one only lessens the violation, and has none.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Step(double[] way, double[] multipliers, boolean elastic) {
        double length() {
            return Arrays.stream(way).map(Math::abs).max().orElseThrow();
        }
    }

    /** Takes forward differences. A probe that gave nothing, or an infinite residual, has no slope. */
    Linearisation(Inequalities at, List<@Nullable Inequalities> probes, double[] steps) {
        this.n = steps.length;
        this.gradient = new double[n];
        this.rows = new double[at.count()][n];
        for (int i = 0; i < n; i++) {
            Inequalities probe = probes.get(i);
            if (probe != null) {
                gradient[i] = finite((probe.cost() - at.cost()) / steps[i]);
                for (int k = 0; k < rows.length; k++) {
                    rows[k][i] = finite((probe.get(k) - at.get(k)) / steps[i]);
                }
            }
        }
        this.norms = Arrays.stream(rows)
                .mapToDouble(row -> Math.sqrt(Numbers.dot(row, row)))
                .toArray();
    }

    private static double finite(double slope) {
        return Double.isFinite(slope) ? slope : 0;
    }

    double[] gradient() {
        return gradient;
    }

    boolean isFlat() {
        return Numbers.dot(gradient, gradient) == 0 && Arrays.stream(norms).allMatch(norm -> norm == 0);
    }

    /** Returns the weights that turn residuals into distances from their limits. */
    double[] distances() {
        return Arrays.stream(norms).map(norm -> norm > 0 ? 1 / norm : 0).toArray();
    }

    /** Returns the gradient of the Lagrangian. */
    double[] lagrangian(double[] multipliers) {
        double[] sum = gradient.clone();
        for (int k = 0; k < rows.length; k++) {
            Numbers.addScaled(sum, multipliers[k], rows[k]);
        }
        return sum;
    }

    /** Returns the lowest point of the quadratic model within the linearised limits, or else an elastic step. */
    @Nullable
    Step descend(Inequalities at, Cholesky hessian, Box reach) {
        double[] newton = gradient.clone();
        Numbers.scale(newton, -1);
        hessian.solve(newton);
        Step step = solve(at, newton, hessian, reach, 0);
        return step != null ? step : relax(at, reach);
    }

    /** Returns the shortest step from a nearby point to inside its limits, by a part of what it lacks. */
    @Nullable
    Step correct(Inequalities at, Cholesky hessian, Box reach, double inside) {
        return solve(at, new double[n], hessian, reach, inside);
    }

    private int[] used(Inequalities at) {
        return IntStream.range(0, rows.length)
                .filter(k -> norms[k] > 0 && Double.isFinite(at.get(k)))
                .toArray();
    }

    private @Nullable Step solve(Inequalities at, double[] start, Cholesky hessian, Box reach, double inside) {
        int[] used = used(at);
        List<double[]> normals = new ArrayList<>();
        double[] limits = new double[used.length + 2 * n];
        double lack = Arrays.stream(used).mapToDouble(k -> at.get(k) / norms[k]).reduce(0, Math::max);
        for (int k : used) {
            limits[normals.size()] = -at.get(k) - Math.min(at.room(k) / 2, (MARGIN + inside * lack) * norms[k]);
            normals.add(rows[k].clone());
        }
        addBounds(reach, n, normals, limits);
        normals.forEach(hessian::solve);
        Projection projection = Projection.of(start, normals, limits);
        if (projection == null) {
            return null;
        }
        double[] multipliers = new double[rows.length];
        IntStream.range(0, used.length).forEach(j -> multipliers[used[j]] = projection.multiplier(j));
        hessian.solveTransposed(projection.point());
        return new Step(projection.point(), multipliers, false);
    }

    /**
     * Each limit that is broken gets a slack variable, which makes this a damped Gauss-Newton step on the distances.
     */
    private @Nullable Step relax(Inequalities at, Box reach) {
        int[] used = used(at);
        int width = n + (int) Arrays.stream(used).filter(k -> at.get(k) > 0).count();
        List<double[]> normals = new ArrayList<>();
        double[] limits = new double[used.length + 2 * n];
        int slack = n;
        for (int k : used) {
            double[] normal = Arrays.copyOf(rows[k], width);
            if (at.get(k) > 0) {
                normal[slack++] = -norms[k] / ELASTICITY;
            }
            limits[normals.size()] = -at.get(k);
            normals.add(normal);
        }
        addBounds(reach, width, normals, limits);
        Projection projection = Projection.of(new double[width], normals, limits);
        return projection == null
                ? null
                : new Step(Arrays.copyOf(projection.point(), n), new double[rows.length], true);
    }

    private void addBounds(Box reach, int width, List<double[]> normals, double[] limits) {
        for (int side = 0; side < 2 * n; side++) {
            double[] normal = new double[width];
            normal[side / 2] = side % 2 == 0 ? 1 : -1;
            limits[normals.size()] = side % 2 == 0 ? reach.max(side / 2) : -reach.min(side / 2);
            normals.add(normal);
        }
    }
}
