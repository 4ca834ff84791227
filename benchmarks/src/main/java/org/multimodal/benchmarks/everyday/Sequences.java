package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.distances;
import static org.multimodal.benchmarks.everyday.Instances.ints;
import static org.multimodal.benchmarks.everyday.Instances.matrix;
import static org.multimodal.benchmarks.everyday.Instances.order;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.multimodal.benchmarks.problems.DataFolder;

/** Routes, schedules and packings that follow from an order, which is a permutation or that of random keys. */
final class Sequences {
    private static final String ADVICE = "docs/benchmarks.md names its source.";

    private Sequences() {}

    /** A vehicle routing of CVRPLIB. Node 0 is the depot. */
    private static final class Routing {
        final int capacity;
        final int[][] distances;
        final int[] demands;

        Routing(String text) {
            String[] parts = text.split("CAPACITY\\s*:|NODE_COORD_SECTION|DEMAND_SECTION|DEPOT_SECTION", -1);
            capacity = numbers(parts[1])[0];
            int[] nodes = numbers(parts[2]);
            double[][] places = new double[nodes.length / 3][];
            Arrays.setAll(places, k -> new double[] {nodes[3 * k + 1], nodes[3 * k + 2]});
            distances = distances(places, places, 1);
            int[] orders = numbers(parts[3]);
            demands = ints(places.length, k -> orders[2 * k + 1]);
        }

        static Routing read(Path data, String name) {
            return new DataFolder(data.resolve("cvrp"), ADVICE).parse(name + ".vrp", Routing::new);
        }
    }

    /** A job shop of JSPLIB. Its operations are numbered job by job. */
    private static final class Shop {
        final int jobs;
        final int machines;
        final int[] machine;
        final int[] time;

        Shop(String text) {
            int[] numbers = numbers(text.replaceAll("#.*", ""));
            jobs = numbers[0];
            machines = numbers[1];
            machine = ints(jobs * machines, k -> numbers[2 + 2 * k]);
            time = ints(jobs * machines, k -> numbers[3 + 2 * k]);
        }

        static Shop read(Path data, String name) {
            return new DataFolder(data.resolve("jobshop"), ADVICE).parse(name + ".txt", Shop::new);
        }

        /** Each item stands for its job's next operation, so every order is a legal schedule. */
        int makespan(int[] order) {
            int[] done = new int[jobs];
            int[] jobFree = new int[jobs];
            int[] machineFree = new int[machines];
            int makespan = 0;
            for (int item : order) {
                int job = item / machines;
                int operation = job * machines + done[job]++;
                int end = Math.max(jobFree[job], machineFree[machine[operation]]) + time[operation];
                jobFree[job] = end;
                machineFree[machine[operation]] = end;
                makespan = Math.max(makespan, end);
            }
            return makespan;
        }
    }

    private static int[] numbers(String text) {
        return Stream.of(text.strip().split("\\s+")).mapToInt(Integer::parseInt).toArray();
    }

    /** Visits the customers in order. A van goes home when the next one's goods do not fit. */
    static Model<int[]> deliveries(Path data, String name) {
        Routing routing = Routing.read(data, name);
        return Model.minimising(Permutation.of(routing.demands.length - 1), x -> {
            int length = 0;
            int load = 0;
            int at = 0;
            for (int item : x) {
                int customer = item + 1;
                if (load + routing.demands[customer] > routing.capacity) {
                    length += routing.distances[at][0];
                    load = 0;
                    at = 0;
                }
                length += routing.distances[at][customer];
                load += routing.demands[customer];
                at = customer;
            }
            return length + routing.distances[at][0];
        });
    }

    /** Orders the customers together with marks that end a van's route. Too heavy a load is penalised. */
    static Model<int[]> fleet(Path data, String name, int vans) {
        Routing routing = Routing.read(data, name);
        int customers = routing.demands.length - 1;
        return Model.minimising(Permutation.of(customers + vans - 1), x -> {
            int cost = 0;
            int load = 0;
            int at = 0;
            for (int k = 0; k <= x.length; k++) {
                int next = k < x.length && x[k] < customers ? x[k] + 1 : 0;
                cost += routing.distances[at][next];
                load += routing.demands[next];
                if (next == 0) {
                    cost += 10 * Math.max(0, load - routing.capacity);
                    load = 0;
                }
                at = next;
            }
            return cost;
        });
    }

    static Model<int[]> jobShop(Path data, String name) {
        Shop shop = Shop.read(data, name);
        return Model.minimising(Permutation.of(shop.time.length), shop::makespan);
    }

    static Model<double[]> jobShopByKeys(Path data, String name) {
        Shop shop = Shop.read(data, name);
        return Model.minimising(new Reals(1, shop.time.length, 0, 1), x -> shop.makespan(order(x)));
    }

    /** Orders 60 jobs that all pass 10 machines in turn. The cost is the sum of their ends. */
    static Model<int[]> flowShop() {
        int machines = 10;
        int[][] times = matrix(60, machines, 1, 99, new Random(18));
        return Model.minimising(Permutation.of(times.length), x -> {
            int[] free = new int[machines];
            int sum = 0;
            for (int job : x) {
                int end = 0;
                for (int machine = 0; machine < machines; machine++) {
                    end = Math.max(end, free[machine]) + times[job][machine];
                    free[machine] = end;
                }
                sum += end;
            }
            return sum;
        });
    }

    /** Cuts 100 rectangles from a roll, in rows from left to right. The cost is the length of roll. */
    static Model<int[]> shelves() {
        int[][] pieces = matrix(100, 2, 10, 100, new Random(19));
        return Model.minimising(Permutation.of(pieces.length), x -> {
            int length = 0;
            int rowWidth = 0;
            int rowHeight = 0;
            for (int item : x) {
                if (rowWidth + pieces[item][0] > 300) {
                    length += rowHeight;
                    rowWidth = 0;
                    rowHeight = 0;
                }
                rowWidth += pieces[item][0];
                rowHeight = Math.max(rowHeight, pieces[item][1]);
            }
            return length + rowHeight;
        });
    }

    /** Gives priorities to 100 orders on one machine, which is cleaned between kinds. Lateness costs by the order. */
    static Model<double[]> dueDates() {
        int orders = 100;
        Random random = new Random(20);
        int[] time = ints(orders, k -> 1 + random.nextInt(100));
        int[] due = ints(orders, k -> 1000 + random.nextInt(3000));
        int[] weight = ints(orders, k -> 1 + random.nextInt(10));
        int[] kind = ints(orders, k -> random.nextInt(6));
        return Model.minimising(new Reals(1, orders, 0, 1), x -> {
            int clock = 0;
            int cost = 0;
            int lastKind = 0;
            for (int job : order(x)) {
                clock += time[job] + (kind[job] == lastKind ? 0 : 20);
                cost += weight[job] * Math.max(0, clock - due[job]);
                lastKind = kind[job];
            }
            return cost;
        });
    }
}
