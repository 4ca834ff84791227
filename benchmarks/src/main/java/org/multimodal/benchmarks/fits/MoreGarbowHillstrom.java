package org.multimodal.benchmarks.fits;

import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.fits.LeastSquares.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Problems from J. J. Moré, B. S. Garbow and K. E. Hillstrom, "Testing unconstrained optimization software" (1981):
 * those that need no table of data. The paper has no bounds, so these are ours. They hold its start and its optimum,
 * off their centre.
 */
public final class MoreGarbowHillstrom {

    public static final List<LeastSquares> ALL = List.of(
            LeastSquares.of("Rosenbrock", 2, 0, x -> new double[] {10 * (x[1] - x[0] * x[0]), 1 - x[0]}, -12, 7),
            LeastSquares.of(
                    "Freudenstein-Roth",
                    2,
                    0,
                    x -> new double[] {
                        -13 + x[0] + ((5 - x[1]) * x[1] - 2) * x[1], -29 + x[0] + ((x[1] + 1) * x[1] - 14) * x[1]
                    },
                    -20,
                    15),
            LeastSquares.of(
                    "Powell, badly scaled",
                    2,
                    0,
                    x -> new double[] {1e4 * x[0] * x[1] - 1, exp(-x[0]) + exp(-x[1]) - 1.0001},
                    0,
                    25),
            LeastSquares.of(
                    "Brown, badly scaled", 2, 0, x -> new double[] {x[0] - 1e6, x[1] - 2e-6, x[0] * x[1] - 2}, 0, 1e7),
            LeastSquares.of(
                    "Beale",
                    2,
                    0,
                    x -> table(3, k -> new double[] {1.5, 2.25, 2.625}[k] - x[0] * (1 - pow(x[1], k + 1.0))),
                    -7,
                    10),
            LeastSquares.of(
                    "Jennrich-Sampson",
                    2,
                    124.362182,
                    x -> table(10, k -> 4.0 + 2 * k - exp((k + 1) * x[0]) - exp((k + 1) * x[1])),
                    -2,
                    3),
            LeastSquares.of("Helical valley", 3, 0, MoreGarbowHillstrom::helix, -12, 8),
            LeastSquares.of("Gulf", 3, 0, x -> table(30, k -> gulf(x, (k + 1) / 100.0)), 0.1, 300, 0, 100, 0, 5),
            LeastSquares.of(
                    "Box",
                    3,
                    0,
                    x -> table(
                            10,
                            k -> exp(-(k + 1) * x[0] / 10)
                                    - exp(-(k + 1) * x[1] / 10)
                                    - x[2] * (exp(-(k + 1) / 10.0) - exp(-(k + 1.0)))),
                    0,
                    5,
                    6,
                    40,
                    0,
                    30),
            LeastSquares.of(
                    "Powell, singular",
                    4,
                    0,
                    x -> new double[] {
                        x[0] + 10 * x[1],
                        sqrt(5) * (x[2] - x[3]),
                        pow(x[1] - 2 * x[2], 2),
                        sqrt(10) * pow(x[0] - x[3], 2)
                    },
                    -4,
                    11),
            LeastSquares.of(
                    "Wood",
                    4,
                    0,
                    x -> new double[] {
                        10 * (x[1] - x[0] * x[0]),
                        1 - x[0],
                        sqrt(90) * (x[3] - x[2] * x[2]),
                        1 - x[2],
                        sqrt(10) * (x[1] + x[3] - 2),
                        (x[1] - x[3]) / sqrt(10)
                    },
                    -12,
                    7),
            LeastSquares.of(
                    "Brown-Dennis", 4, 85_822.2016, x -> table(20, k -> brownDennis(x, (k + 1) / 5.0)), -30, 50),
            LeastSquares.of(
                    "Biggs",
                    6,
                    0,
                    x -> table(
                            13,
                            k -> biggs(x, (k + 1) / 10.0) - biggs(new double[] {1, 10, 1, 5, 4, 3}, (k + 1) / 10.0)),
                    0,
                    25),
            LeastSquares.of("Watson", 6, 2.28767005e-3, MoreGarbowHillstrom::watson, -6, 10),
            LeastSquares.of(
                    "Penalty I",
                    10,
                    7.08765147e-5,
                    x -> table(
                            11,
                            k -> k < 10
                                    ? sqrt(1e-5) * (x[k] - 1)
                                    : Arrays.stream(x).map(v -> v * v).sum() - 0.25),
                    -6,
                    12),
            LeastSquares.of("Variably dimensioned", 10, 0, MoreGarbowHillstrom::variablyDimensioned, -4, 11),
            LeastSquares.of(
                    "Trigonometric",
                    10,
                    0,
                    x -> table(
                            10,
                            k -> 10 - Arrays.stream(x).map(Math::cos).sum() + (k + 1) * (1 - cos(x[k])) - sin(x[k])),
                    -1,
                    2.5),
            LeastSquares.of(
                    "Brown, almost linear",
                    10,
                    0,
                    x -> table(
                            10,
                            k -> k < 9
                                    ? x[k] + Arrays.stream(x).sum() - 11
                                    : Arrays.stream(x).reduce(1, (a, b) -> a * b) - 1),
                    -2,
                    7),
            LeastSquares.of(
                    "Broyden, tridiagonal",
                    10,
                    0,
                    x -> table(
                            10, k -> (3 - 2 * x[k]) * x[k] - (k > 0 ? x[k - 1] : 0) - (k < 9 ? 2 * x[k + 1] : 0) + 1),
                    -3,
                    5),
            LeastSquares.of(
                    "Chebyquad",
                    8,
                    3.51687373e-3,
                    x -> table(
                            8,
                            k -> Arrays.stream(x)
                                                    .map(v -> cos((k + 1) * acos(2 * v - 1)))
                                                    .sum()
                                            / 8
                                    + (k % 2 == 1 ? 1 / (pow(k + 1.0, 2) - 1) : 0)),
                    0,
                    1));

    private MoreGarbowHillstrom() {}

    private static double[] helix(double[] x) {
        double turn = Math.atan(x[1] / x[0]) / (2 * Math.PI) + (x[0] < 0 ? 0.5 : 0);
        return new double[] {10 * (x[2] - 10 * turn), 10 * (Math.hypot(x[0], x[1]) - 1), x[2]};
    }

    private static double gulf(double[] x, double t) {
        return exp(-pow(Math.abs(25 + pow(-50 * Math.log(t), 2 / 3.0) - x[1]), x[2]) / x[0]) - t;
    }

    private static double brownDennis(double[] x, double t) {
        return pow(x[0] + t * x[1] - exp(t), 2) + pow(x[2] + x[3] * sin(t) - cos(t), 2);
    }

    private static double biggs(double[] x, double t) {
        return x[2] * exp(-t * x[0]) - x[3] * exp(-t * x[1]) + x[5] * exp(-t * x[4]);
    }

    private static double[] watson(double[] x) {
        return table(31, k -> {
            double t = (k + 1) / 29.0;
            double slope = IntStream.range(1, x.length)
                    .mapToDouble(j -> j * x[j] * pow(t, j - 1.0))
                    .sum();
            double value = IntStream.range(0, x.length)
                    .mapToDouble(j -> x[j] * pow(t, j))
                    .sum();
            return k < 29 ? slope - value * value - 1 : k == 29 ? x[0] : x[1] - x[0] * x[0] - 1;
        });
    }

    private static double[] variablyDimensioned(double[] x) {
        double sum = IntStream.range(0, x.length)
                .mapToDouble(j -> (j + 1) * (x[j] - 1))
                .sum();
        return table(x.length + 2, k -> k < x.length ? x[k] - 1 : k == x.length ? sum : sum * sum);
    }
}
