package org.multimodal.auto.internal.space;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.multimodal.common.Box;

/**
 * Some variables of a space as the coordinates of a box, which is all that a strategy for amounts sees. The other
 * variables stay as a base point has them.
 */
public final class Subspace {
    /** With this floor, the coordinate of any positive whole number is nearly its logarithm. */
    private static final double LOGARITHMIC = 0.25;

    private final int[] places;
    private final Variable[] variables;

    /** For coordinates u by order of magnitude, the s of each variable in x = s sinh(u). It is 0 where u is x. */
    private final double[] floors;

    private final Box box;

    private Subspace(int[] places, Variable[] variables, double[] floors) {
        this.places = places;
        this.variables = variables;
        this.floors = floors;
        this.box = Box.of(
                IntStream.range(0, places.length)
                        .mapToDouble(i -> coordinate(variables[i].min(), i))
                        .toArray(),
                IntStream.range(0, places.length)
                        .mapToDouble(i -> coordinate(variables[i].max(), i))
                        .toArray());
    }

    /**
     * Returns the subspace of some variables, of which there must be at least one.
     *
     * @param floor the size below which a variable's coordinate is even in its value, and above which in the logarithm;
     *     0 for a coordinate that is the value itself
     */
    public static Subspace of(Space<?> space, int[] places, ToDoubleFunction<Variable> floor) {
        Variable[] variables = Arrays.stream(places).mapToObj(space::variable).toArray(Variable[]::new);
        return new Subspace(
                places,
                variables,
                Arrays.stream(variables)
                        .mapToDouble(variable -> variable.logarithmic() ? LOGARITHMIC : floor.applyAsDouble(variable))
                        .toArray());
    }

    /** Returns a box of real variables. */
    public static Subspace of(Box box) {
        int[] places = IntStream.range(0, box.dimension()).toArray();
        return new Subspace(
                places,
                Arrays.stream(places)
                        .mapToObj(i -> new Variable(Variable.Kind.REAL, box.min(i), box.max(i)))
                        .toArray(Variable[]::new),
                new double[places.length]);
    }

    public int dimension() {
        return places.length;
    }

    public Box box() {
        return box;
    }

    /** Returns the variable of a coordinate. */
    public Variable variable(int i) {
        return variables[i];
    }

    /** Returns the index of a coordinate's variable in the space. */
    public int place(int i) {
        return places[i];
    }

    /** Returns the least step that changes a coordinate from a value. It is 0 for a real variable. */
    public double grain(int i, double u) {
        return variables[i].isReal() ? 0 : floors[i] == 0 ? 1 : 1 / (floors[i] * Math.cosh(u));
    }

    public boolean isReal() {
        return Arrays.stream(variables).allMatch(Variable::isReal);
    }

    /** Returns the box in which the least and the greatest whole number have as much room as the others. */
    public Box cells() {
        return Box.of(
                IntStream.range(0, places.length)
                        .mapToDouble(i -> box.min(i) - grain(i, box.min(i)) / 2)
                        .toArray(),
                IntStream.range(0, places.length)
                        .mapToDouble(i -> box.max(i) + grain(i, box.max(i)) / 2)
                        .toArray());
    }

    /** Returns the coordinates of a vector of the space. */
    public double[] project(double[] x) {
        double[] u = new double[places.length];
        for (int i = 0; i < u.length; i++) {
            u[i] = coordinate(x[places[i]], i);
        }
        return u;
    }

    /** Tells whether two vectors agree in all other variables. */
    public boolean sharesTheRest(double[] x, double[] y) {
        for (int i = 0, own = 0; i < x.length; i++) {
            if (own < places.length && places[own] == i) {
                own++;
            } else if (x[i] != y[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the vector of the space with these coordinates, and with a base point's other values. */
    public double[] lift(double[] u, double[] base) {
        double[] x = base.clone();
        for (int i = 0; i < u.length; i++) {
            x[places[i]] = floors[i] == 0 ? u[i] : floors[i] * Math.sinh(u[i]);
        }
        return x;
    }

    private double coordinate(double value, int i) {
        if (floors[i] == 0) {
            return value;
        }
        double size = Math.abs(value / floors[i]);
        // The inverse of sinh, in a form that neither overflows nor loses the digits of a small value.
        return Math.copySign(
                size > 1e8
                        ? Math.log(size) + Math.log(2)
                        : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))),
                value);
    }

    /**
     * Tells whether two vectors of the space lie within a {@link #distance}. The first variable rules out most pairs.
     */
    public boolean areWithin(double distance, double[] x, double[] y) {
        double room = distance * distance * places.length;
        for (int i = 0; i < places.length && room >= 0; i++) {
            double offset = (coordinate(x[places[i]], i) - coordinate(y[places[i]], i)) / box.width(i);
            room -= offset * offset;
        }
        return room >= 0;
    }

    /** Returns the root-mean-square distance of two points' coordinates, as a part of the ranges. */
    public double distance(double[] u, double[] v) {
        double sum = 0;
        for (int i = 0; i < u.length; i++) {
            double offset = (u[i] - v[i]) / box.width(i);
            sum += offset * offset;
        }
        return Math.sqrt(sum / u.length);
    }
}
