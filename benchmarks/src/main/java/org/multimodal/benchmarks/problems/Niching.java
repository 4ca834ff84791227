package org.multimodal.benchmarks.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Require;

/**
 * A problem of Li, Engelbrecht and Epitropakis's CEC 2013 niching suite. The suite maximises; here each is negated.
 *
 * @param problem the function to minimise
 * @param optima the number of global optima
 * @param radius the distance within which two reported points count as one
 * @param budget the evaluations allowed
 */
public record Niching(Problem problem, int optima, double radius, long budget) {
    public static final int PROBLEMS = 20;

    private static final double[] ACCURACIES = {1e-1, 1e-2, 1e-3, 1e-4, 1e-5};

    /** The composition and the dimension of problems 11 to 20. */
    private static final int[] COMPOSITIONS = {1, 2, 3, 3, 4, 3, 4, 3, 4, 4};

    private static final int[] DIMENSIONS = {2, 2, 2, 3, 3, 5, 5, 10, 10, 20};

    /** Returns a problem, or throws {@link IllegalArgumentException} naming the argument or the file at fault. */
    public static Niching of(Path folder, int number) {
        Require.that(number >= 1 && number <= PROBLEMS, "The problem", number, "between 1 and " + PROBLEMS);
        return switch (number) {
            case 1 -> new Niching(Problem.of("Trap", 1, 0, 30, Niching::trap, -200), 2, 0.01, 50_000);
            case 2 -> new Niching(Problem.of("Equal peaks", 1, 0, 1, x -> -peaks(x[0]), -1), 5, 0.01, 50_000);
            case 3 -> new Niching(Problem.of("Uneven peaks", 1, 0, 1, Niching::uneven, -1), 1, 0.01, 50_000);
            case 4 -> new Niching(Problem.of("Himmelblau", 2, -6, 6, Niching::himmelblau, -200), 4, 0.01, 50_000);
            case 5 -> new Niching(camel(), 2, 0.5, 50_000);
            case 6 ->
                new Niching(Problem.of("Shubert", 2, -10, 10, Niching::shubert, -186.7309088310239), 18, 0.5, 200_000);
            case 7 -> new Niching(Problem.of("Vincent", 2, 0.25, 10, Niching::vincent, -1), 36, 0.2, 200_000);
            case 8 ->
                new Niching(Problem.of("Shubert", 3, -10, 10, Niching::shubert, -2709.09350557282), 81, 0.5, 400_000);
            case 9 -> new Niching(Problem.of("Vincent", 3, 0.25, 10, Niching::vincent, -1), 216, 0.2, 400_000);
            case 10 -> new Niching(Problem.of("Rastrigin", 2, 0, 1, Niching::grid, 2), 12, 0.01, 200_000);
            default -> composition(folder, COMPOSITIONS[number - 11], DIMENSIONS[number - 11]);
        };
    }

    private static Niching composition(Path folder, int kind, int dimension) {
        DataFolder data = new DataFolder(folder, "Pass --data the folder c++/data of github.com/mikeagn/CEC2013.");
        NichingComposition function = new NichingComposition(data, kind, dimension);
        return new Niching(
                Problem.of("CF" + kind, dimension, -5, 5, function, 0),
                function.size(),
                0.01,
                dimension == 2 ? 200_000 : 400_000);
    }

    /** Returns the part of the global optima that are among some points, as a mean over the suite's accuracies. */
    public double peakRatio(List<double[]> reported) {
        List<double[]> kept = new ArrayList<>();
        for (double[] x : reported.stream()
                .sorted(Comparator.comparingDouble(problem.function()))
                .toList()) {
            if (kept.stream().noneMatch(other -> Functions.sphere(Problem.minus(x, other)) <= radius * radius)) {
                kept.add(x);
            }
        }
        double[] errors = kept.stream()
                .mapToDouble(x -> Math.abs(problem.function().applyAsDouble(x) - problem.minimum()))
                .toArray();
        return Arrays.stream(ACCURACIES)
                        .map(accuracy -> Math.min(
                                optima,
                                Arrays.stream(errors)
                                        .filter(error -> error <= accuracy)
                                        .count()))
                        .average()
                        .orElseThrow()
                / optima;
    }

    private static double trap(double[] x) {
        double[] corners = {0, 2.5, 5, 7.5, 12.5, 17.5, 22.5, 27.5, 30};
        double[] heights = {200, 0, 160, 0, 140, 0, 160, 0, 200};
        int k = 1;
        while (k + 1 < corners.length && x[0] > corners[k]) {
            k++;
        }
        return -(heights[k - 1]
                + (heights[k] - heights[k - 1]) * (x[0] - corners[k - 1]) / (corners[k] - corners[k - 1]));
    }

    private static double peaks(double x) {
        return Math.pow(Math.sin(5 * Math.PI * x), 6);
    }

    private static double uneven(double[] x) {
        return -Math.exp(-2 * Math.log(2) * Functions.square((x[0] - 0.08) / 0.854))
                * peaks(Math.pow(x[0], 0.75) - 0.05);
    }

    private static double himmelblau(double[] x) {
        return Functions.square(x[0] * x[0] + x[1] - 11) + Functions.square(x[0] + x[1] * x[1] - 7) - 200;
    }

    private static Problem camel() {
        Box domain = Box.of(new double[] {-1.9, -1.1}, new double[] {1.9, 1.1});
        return new Problem("Six-hump camel", domain, Functions::sixHumpCamel, Functions.SIX_HUMP_CAMEL_MINIMUM);
    }

    private static double shubert(double[] x) {
        double product = 1;
        for (double v : x) {
            product *= IntStream.rangeClosed(1, 5)
                    .mapToDouble(j -> j * Math.cos((j + 1) * v + j))
                    .sum();
        }
        return product;
    }

    private static double vincent(double[] x) {
        return -Arrays.stream(x).map(v -> Math.sin(10 * Math.log(v))).sum() / x.length;
    }

    private static double grid(double[] x) {
        return 20 + 9 * Math.cos(6 * Math.PI * x[0]) + 9 * Math.cos(8 * Math.PI * x[1]);
    }
}
