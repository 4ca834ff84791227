package org.multimodal.benchmarks.discrete;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.benchmarks.problems.DataFolder;

/** Tours from TSPLIB, assignments from QAPLIB, and Goldman's spin glasses. */
public final class PublicProblems {
    private static final String ADVICE = "docs/benchmarks.md names its source.";

    private PublicProblems() {}

    public static List<DiscreteProblem> all(Path data) {
        return Stream.of(tours(data), assignments(data), spinGlasses(data))
                .flatMap(List::stream)
                .toList();
    }

    public static List<DiscreteProblem> tours(Path data) {
        DataFolder folder = new DataFolder(data.resolve("tsplib"), ADVICE);
        return Stream.of(
                        Map.entry("berlin52", 7_542),
                        Map.entry("eil51", 426),
                        Map.entry("st70", 675),
                        Map.entry("kroA100", 21_282))
                .map(known -> folder.parse(
                        known.getKey() + ".tsp",
                        text -> tour(
                                known.getKey(),
                                numbers(text.split("NODE_COORD_SECTION|EOF", -1)[1]),
                                known.getValue())))
                .toList();
    }

    /** Each city is its number, x and y. A distance is rounded to a whole number. */
    private static DiscreteProblem tour(String name, double[] cities, int optimum) {
        int n = cities.length / 3;
        double[][] distances = new double[n][n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                distances[a][b] = Math.floor(
                        0.5 + Math.hypot(cities[3 * a + 1] - cities[3 * b + 1], cities[3 * a + 2] - cities[3 * b + 2]));
            }
        }
        return DiscreteProblem.permutation(name, n, x -> GeneratedProblems.length(x, distances), optimum, 100_000);
    }

    public static List<DiscreteProblem> assignments(Path data) {
        DataFolder folder = new DataFolder(data.resolve("qaplib"), ADVICE);
        return Stream.of("chr12a", "nug12", "had20", "nug20", "tai20a", "nug30")
                .map(name -> {
                    double optimum = folder.parse(name + ".sln", text -> numbers(text)[1]);
                    return folder.parse(name + ".dat", text -> assignment(name, numbers(text), optimum));
                })
                .toList();
    }

    /** The numbers are n and two matrices A and B, and the cost is the sum of A[i][j] B[x[i]][x[j]]. */
    private static DiscreteProblem assignment(String name, double[] numbers, double optimum) {
        int n = (int) numbers[0];
        Objects.checkIndex(2 * n * n, numbers.length);
        return DiscreteProblem.permutation(
                name,
                n,
                x -> {
                    double sum = 0;
                    for (int i = 0; i < n; i++) {
                        for (int j = 0; j < n; j++) {
                            sum += numbers[1 + i * n + j] * numbers[1 + n * n + x[i] * n + x[j]];
                        }
                    }
                    return sum;
                },
                optimum,
                100_000);
    }

    public static List<DiscreteProblem> spinGlasses(Path data) {
        DataFolder folder = new DataFolder(data.resolve("ising"), ADVICE);
        return IntStream.rangeClosed(100, 104)
                .mapToObj(
                        k -> folder.parse("pm_100_" + k + ".txt", text -> spinGlass("Spin glass " + k, numbers(text))))
                .toList();
    }

    /** The numbers are the least energy, a solution, the number of edges, and two spins and a coupling for each. */
    private static DiscreteProblem spinGlass(String name, double[] numbers) {
        return DiscreteProblem.bits(
                name,
                100,
                x -> {
                    double energy = 0;
                    for (int k = 3; k < numbers.length; k += 3) {
                        energy -= x[(int) numbers[k]] == x[(int) numbers[k + 1]] ? numbers[k + 2] : -numbers[k + 2];
                    }
                    return energy;
                },
                numbers[0],
                30_000);
    }

    private static double[] numbers(String text) {
        return Stream.of(text.strip().split("[\\s,]+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
