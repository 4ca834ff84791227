package org.multimodal.benchmarks.discrete;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.benchmarks.problems.Problem;

/** Problems of many shapes, each made from a fixed seed. */
public final class GeneratedProblems {
    private static final long BUDGET = 30_000;

    private GeneratedProblems() {}

    public static List<DiscreteProblem> all() {
        return List.of(
                traps(15, 7),
                ellipsoid(8),
                ellipsoid(30),
                knapsack(50),
                knapsack(100),
                knapsack(200),
                hierarchy(128),
                satisfiability(100),
                autocorrelation(40),
                colouring(80, 4),
                partition(60, 6),
                flowShop(30, 10),
                ordering(40),
                oneWayTour(40),
                queens(40),
                facilities(100, 10));
    }

    /** Shuffled blocks that are best with all bits set, but otherwise get better with each bit that is cleared. */
    public static DiscreteProblem traps(int blocks, int length) {
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, blocks * length).boxed().toList());
        Collections.shuffle(places, new Random(blocks));
        int[] blockOf = places.stream().mapToInt(place -> place / length).toArray();
        return DiscreteProblem.bits(
                blocks + " traps of " + length + " bits",
                blockOf.length,
                x -> {
                    int[] ones = new int[blocks];
                    for (int i = 0; i < x.length; i++) {
                        ones[blockOf[i]] += x[i];
                    }
                    return Arrays.stream(ones)
                            .map(count -> count == length ? 0 : count + 1)
                            .sum();
                },
                0,
                100_000);
    }

    /** Rotated, with condition 100, on integers that stand for -1,000 to 1,000. */
    static DiscreteProblem ellipsoid(int n) {
        int[] best = new Random(n).ints(n, 200, 1_800).toArray();
        ToDoubleFunction<double[]> rotated = Problem.of(
                        "Ellipsoid",
                        n,
                        0,
                        1,
                        z -> IntStream.range(0, n)
                                .mapToDouble(i -> Math.pow(100, i / (n - 1.0)) * z[i] * z[i])
                                .sum(),
                        0)
                .rotated()
                .function();
        return DiscreteProblem.integers(
                "Ellipsoid, " + n + " integers",
                n,
                2_001,
                x -> rotated.applyAsDouble(
                        IntStream.range(0, n).mapToDouble(i -> x[i] - best[i]).toArray()),
                0,
                20_000);
    }

    /** Values that follow the weights, and room for half the weight. Too full is worse than empty. */
    public static DiscreteProblem knapsack(int items) {
        Random random = new Random(items);
        int[] weights = random.ints(items, 1, 101).toArray();
        int[] values = Arrays.stream(weights)
                .map(weight -> Math.max(1, weight + random.nextInt(41) - 20))
                .toArray();
        int capacity = Arrays.stream(weights).sum() / 2;
        return DiscreteProblem.bits(
                "Knapsack, " + items + " items",
                items,
                x -> {
                    int weight = 0;
                    int value = 0;
                    for (int i = 0; i < items; i++) {
                        weight += x[i] * weights[i];
                        value += x[i] * values[i];
                    }
                    return weight <= capacity ? -value : weight - capacity;
                },
                -bestValue(weights, values, capacity),
                50_000);
    }

    static int bestValue(int[] weights, int[] values, int capacity) {
        int[] best = new int[capacity + 1];
        for (int i = 0; i < weights.length; i++) {
            for (int room = capacity; room >= weights[i]; room--) {
                best[room] = Math.max(best[room], best[room - weights[i]] + values[i]);
            }
        }
        return best[capacity];
    }

    /** Watson's hierarchical if-and-only-if: each aligned run of 2, 4, 8 and more equal bits gains its length. */
    static DiscreteProblem hierarchy(int n) {
        return DiscreteProblem.bits(
                "Hierarchy, " + n + " bits",
                n,
                x -> {
                    int[] states = x.clone();
                    int loss = 0;
                    for (int length = 2; length <= n; length *= 2) {
                        for (int k = 0; k < n / length; k++) {
                            states[k] = states[2 * k] == states[2 * k + 1] ? states[2 * k] : -1;
                            loss += states[k] < 0 ? length : 0;
                        }
                    }
                    return loss;
                },
                0,
                BUDGET);
    }

    /** The unmet ones among 4.27 n clauses of three literals, all of which a hidden assignment meets. */
    static DiscreteProblem satisfiability(int n) {
        Random random = new Random(n);
        int[] hidden = random.ints(n, 0, 2).toArray();
        BiPredicate<int[], int[]> meets =
                (x, c) -> x[c[0] / 2] == c[0] % 2 || x[c[1] / 2] == c[1] % 2 || x[c[2] / 2] == c[2] % 2;
        List<int[]> clauses = Stream.generate(() -> random.ints(3, 0, 2 * n).toArray())
                .filter(clause -> meets.test(hidden, clause))
                .limit((long) (4.27 * n))
                .toList();
        return DiscreteProblem.bits(
                "3-SAT, " + n + " bits",
                n,
                x -> (double) clauses.stream()
                        .filter(clause -> !meets.test(x, clause))
                        .count(),
                0,
                BUDGET);
    }

    /** The energy of a binary sequence: its squared autocorrelations. */
    static DiscreteProblem autocorrelation(int n) {
        return DiscreteProblem.bits(
                "Autocorrelation, " + n + " bits",
                n,
                x -> {
                    int energy = 0;
                    for (int shift = 1; shift < n; shift++) {
                        int sum = 0;
                        for (int i = shift; i < n; i++) {
                            sum += x[i] == x[i - shift] ? 1 : -1;
                        }
                        energy += sum * sum;
                    }
                    return energy;
                },
                Double.NaN,
                BUDGET);
    }

    /** The edges within one colour, in a graph that has a hidden colouring. */
    static DiscreteProblem colouring(int n, int colours) {
        Random random = new Random(n);
        List<int[]> edges = Stream.generate(() -> random.ints(2, 0, n).toArray())
                .filter(edge -> edge[0] % colours != edge[1] % colours)
                .limit(5L * n)
                .toList();
        return DiscreteProblem.integers(
                "Colouring, " + n + " nodes",
                n,
                colours,
                x -> (double)
                        edges.stream().filter(edge -> x[edge[0]] == x[edge[1]]).count(),
                0,
                BUDGET);
    }

    /** The load of the busiest machine, where a job's time depends on its machine. */
    static DiscreteProblem partition(int jobs, int machines) {
        double[][] times = matrix(jobs, machines);
        return DiscreteProblem.integers(
                "Machines, " + jobs + " jobs",
                jobs,
                machines,
                x -> {
                    double[] loads = new double[machines];
                    for (int job = 0; job < jobs; job++) {
                        loads[x[job]] += times[job][x[job]];
                    }
                    return Arrays.stream(loads).max().orElseThrow();
                },
                Double.NaN,
                BUDGET);
    }

    /** When the last job ends, if all pass the machines in one order. */
    static DiscreteProblem flowShop(int jobs, int machines) {
        double[][] times = matrix(jobs, machines);
        return DiscreteProblem.permutation(
                "Flow shop, " + jobs + " jobs",
                jobs,
                x -> {
                    double[] ends = new double[machines + 1];
                    for (int job : x) {
                        for (int m = 0; m < machines; m++) {
                            ends[m + 1] = Math.max(ends[m + 1], ends[m]) + times[job][m];
                        }
                    }
                    return ends[machines];
                },
                Double.NaN,
                BUDGET);
    }

    /** Linear ordering: each pair of items has a cost for each of its two orders. */
    static DiscreteProblem ordering(int n) {
        double[][] costs = matrix(n, n);
        return DiscreteProblem.permutation(
                "Ordering, " + n + " items",
                n,
                x -> {
                    double sum = 0;
                    for (int i = 0; i < n; i++) {
                        for (int j = 0; j < i; j++) {
                            sum += costs[x[j]][x[i]];
                        }
                    }
                    return sum;
                },
                Double.NaN,
                BUDGET);
    }

    static DiscreteProblem oneWayTour(int n) {
        double[][] distances = matrix(n, n);
        return DiscreteProblem.permutation(
                "One-way tour, " + n + " cities", n, x -> length(x, distances), Double.NaN, BUDGET);
    }

    /** Cities at random in a square, for runs of any size. */
    public static DiscreteProblem tour(int n) {
        double[][] cities = matrix(n, 2);
        return DiscreteProblem.permutation(
                "Tour, " + n + " cities",
                n,
                x -> IntStream.range(0, n)
                        .mapToDouble(k -> Math.hypot(
                                cities[x[k]][0] - cities[x[(k + 1) % n]][0],
                                cities[x[k]][1] - cities[x[(k + 1) % n]][1]))
                        .sum(),
                Double.NaN,
                100_000);
    }

    static double length(int[] tour, double[][] distances) {
        double sum = distances[tour[tour.length - 1]][tour[0]];
        for (int k = 1; k < tour.length; k++) {
            sum += distances[tour[k - 1]][tour[k]];
        }
        return sum;
    }

    /** The pairs of queens on one diagonal. */
    static DiscreteProblem queens(int n) {
        return DiscreteProblem.permutation(
                n + " queens",
                n,
                x -> {
                    int[] diagonals = new int[4 * n];
                    int pairs = 0;
                    for (int i = 0; i < n; i++) {
                        pairs += diagonals[i + x[i]]++;
                        pairs += diagonals[3 * n + i - x[i]]++;
                    }
                    return pairs;
                },
                0,
                BUDGET);
    }

    /** A subset of places, and the sum of each place's distance from the nearest of them. */
    static DiscreteProblem facilities(int places, int chosen) {
        double[][] at = matrix(places, 2);
        double[][] distances = Stream.of(at)
                .map(a -> Stream.of(at)
                        .mapToDouble(b -> Math.hypot(a[0] - b[0], a[1] - b[1]))
                        .toArray())
                .toArray(double[][]::new);
        return DiscreteProblem.selection(
                "Facilities, " + chosen + " of " + places,
                chosen,
                places,
                x -> {
                    double sum = 0;
                    for (double[] from : distances) {
                        double least = from[x[0]];
                        for (int place : x) {
                            least = Math.min(least, from[place]);
                        }
                        sum += least;
                    }
                    return sum;
                },
                Double.NaN,
                BUDGET);
    }

    private static double[][] matrix(int rows, int columns) {
        Random random = new Random(rows * 1_000L + columns);
        return Stream.generate(
                        () -> random.ints(columns, 1, 100).asDoubleStream().toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }
}
