package org.multimodal.auto.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;

/**
 * The point of a polyhedron that is nearest to a given one, by the dual method of Goldfarb and Idnani (1983). Any
 * convex quadratic program is this problem in the coordinates where its Hessian is the identity.
 */
final class Projection {
    /** A unit normal with less than this outside the span of the active ones depends on them. */
    private static final double DEPENDENT = 1e-10;

    private static final double ROUNDING = 1e-15;

    private final double[][] normals;
    private final double[] limits;
    private final double[] lengths;
    private final double[] point;
    private final double[] multipliers;
    private final List<Integer> active = new ArrayList<>();

    /** The QR factors of the active normals, by columns. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> triangle = new ArrayList<>();
    private final double size;

    private Projection(double[] start, List<double[]> rows, double[] bounds) {
        this.point = start.clone();
        this.size = Math.sqrt(Numbers.dot(start, start));
        this.normals = rows.stream().map(double[]::clone).toArray(double[][]::new);
        this.limits = bounds.clone();
        this.lengths = new double[limits.length];
        this.multipliers = new double[limits.length];
        for (int k = 0; k < limits.length; k++) {
            double length = Math.sqrt(Numbers.dot(normals[k], normals[k]));
            lengths[k] = length > 0 ? length : 1;
            Numbers.scale(normals[k], 1 / lengths[k]);
            limits[k] /= lengths[k];
        }
    }

    /** Projects a point onto the y with rows[k] . y <= bounds[k]. Returns null if there is none. */
    static @Nullable Projection of(double[] start, List<double[]> rows, double[] bounds) {
        Projection projection = new Projection(start, rows, bounds);
        for (int step = 0; step < 5 * bounds.length + 20; step++) {
            int worst = projection.mostViolated();
            if (worst < 0) {
                return projection;
            }
            if (!projection.enforce(worst)) {
                return null;
            }
        }
        return null;
    }

    double[] point() {
        return point;
    }

    /** Returns the Lagrange multiplier of a row. */
    double multiplier(int row) {
        return multipliers[row] / lengths[row];
    }

    private double excess(int row) {
        return Numbers.dot(normals[row], point) - limits[row];
    }

    private int mostViolated() {
        int worst = -1;
        double most = ROUNDING * (size + Math.sqrt(Numbers.dot(point, point)));
        for (int k = 0; k < limits.length; k++) {
            double excess = excess(k);
            if (excess > most && !active.contains(k)) {
                most = excess;
                worst = k;
            }
        }
        return worst;
    }

    /** Moves until a row holds, and drops active ones whose multipliers reach zero. Tells whether that is possible. */
    private boolean enforce(int row) {
        while (true) {
            double[] rest = normals[row].clone();
            double[] shifts = solve(orthogonalise(rest));
            double length = Math.sqrt(Numbers.dot(rest, rest));
            double step = length > DEPENDENT ? Math.max(0, excess(row)) / (length * length) : Double.POSITIVE_INFINITY;
            int dropped = -1;
            for (int j = 0; j < active.size(); j++) {
                if (shifts[j] > 0 && multipliers[active.get(j)] / shifts[j] < step) {
                    step = multipliers[active.get(j)] / shifts[j];
                    dropped = j;
                }
            }
            if (!Double.isFinite(step)) {
                return false;
            }
            Numbers.addScaled(point, length > DEPENDENT ? -step : 0, rest);
            for (int j = 0; j < active.size(); j++) {
                multipliers[active.get(j)] = Math.max(0, multipliers[active.get(j)] - step * shifts[j]);
            }
            multipliers[row] += step;
            if (dropped < 0) {
                activate(row);
                return true;
            }
            drop(dropped);
        }
    }

    private void activate(int row) {
        double[] rest = normals[row].clone();
        double[] column = Arrays.copyOf(orthogonalise(rest), basis.size() + 1);
        column[basis.size()] = Math.sqrt(Numbers.dot(rest, rest));
        Numbers.scale(rest, 1 / column[basis.size()]);
        active.add(row);
        basis.add(rest);
        triangle.add(column);
    }

    private void drop(int place) {
        List<Integer> later = List.copyOf(active.subList(place + 1, active.size()));
        multipliers[active.get(place)] = 0;
        Stream.of(active, basis, triangle)
                .forEach(list -> list.subList(place, list.size()).clear());
        later.forEach(this::activate);
    }

    /**
     * Takes the span of the active normals out of a vector, twice for the rounding, and returns its parts along them.
     */
    private double[] orthogonalise(double[] vector) {
        double[] parts = new double[basis.size()];
        for (int k = 0; k < 2 * parts.length; k++) {
            double part = Numbers.dot(basis.get(k % parts.length), vector);
            Numbers.addScaled(vector, -part, basis.get(k % parts.length));
            parts[k % parts.length] += part;
        }
        return parts;
    }

    private double[] solve(double[] parts) {
        for (int j = parts.length - 1; j >= 0; j--) {
            parts[j] /= triangle.get(j)[j];
            for (int i = 0; i < j; i++) {
                parts[i] -= triangle.get(j)[i] * parts[j];
            }
        }
        return parts;
    }
}
