package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.distances;
import static org.multimodal.benchmarks.everyday.Instances.ints;
import static org.multimodal.benchmarks.everyday.Instances.matrix;
import static org.multimodal.benchmarks.everyday.Instances.points;
import static org.multimodal.benchmarks.everyday.Instances.square;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems that choose some things out of many, by bits or as a subset of a fixed size. */
final class Selections {
    private Selections() {}

    /** Chooses among 250 goods under five limits. A good's worth grows with its weights. */
    static Model<int[]> knapsack() {
        int goods = 250;
        Random random = new Random(12);
        int[][] weights = matrix(5, goods, 1, 100, random);
        int[] worth =
                ints(goods, k -> Stream.of(weights).mapToInt(row -> row[k]).sum() / 5 + random.nextInt(50));
        int[] limits = ints(weights.length, r -> IntStream.of(weights[r]).sum() * 45 / 100);
        return Model.maximising(Integers.bits(goods, 0.5), x -> {
            int value = total(worth, x);
            for (int r = 0; r < weights.length; r++) {
                value -= 2 * Math.max(0, total(weights[r], x) - limits[r]);
            }
            return value;
        });
    }

    /** Chooses among 200 projects under three years' budgets. Some need another, and some pairs interact. */
    static Model<int[]> projects() {
        int projects = 200;
        Random random = new Random(13);
        int[][] costs = matrix(3, projects, 0, 30, random);
        int[] returns = ints(projects, k -> random.nextInt(60) - 10);
        int[][] needs = matrix(80, 2, 0, projects - 1, random);
        int[][] pairs = matrix(600, 2, 0, projects - 1, random);
        int[] synergy = ints(pairs.length, k -> random.nextInt(61) - 30);
        return Model.maximising(Integers.bits(projects, 0.5), x -> {
            int value = total(returns, x);
            for (int k = 0; k < pairs.length; k++) {
                value += synergy[k] * x[pairs[k][0]] * x[pairs[k][1]];
            }
            for (int[] need : needs) {
                value -= 100 * x[need[0]] * (1 - x[need[1]]);
            }
            for (int[] year : costs) {
                value -= 3 * Math.max(0, total(year, x) - 1300);
            }
            return value;
        });
    }

    /** Chooses the quickest among 300 tests that together check 500 requirements. */
    static Model<int[]> cover() {
        int tests = 300;
        Random random = new Random(14);
        int[] seconds = ints(tests, k -> 10 + random.nextInt(20));
        int[][] checkedBy = matrix(500, 4, 0, tests - 1, random);
        return Model.minimising(Integers.bits(tests, 0.5), x -> {
            int cost = total(seconds, x);
            for (int[] by : checkedBy) {
                cost += 40 * (1 - (x[by[0]] | x[by[1]] | x[by[2]] | x[by[3]]));
            }
            return cost;
        });
    }

    /** Splits a circuit of 400 parts between two boards of equal size, with few wires between them. */
    static Model<int[]> bisection() {
        int parts = 400;
        Random random = new Random(15);
        double[][] places = points(parts, 3, random);
        int[][] distances = distances(places, places, 100);
        int[] wires = IntStream.range(0, parts * parts)
                .filter(k -> k / parts < k % parts && distances[k / parts][k % parts] < 25 && random.nextInt(3) == 0)
                .toArray();
        int[] first = ints(wires.length, k -> wires[k] / parts);
        int[] second = ints(wires.length, k -> wires[k] % parts);
        int[] sizes = ints(parts, k -> 1);
        return Model.minimising(Integers.bits(parts, 0.5), x -> {
            int cut = 0;
            for (int k = 0; k < first.length; k++) {
                cut += x[first[k]] ^ x[second[k]];
            }
            return cut + square(total(sizes, x) - parts / 2.0) / 8;
        });
    }

    /** Opens depots in 50 of 200 towns, so that the people's ways to the nearest are short. */
    static Model<int[]> depots() {
        int towns = 200;
        Random random = new Random(16);
        double[][] places = points(towns, 2, random);
        int[][] distances = distances(places, places, 1000);
        int[] people = ints(towns, k -> 1 + random.nextInt(9));
        return Model.minimising(new Permutation(50, towns), x -> {
            int[] nearest = distances[x[0]].clone();
            for (int depot : x) {
                int[] ways = distances[depot];
                for (int town = 0; town < towns; town++) {
                    // The lesser of the two, in a form that the compiler turns into vector instructions.
                    int saving = ways[town] - nearest[town];
                    nearest[town] += saving & (saving >> 31);
                }
            }
            return total(people, nearest);
        });
    }

    /** Chooses a panel of 60 out of 400 candidates who get on best with each other. */
    static Model<int[]> panel() {
        int candidates = 400;
        int[][] rapport = matrix(candidates, candidates, -10, 10, new Random(17));
        for (int a = 0; a < candidates; a++) {
            for (int b = 0; b < a; b++) {
                rapport[a][b] = rapport[b][a];
            }
        }
        return Model.maximising(new Permutation(60, candidates), x -> {
            int sum = 0;
            for (int i = 0; i < x.length; i++) {
                int[] row = rapport[x[i]];
                for (int j = 0; j < i; j++) {
                    sum += row[x[j]];
                }
            }
            return sum;
        });
    }

    private static int total(int[] weights, int[] x) {
        int sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += weights[k] * x[k];
        }
        return sum;
    }
}
