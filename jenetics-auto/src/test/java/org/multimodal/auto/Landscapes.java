package org.multimodal.auto;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Smooth test functions, with their minima of 0 off centre. */
final class Landscapes {
    private Landscapes() {}

    /** An ellipsoid whose curvatures span a ratio, turned by a reflection that mixes all variables. */
    static double slanted(double[] x, double ratio) {
        double mean = Arrays.stream(x).map(v -> v - 1.5).average().orElseThrow();
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(ratio, i / (x.length - 1.0)) * Math.pow(x[i] - 1.5 - 2 * mean, 2))
                .sum();
    }

    static double rosenbrock(double[] x) {
        return IntStream.range(1, x.length)
                .mapToDouble(i -> 100 * Math.pow(x[i] - x[i - 1] * x[i - 1], 2) + Math.pow(1 - x[i - 1], 2))
                .sum();
    }
}
