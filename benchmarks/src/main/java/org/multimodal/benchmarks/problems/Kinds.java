package org.multimodal.benchmarks.problems;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each paper, problems of the kind that its idea is for. */
public final class Kinds {
    private static final double WELL_DISTANCE = 0.4;

    private Kinds() {}

    /** A wide funnel draws most searches away from a narrow and deeper one. */
    public static List<Problem> deceptiveFunnels() {
        return List.of(
                DoubleValleys.sphere(10),
                DoubleValleys.sphere(15),
                DoubleValleys.rosenbrock(5),
                DoubleValleys.rastrigin(4),
                Problem.of("Lunacek", 5, -5.12, 5.12, Functions::lunacek, 0),
                Problem.of("Two pyramids", 8, -5, 5, AwkwardSuite::pyramids, 0).rotated());
    }

    /** Better optima lie next to good ones, but no wide bowl leads to them. */
    public static List<Problem> fineStructure() {
        return Stream.of(
                        chainOfWells(3, 3, 0.2),
                        chainOfWells(5, 4, 0.4),
                        chainOfWells(7, 5, 0.65),
                        rippledValley(4, 2, 25),
                        rippledValley(5, 3, 20),
                        rippledValley(7, 4, 12))
                .map(Problem::shifted)
                .toList();
    }

    /** A chain of ever deeper wells leads away from the bottom of a bowl. Their width is a part of their distance. */
    private static Problem chainOfWells(int dimension, int wells, double width) {
        Random random = new Random(dimension);
        double[][] centres = new double[wells + 1][dimension];
        for (int k = 1; k <= wells; k++) {
            double[] direction =
                    DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
            double length = Math.sqrt(Functions.sphere(direction));
            for (int i = 0; i < dimension; i++) {
                centres[k][i] = centres[k - 1][i] + WELL_DISTANCE * direction[i] / length;
            }
        }
        ToDoubleFunction<double[]> lowest = x -> {
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k <= wells; k++) {
                double steepness = k == 0 ? 1 : (k + 1) / (width * width);
                least = Math.min(
                        least,
                        (wells - k) * WELL_DISTANCE * WELL_DISTANCE
                                + steepness * Functions.sphere(Problem.minus(x, centres[k])));
            }
            return least;
        };
        return Problem.of("Chain of wells", dimension, -5, 5, lowest, 0);
    }

    /** A narrow valley, whose floor has some dimensions, hardly slopes and is rippled. */
    private static Problem rippledValley(int dimension, int floor, double frequency) {
        ToDoubleFunction<double[]> valley = x -> IntStream.range(0, dimension)
                .mapToDouble(i -> i < floor ? 0.1 * x[i] * x[i] + 1 - Math.cos(frequency * x[i]) : 200 * x[i] * x[i])
                .sum();
        return Problem.of("Rippled valley", dimension, -5, 5, valley, 0).rotated();
    }

    /** So many variables that the budget ends before a stock engine has refined one point. */
    public static List<Problem> manyVariables() {
        return Stream.of(
                        Problem.of("Sphere", 200, -100, 100, Functions::sphere, 0),
                        Problem.of("Ellipsoid", 150, -100, 100, Functions::ellipsoid, 0),
                        Problem.of("Rosenbrock", 100, -5, 5, Functions::rosenbrock, 0),
                        Problem.of("Ackley", 100, -32.768, 32.768, Functions::ackley, 0),
                        Problem.of("Schwefel 1.2", 50, -100, 100, Functions::schwefel12, 0),
                        Problem.of("Levy", 100, -10, 10, Functions::levy, 0))
                .map(Problem::shifted)
                .toList();
    }

    /** Each variable has many local optima of its own. */
    public static List<Problem> independentVariables() {
        return List.of(
                Problem.of("Rastrigin", 10, -5.12, 5.12, Functions::rastrigin, 0)
                        .shifted(),
                Problem.of("Schwefel", 10, -500, 500, AwkwardSuite::schwefel, 0),
                Problem.of("Levy", 20, -10, 10, Functions::levy, 0).shifted(),
                Problem.of(
                        "Styblinski-Tang",
                        20,
                        -5,
                        5,
                        Functions::styblinskiTang,
                        20 * Functions.STYBLINSKI_TANG_MINIMUM),
                Problem.of("Deceptive", 10, 0, 1, AwkwardSuite::deceptive, 0),
                Problem.of("Weierstrass", 6, -0.5, 0.5, Functions::weierstrass, 0)
                        .shifted());
    }
}
