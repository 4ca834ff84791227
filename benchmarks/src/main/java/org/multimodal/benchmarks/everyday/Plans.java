package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.clamp;
import static org.multimodal.benchmarks.everyday.Instances.doubles;
import static org.multimodal.benchmarks.everyday.Instances.ints;
import static org.multimodal.benchmarks.everyday.Instances.matrix;
import static org.multimodal.benchmarks.everyday.Instances.points;
import static org.multimodal.benchmarks.everyday.Instances.square;

import java.util.Random;

/** Plans and controls over time. Their genes are amounts, whole or real. */
final class Plans {
    private Plans() {}

    /** Plans how much of 5 products to make in 24 weeks. Stock, backlog, starting a batch and overtime all cost. */
    static Model<int[]> production() {
        int products = 5;
        int weeks = 24;
        int[][] demand = matrix(products, weeks, 5, 75, new Random(21));
        return Model.minimising(Integers.amounts(products, weeks, 100), x -> {
            int[] load = new int[weeks];
            int cost = 0;
            for (int product = 0; product < products; product++) {
                int stock = 0;
                for (int week = 0; week < weeks; week++) {
                    int made = x[product * weeks + week];
                    stock += made - demand[product][week];
                    load[week] += made;
                    cost += Math.max(stock, -5 * stock) + (made > 0 ? 30 : 0);
                }
            }
            for (int made : load) {
                cost += 4 * Math.max(0, made - 220);
            }
            return cost;
        });
    }

    /** Plans how many agents start a shift of 8 hours in each hour of a week, to match the calls. */
    static Model<int[]> staffing() {
        int hours = 168;
        Random random = new Random(22);
        int[] planted = ints(hours, h -> (int) (9 + 8 * StrictMath.sin(h * Math.PI / 12)) + random.nextInt(10));
        int[] needed = onDuty(planted);
        return Model.minimising(Integers.amounts(1, hours, 40), x -> {
                    int[] present = onDuty(x);
                    int cost = 0;
                    for (int h = 0; h < hours; h++) {
                        cost += Math.max(present[h] - needed[h], 3 * (needed[h] - present[h]));
                    }
                    return cost;
                })
                .withOptimum(planted);
    }

    private static int[] onDuty(int[] starts) {
        int[] present = new int[starts.length];
        int count = 0;
        for (int h = 0; h < starts.length; h++) {
            count += starts[h] - (h >= 8 ? starts[h - 8] : 0);
            present[h] = count;
        }
        return present;
    }

    /** Charges and drains a house's battery in each hour of 30 days. An order to a full or empty one does nothing. */
    static Model<double[]> battery() {
        int hours = 720;
        Random random = new Random(23);
        double[] price = doubles(hours, h -> 3 + 1.5 * StrictMath.sin(h * Math.PI / 6) + random.nextDouble());
        double[] use = doubles(hours, h -> 0.3 + StrictMath.cos(h * Math.PI / 12) * random.nextDouble());
        return Model.minimising(new Reals(30, 24, -1, 1), x -> {
            double charge = 0;
            double bill = 0;
            for (int h = 0; h < hours; h++) {
                double flow = clamp(x[h], -charge, 4 - charge);
                charge += flow;
                double bought = use[h] + flow + 0.1 * square(flow);
                bill += price[h] * (0.65 * bought + 0.35 * Math.abs(bought));
            }
            return bill;
        });
    }

    /** Spreads a budget over 8 media and 26 weeks. Attention fades, and sells nothing until it passes a threshold. */
    static Model<double[]> advertising() {
        int media = 8;
        int weeks = 26;
        Random random = new Random(24);
        double[] memory = doubles(media, m -> 0.2 + 0.6 * random.nextDouble());
        double[] market = doubles(media * weeks, k -> 5 + 20 * random.nextDouble());
        return Model.maximising(new Reals(media, weeks, 0, 10), x -> {
            double sales = 0;
            double spent = 0;
            for (int m = 0; m < media; m++) {
                double attention = 0;
                for (int k = m * weeks; k < (m + 1) * weeks; k++) {
                    attention = memory[m] * attention + x[k];
                    sales += market[k] * square(attention) / (50 + square(attention));
                    spent += x[k];
                }
            }
            return sales - 0.5 * spent - 2 * Math.max(0, spent - 800);
        });
    }

    /** Drives a crane's trolley for 100 steps, so that its swinging load follows two moves and comes to rest. */
    static Model<double[]> crane() {
        int steps = 100;
        double tick = 0.2;
        return Model.minimising(new Reals(1, steps, -1, 1), x -> {
            double place = 0;
            double speed = 0;
            double angle = 0;
            double swing = 0;
            double cost = 0;
            for (int t = 0; t < steps; t++) {
                double push = x[t] - 0.3 * speed;
                speed += tick * push;
                place += tick * speed;
                swing -= tick * (2 * Math.sin(angle) + 0.2 * push * Math.cos(angle));
                angle += tick * swing;
                cost += Math.abs(place + 5 * Math.sin(angle) - (t < steps / 2 ? 4 : 1)) + 0.2 * Math.abs(x[t]);
            }
            return cost + 10 * (Math.abs(speed) + Math.abs(swing));
        });
    }

    /** Sets a boat's course for 120 steps to a harbour straight ahead, around 12 shoals. One lies on that line. */
    static Model<double[]> steering() {
        int steps = 120;
        double[][] shoals = points(12, 2, new Random(25));
        shoals[0] = new double[] {0.5, 0.5};
        return Model.minimising(new Reals(1, steps, -1.5, 1.5), x -> {
            double heading = 0;
            double east = 0;
            double north = 0;
            double cost = 0;
            for (double course : x) {
                cost += square(course - heading);
                heading = course;
                east += Math.cos(heading);
                north += Math.sin(heading);
                for (double[] shoal : shoals) {
                    double apart = square(east - 10 - 80 * shoal[0]) + square(north + 30 - 60 * shoal[1]);
                    cost += apart < 64 ? 1 - apart / 64 : 0;
                }
            }
            return cost + Math.sqrt(square(east - 100) + square(north));
        });
    }
}
