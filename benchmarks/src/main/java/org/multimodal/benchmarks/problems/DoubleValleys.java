package org.multimodal.benchmarks.problems;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The EISM paper's functions with two valleys: a wide one, and a deeper one of half the width in every variable. */
public final class DoubleValleys {
    private DoubleValleys() {}

    /** Has its minimum at -2.56 in every variable. */
    public static Problem sphere(int dimension) {
        return Problem.of("Double-Sphere", dimension, -5.12, 5.12, x -> valleys(Functions::sphere, x), 0);
    }

    /** Has its minimum at -2.56 in every variable. */
    public static Problem rastrigin(int dimension) {
        return Problem.of("Double-Rastrigin", dimension, -5.12, 5.12, x -> valleys(Functions::rastrigin, x), 0);
    }

    /** Has its minimum at -1.5 in every variable. */
    public static Problem rosenbrock(int dimension) {
        ToDoubleFunction<double[]> function = x -> Math.min(star(scaled(x, -1, -2)), star(scaled(x, 0.5, 1)) + 0.1);
        return Problem.of("Double-Rosenbrock", dimension, -2.048, 2.048, function, 0);
    }

    private static double valleys(ToDoubleFunction<double[]> valley, double[] x) {
        return Math.min(valley.applyAsDouble(scaled(x, -2.56, 2)), valley.applyAsDouble(scaled(x, 2.56, 1)) + 1);
    }

    /** Rosenbrock's function in its star form, which ties every variable to the first. */
    private static double star(double[] x) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += 100 * Functions.square(x[0] - x[i] * x[i]) + Functions.square(1 - x[i]);
        }
        return sum;
    }

    private static double[] scaled(double[] x, double centre, double factor) {
        double[] scaled = new double[x.length];
        Arrays.setAll(scaled, i -> factor * (x[i] - centre));
        return scaled;
    }
}
