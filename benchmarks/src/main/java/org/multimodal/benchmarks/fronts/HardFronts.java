package org.multimodal.benchmarks.fronts;

import static org.multimodal.benchmarks.fronts.FrontProblem.row;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Box;

/**
 * Problems with many local fronts, with rotated variables, on bits and on tours. The first ones follow Zitzler, Deb and
 * Thiele (2000) and Deb, Thiele, Laumanns and Zitzler (2005), with their optima moved off the centre and the bounds.
 * Their nadirs lie beyond their fronts, so that a run which is still far off has a score.
 */
public final class HardFronts {
    private static final int ITEMS = 100;
    private static final int CITIES = 40;

    public static final List<FrontProblem> ALL = List.of(
            curve(
                    "ZDT4, shifted",
                    10,
                    5,
                    y -> Arrays.stream(y)
                            .map(v -> 10 + 100 * v * v - 10 * Math.cos(40 * Math.PI * v))
                            .sum(),
                    HardFronts::convex,
                    false),
            curve(
                    "Concave, with ripples",
                    8,
                    4,
                    y -> Arrays.stream(y)
                            .map(v -> 0.5 + 20 * v * v - 0.5 * Math.cos(16 * Math.PI * v))
                            .sum(),
                    part -> 1 - part * part,
                    false),
            curve(
                    "ZDT1, rotated",
                    10,
                    3,
                    y -> 9 * Arrays.stream(y).map(Math::abs).average().orElseThrow(),
                    HardFronts::convex,
                    true),
            curve(
                    "Rotated ellipsoid",
                    12,
                    3,
                    y -> IntStream.range(0, y.length)
                            .mapToDouble(i -> Math.pow(1e3, i / (y.length - 1.0)) * y[i] * y[i])
                            .sum(),
                    HardFronts::convex,
                    true),
            surface(
                    "DTLZ2, rotated",
                    10,
                    1,
                    y -> Arrays.stream(y).map(v -> 4 * v * v).sum(),
                    true),
            surface(
                    "DTLZ3, shifted",
                    7,
                    10,
                    y -> 100
                            * Arrays.stream(y)
                                    .map(v -> 1 + v * v - Math.cos(20 * Math.PI * v))
                                    .sum(),
                    false),
            knapsack(),
            spins(),
            tours());

    private HardFronts() {}

    private static double convex(double part) {
        return 1 - Math.sqrt(part);
    }

    private static Box cube(int n) {
        return Box.of(new double[n], DoubleStream.generate(() -> 1).limit(n).toArray());
    }

    /** Returns how far a point's variables, after the first so many, lie from the front. */
    private static ToDoubleFunction<double[]> distance(
            String name, int n, int first, ToDoubleFunction<double[]> g, boolean rotated) {
        double[] optimum =
                new Random(name.hashCode()).doubles(n - first, 0.15, 0.85).toArray();
        Problem plain = Problem.of(name, n - first, 0, 1, g, 0);
        ToDoubleFunction<double[]> function = (rotated ? plain.rotated() : plain).function();
        return x -> function.applyAsDouble(Problem.minus(Arrays.copyOfRange(x, first, n), optimum));
    }

    /** The front is f2 = shape(f1) for f1 from 0 to 1. */
    private static FrontProblem curve(
            String name,
            int n,
            double nadir,
            ToDoubleFunction<double[]> g,
            DoubleUnaryOperator shape,
            boolean rotated) {
        ToDoubleFunction<double[]> distance = distance(name, n, 1, g, rotated);
        double below = IntStream.range(0, 100_000)
                .mapToDouble(k -> shape.applyAsDouble((k + 0.5) / 100_000))
                .average()
                .orElseThrow();
        return new FrontProblem(
                name,
                FrontProblem.Kind.REALS,
                cube(n),
                x -> {
                    double scale = 1 + distance.applyAsDouble(x);
                    return row(x[0], scale * shape.applyAsDouble(x[0] / scale));
                },
                row(0, 0),
                row(1, nadir),
                1.21 - below / nadir);
    }

    /** The front is an eighth of the unit sphere. */
    private static FrontProblem surface(
            String name, int n, double nadir, ToDoubleFunction<double[]> g, boolean rotated) {
        ToDoubleFunction<double[]> distance = distance(name, n, 2, g, rotated);
        return new FrontProblem(
                name,
                FrontProblem.Kind.REALS,
                cube(n),
                x -> {
                    double radius = 1 + distance.applyAsDouble(x);
                    double up = x[0] * Math.PI / 2;
                    double round = x[1] * Math.PI / 2;
                    return row(
                            radius * Math.cos(up) * Math.cos(round),
                            radius * Math.cos(up) * Math.sin(round),
                            radius * Math.sin(up));
                },
                row(0, 0, 0),
                row(nadir, nadir, nadir),
                1.331 - Math.PI / 6 / Math.pow(nadir, 3));
    }

    /** The weight of the items that are taken, and the worth of those that are not. */
    private static FrontProblem knapsack() {
        Random random = new Random(1);
        double[] weights = random.ints(ITEMS, 10, 100).asDoubleStream().toArray();
        double[] worths = random.ints(ITEMS, 10, 100).asDoubleStream().toArray();
        return new FrontProblem(
                "Knapsack, 100 bits",
                FrontProblem.Kind.BITS,
                cube(ITEMS),
                x -> row(
                        IntStream.range(0, ITEMS)
                                .mapToDouble(i -> x[i] * weights[i])
                                .sum(),
                        IntStream.range(0, ITEMS)
                                .mapToDouble(i -> (1 - x[i]) * worths[i])
                                .sum()),
                row(0, 0),
                row(Arrays.stream(weights).sum(), Arrays.stream(worths).sum()),
                1.21);
    }

    /** Two landscapes in which each of 48 bits interacts with three others (Aguirre and Tanaka, 2004). */
    private static FrontProblem spins() {
        Random random = new Random(2);
        int n = 48;
        int[][] partners = Stream.generate(() -> random.ints(3, 0, n).toArray())
                .limit(2L * n)
                .toArray(int[][]::new);
        double[][] tables = Stream.generate(() -> random.doubles(16).toArray())
                .limit(2L * n)
                .toArray(double[][]::new);
        return new FrontProblem(
                "NK landscapes, 48 bits",
                FrontProblem.Kind.BITS,
                cube(n),
                x -> IntStream.range(0, 2)
                        .mapToDouble(k -> IntStream.range(k * n, k * n + n)
                                        .mapToDouble(j -> tables[j][
                                                Arrays.stream(partners[j])
                                                        .reduce((int) x[j % n], (index, i) -> 2 * index + (int) x[i])])
                                        .sum()
                                / n)
                        .toArray(),
                row(0.2, 0.2),
                row(0.55, 0.55),
                1.21);
    }

    /** The lengths of one tour on two maps. */
    private static FrontProblem tours() {
        double[] places = new Random(3).doubles(4L * CITIES).toArray();
        return new FrontProblem(
                "Tours, 40 cities",
                FrontProblem.Kind.TOUR,
                cube(CITIES),
                x -> IntStream.range(0, 2)
                        .mapToDouble(map -> IntStream.range(0, CITIES)
                                .mapToDouble(k -> {
                                    int from = 4 * (int) x[k] + 2 * map;
                                    int to = 4 * (int) x[(k + 1) % CITIES] + 2 * map;
                                    return Math.hypot(places[from] - places[to], places[from + 1] - places[to + 1]);
                                })
                                .sum())
                        .toArray(),
                row(4.5, 4.5),
                row(22, 22),
                1.21);
    }
}
