package org.multimodal.benchmarks.costly;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.problems.Functions.square;

import java.util.Arrays;

/** Small models of physical and technical systems. Limits enter as penalties, since the peers take only a number. */
final class Models {
    private static final double[] TRUE_SPILL = {8.6, 0.095, 2.1, 30.09};

    private Models() {}

    /** Returns the sum of what some ratios, each of which should be at most 1, have too much. */
    private static double excess(double... ratios) {
        return Arrays.stream(ratios).map(ratio -> Math.max(0, ratio - 1)).sum();
    }

    /** The flow of water through a borehole between two aquifers. */
    static double borehole(double[] x) {
        double log = Math.log(x[1] / x[0]);
        return 2
                * PI
                * x[2]
                * (x[3] - x[5])
                / (log * (1 + 2 * x[6] * x[2] / (log * square(x[0]) * x[7]) + x[2] / x[4]));
    }

    /** The weight of a beam of five hollow sections. Its simulation crashes if it bends far too much. */
    static double cantilever(double[] x) {
        double deflection =
                61 / pow(x[0], 3) + 37 / pow(x[1], 3) + 19 / pow(x[2], 3) + 7 / pow(x[3], 3) + 1 / pow(x[4], 3);
        if (deflection > 4) {
            throw new CostlyProblem.Crash("The beam has buckled.");
        }
        return 0.0624 * Arrays.stream(x).sum() + excess(deflection);
    }

    /** The misfit of two spills into a channel, after Bliznyuk and others (2008). */
    static double spill(double[] x) {
        double sum = 0;
        for (double place : new double[] {0, 1, 2.5}) {
            for (int time = 15; time <= 60; time += 15) {
                sum += square(concentration(x, place, time) - concentration(TRUE_SPILL, place, time));
            }
        }
        return sum;
    }

    private static double concentration(double[] x, double place, double time) {
        return x[0] * (diffused(x[1], place, time) + (time > x[3] ? diffused(x[1], place - x[2], time - x[3]) : 0));
    }

    private static double diffused(double rate, double distance, double time) {
        return exp(-square(distance) / (4 * rate * time)) / sqrt(4 * PI * rate * time);
    }

    /** The cost of Sandgren's vessel, whose plates come in sixteenths of an inch. */
    static double vessel(double[] x) {
        double volume = PI * square(x[2]) * (x[3] + 4 * x[2] / 3);
        return 0.6224 * x[0] * x[2] * x[3]
                + 1.7781 * x[1] * square(x[2])
                + 3.1661 * square(x[0]) * x[3]
                + 19.84 * square(x[0]) * x[2]
                + 20_000 * excess(0.0193 * x[2] / x[0], 0.00954 * x[2] / x[1], 2 - volume / 1_296_000);
    }

    /** The weight of Golinski's gearbox. */
    static double reducer(double[] x) {
        double pitch = x[1] * x[2];
        double weight = 0.7854 * x[0] * square(x[1]) * (3.3333 * square(x[2]) + 14.9334 * x[2] - 43.0934)
                - 1.508 * x[0] * (square(x[5]) + square(x[6]))
                + 7.4777 * (pow(x[5], 3) + pow(x[6], 3))
                + 0.7854 * (x[3] * square(x[5]) + x[4] * square(x[6]));
        double stresses = excess(
                27 / (x[0] * x[1] * pitch),
                397.5 / (x[0] * square(pitch)),
                1.93 * pow(x[3], 3) / (pitch * pow(x[5], 4)),
                1.93 * pow(x[4], 3) / (pitch * pow(x[6], 4)),
                sqrt(square(745 * x[3] / pitch) + 16.9e6) / (110 * pow(x[5], 3)),
                sqrt(square(745 * x[4] / pitch) + 157.5e6) / (85 * pow(x[6], 3)));
        double sizes = excess(
                pitch / 40, 5 * x[1] / x[0], x[0] / (12 * x[1]), (1.5 * x[5] + 1.9) / x[3], (1.1 * x[6] + 1.9) / x[4]);
        return weight + 5_000 * (stresses + sizes);
    }

    /** The volume of Sandgren's spring. One whose coils are too tight to wind is NaN. */
    static double spring(double[] x) {
        double coils = x[0];
        double wire = x[2];
        double index = x[1] / wire;
        if (index < 3) {
            return Double.NaN;
        }
        double stiffness = 11.5e6 * wire / (8 * coils * pow(index, 3));
        double stress = 8_000 * ((4 * index - 1) / (4 * index - 4) + 0.615 / index) * index / (PI * square(wire));
        double length = 1_000 / stiffness + 1.05 * (coils + 2) * wire;
        return square(PI * wire) * x[1] * (coils + 2) / 4
                + 10 * Math.log1p(excess(stress / 189_000, length / 14, 50 / stiffness, 1.25 * stiffness / 700));
    }

    /** How far a bake is from being done, brown and moist as wanted, and what it costs. */
    static double oven(double[] x) {
        double transfer = 0.6 + 0.006 * x[3] + 0.002 * x[2];
        double core = 1 - exp(-transfer * x[1] * (x[0] - 90) / 2_500);
        double crust = Math.log1p(x[1] / 40 * exp((x[0] - 200) / 30) * (1.2 - 0.008 * x[2]));
        double dryness = x[1] / 60 * transfer * (1.1 - 0.009 * x[2]);
        return 60 * square(core - 0.9) + 4 * square(crust - 0.55) + 3 * square(dryness - 0.35) + x[3] / 900;
    }

    /** The logarithm of the time for a record, on a machine of 24 cores that may run out of memory. */
    static double pipeline(double[] x) {
        double batch = x[0];
        double threads = x[2];
        if (batch * threads / 500 + x[1] / 4 > 8_000) {
            throw new CostlyProblem.Crash("Out of memory.");
        }
        double[] packing = {0, 1.5, 1 + 0.6 * x[4]};
        double[] shrinking = {1, 2, 2.4 + Math.log1p(x[4])};
        double ratio = 1 + (shrinking[(int) x[3]] - 1) * batch / (batch + 300);
        double misses = 1 / (1 + pow(x[1] / 400, 0.8));
        double work = 4 + packing[(int) x[3]] + 40 * misses + x[1] / 3_000 + 3_000 / batch + batch / 8_000;
        double speedUp = Math.min(threads, 24) / (1 + 0.02 * (threads - 1) + 0.0015 * square(threads));
        return Math.log(work / speedUp + 6 / ratio);
    }

    /** The logarithm of the yearly cost of three parts, with discounts and with freight that is paid by the load. */
    static double stock(double[] x) {
        double[] demands = {4e6, 9e4, 700};
        double[] prices = {0.02, 1.5, 240};
        double[] tonnes = {1e-5, 4e-4, 0.03};
        double capacity = new double[] {0.03, 3, x[4]}[(int) x[3]];
        double fare = new double[] {9, 260, 110 + 14 * x[4]}[(int) x[3]];
        double cost = 0;
        for (int i = 0; i < demands.length; i++) {
            double worth = x[i] * prices[i];
            double surcharge = worth < 2_000 ? 0.04 : worth < 10_000 ? 0.015 : 0;
            double order = 40 + fare * Math.ceil(x[i] * tonnes[i] / capacity) + surcharge * worth;
            cost += demands[i] / x[i] * order + 0.15 * worth;
        }
        return Math.log(cost);
    }
}
