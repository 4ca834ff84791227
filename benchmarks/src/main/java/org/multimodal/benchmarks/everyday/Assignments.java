package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.distances;
import static org.multimodal.benchmarks.everyday.Instances.ints;
import static org.multimodal.benchmarks.everyday.Instances.matrix;
import static org.multimodal.benchmarks.everyday.Instances.points;
import static org.multimodal.benchmarks.everyday.Instances.shuffled;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Problems that give each thing a table, an agent, a machine, a colour or a place. */
final class Assignments {
    private Assignments() {}

    /** Seats 96 guests at 12 tables for 8, beside their friends and away from their foes. */
    static Model<int[]> seating() {
        int guests = 96;
        int tables = 12;
        Random random = new Random(5);
        int[] first = ints(700, k -> random.nextInt(guests));
        int[] second = ints(first.length, k -> (first[k] + 1 + random.nextInt(k % 2 == 0 ? 10 : guests - 1)) % guests);
        int[] liking = ints(first.length, k -> k % 5 == 0 ? -10 : 1 + random.nextInt(9));
        int[] guest = shuffled(guests, random);
        return Model.maximising(Integers.labels(guests, tables), x -> {
            int joy = 0;
            for (int k = 0; k < first.length; k++) {
                joy += x[guest[first[k]]] == x[guest[second[k]]] ? liking[k] : 0;
            }
            int[] seated = new int[tables];
            for (int table : x) {
                joy -= ++seated[table] > 8 ? 40 : 0;
            }
            return joy;
        });
    }

    /** Gives 160 jobs to 10 agents with limited hours. Whoever is quick at a job is dear. */
    static Model<int[]> agents() {
        int jobs = 160;
        int agents = 10;
        Random random = new Random(6);
        int[][] hours = matrix(jobs, agents, 1, 100, random);
        int[][] surcharge = matrix(jobs, agents, 0, 40, random);
        return Model.minimising(Integers.labels(jobs, agents), x -> {
            int[] load = new int[agents];
            int cost = 0;
            for (int job = 0; job < jobs; job++) {
                load[x[job]] += hours[job][x[job]];
                cost += 100 - hours[job][x[job]] + surcharge[job][x[job]];
            }
            for (int worked : load) {
                cost += 3 * Math.max(0, worked - 600);
            }
            return cost;
        });
    }

    /** Gives 900 tasks to 16 unlike machines. The cost is the last machine's end plus the mean of their ends. */
    static Model<int[]> cloud() {
        int tasks = 900;
        int machines = 16;
        Random random = new Random(7);
        int[] size = ints(tasks, k -> 1 + random.nextInt(1 + random.nextInt(30)));
        int[][] slowness = matrix(tasks, machines, 5, 20, random);
        return Model.minimising(Integers.labels(tasks, machines), x -> {
            double[] ends = new double[machines];
            for (int task = 0; task < tasks; task++) {
                ends[x[task]] += size[task] * (slowness[task][x[task]] + x[task]);
            }
            return StatUtils.max(ends) + StatUtils.sum(ends) / machines;
        });
    }

    /** Puts 120 services on 20 servers, which have just enough processors, memory and disk. The cost is the excess. */
    static Model<int[]> servers() {
        int services = 120;
        int servers = 20;
        int resources = 3;
        Random random = new Random(8);
        int[][] needs = matrix(services, resources, 1, 40, random);
        int[] order = shuffled(services, random);
        int[] planted = ints(services, k -> order[k] % servers);
        int[] capacity = loads(planted, needs, servers);
        return Model.minimising(Integers.labels(services, servers), x -> {
                    int[] load = loads(x, needs, servers);
                    int excess = 0;
                    for (int k = 0; k < load.length; k++) {
                        excess += Math.max(0, load[k] - capacity[k] - 2);
                    }
                    return excess;
                })
                .withOptimum(planted);
    }

    private static int[] loads(int[] x, int[][] needs, int servers) {
        int resources = needs[0].length;
        int[] load = new int[servers * resources];
        for (int k = 0; k < x.length; k++) {
            for (int r = 0; r < resources; r++) {
                load[x[k] * resources + r] += needs[k][r];
            }
        }
        return load;
    }

    /** Colours a graph of 900 nodes with four colours. The cost counts the edges within a colour. */
    static Model<int[]> colouring() {
        int nodes = 900;
        int colours = 4;
        Random random = new Random(9);
        int[] planted = ints(nodes, k -> random.nextInt(colours));
        int[] first = ints(3000, k -> random.nextInt(nodes));
        int[] second = ints(
                first.length,
                k -> IntStream.generate(() -> random.nextInt(nodes))
                        .filter(node -> planted[node] != planted[first[k]])
                        .findFirst()
                        .orElseThrow());
        return Model.minimising(Integers.labels(nodes, colours), x -> {
                    int clashes = 0;
                    for (int k = 0; k < first.length; k++) {
                        clashes += x[first[k]] == x[second[k]] ? 1 : 0;
                    }
                    return clashes;
                })
                .withOptimum(planted);
    }

    /** Gives 150 transmitters one of 14 channels. The nearer two are, the further apart their channels must be. */
    static Model<int[]> channels() {
        int masts = 150;
        double[][] sites = points(masts, 2, new Random(10));
        int[][] distances = distances(sites, sites, 100);
        int[] pairs = IntStream.range(0, masts * masts)
                .filter(k -> k / masts < k % masts && distances[k / masts][k % masts] < 20)
                .toArray();
        int[] first = ints(pairs.length, k -> pairs[k] / masts);
        int[] second = ints(pairs.length, k -> pairs[k] % masts);
        int[] separation = ints(pairs.length, k -> 4 - distances[first[k]][second[k]] / 5);
        return Model.minimising(Integers.labels(masts, 14), x -> {
            int interference = 0;
            for (int k = 0; k < first.length; k++) {
                int lack = Math.max(0, separation[k] - Math.abs(x[first[k]] - x[second[k]]));
                interference += lack * lack;
            }
            return interference;
        });
    }

    /** Gives 81 teams a desk each on a square floor, so that those who talk much sit near each other. */
    static Model<int[]> offices() {
        int side = 9;
        int teams = side * side;
        Random random = new Random(11);
        int[] first = ints(400, k -> random.nextInt(teams));
        int[] second = ints(first.length, k -> (first[k] + 1 + random.nextInt(k % 4 == 0 ? teams - 1 : 8)) % teams);
        int[] talk = ints(first.length, k -> 1 + random.nextInt(10));
        int[] team = shuffled(teams, random);
        int[] walk = ints(teams * teams, k -> {
            int from = k / teams;
            int to = k % teams;
            return Math.abs(from / side - to / side) + Math.abs(from % side - to % side);
        });
        return Model.minimising(Permutation.of(teams), x -> {
            int cost = 0;
            for (int k = 0; k < first.length; k++) {
                cost += talk[k] * walk[x[team[first[k]]] * teams + x[team[second[k]]]];
            }
            return cost;
        });
    }
}
