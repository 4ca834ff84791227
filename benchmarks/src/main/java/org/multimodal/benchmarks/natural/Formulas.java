package org.multimodal.benchmarks.natural;

import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Arithmetic that the fields share. */
final class Formulas {
    private Formulas() {}

    static double square(double x) {
        return x * x;
    }

    /** Returns the length of a vector in the plane, without the cost of {@link Math#hypot}. */
    static double length(double x, double y) {
        return sqrt(x * x + y * y);
    }

    static double[] table(int size, IntToDoubleFunction entry) {
        double[] table = new double[size];
        Arrays.setAll(table, entry);
        return table;
    }

    /** Returns numbers drawn evenly from a range, the same on every platform. */
    static double[] uniform(long seed, int size, double from, double to) {
        Random random = new Random(seed);
        return table(size, i -> from + (to - from) * random.nextDouble());
    }
}
