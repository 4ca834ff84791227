package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.natural.Formulas.square;
import static org.multimodal.benchmarks.natural.Formulas.table;

import java.util.Arrays;
import org.multimodal.common.Box;

/** The making and conversion of electric power. */
final class PowerSystems {
    /** Of each kind of unit: least and most power, three coefficients of its cost, and its valves' height and rate. */
    private static final double[][] KINDS = {
        {0, 680, 0.00028, 8.1, 550, 300, 0.035},
        {0, 360, 0.00056, 8.1, 309, 200, 0.042},
        {0, 360, 0.00056, 8.1, 307, 200, 0.042},
        {60, 180, 0.00324, 7.74, 240, 150, 0.063},
        {40, 120, 0.00284, 8.6, 126, 100, 0.084},
        {55, 120, 0.00284, 8.6, 126, 100, 0.084}
    };

    private static final int[] UNITS = {1, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5, 5};

    private static final int HIGHEST_HARMONIC = 49;

    private static final double[] WIND_SHARES = {0.2, 0.12, 0.06, 0.05, 0.08, 0.14, 0.35};
    private static final double[] WIND_X = table(WIND_SHARES.length, k -> cos(2 * PI * k / WIND_SHARES.length));
    private static final double[] WIND_Y = table(WIND_SHARES.length, k -> sin(2 * PI * k / WIND_SHARES.length));

    private static final double[] PRICES =
            table(24, h -> 40 - 12 * cos(PI * (h - 3) / 12) - 9 * cos(PI * (h - 2) / 5.5));

    private PowerSystems() {}

    /**
     * Thirteen units with valve points, of which the first makes up 1,800 MW (Sinha, Chakrabarti and Chattopadhyay,
     * 2003).
     */
    static Landscape dispatch() {
        Box limits = Box.of(table(UNITS.length, i -> KINDS[UNITS[i]][0]), table(UNITS.length, i -> KINDS[UNITS[i]][1]));
        return new Landscape("Valve-point dispatch", limits, PowerSystems::dispatchCost);
    }

    private static double dispatchCost(double[] power) {
        double rest = 1800;
        double cost = 0;
        for (int i = 0; i < power.length; i++) {
            rest -= power[i];
            cost += fuelCost(KINDS[UNITS[i]], power[i]);
        }
        double first = max(KINDS[0][0], min(KINDS[0][1], rest));
        return cost + fuelCost(KINDS[0], first) + 100 * abs(rest - first);
    }

    private static double fuelCost(double[] unit, double power) {
        return (unit[2] * power + unit[3]) * power + unit[4] + abs(unit[5] * sin(unit[6] * (unit[0] - power)));
    }

    /**
     * Nine switching angles of an inverter, for a given fundamental and the least ripple current (Buja and Indri,
     * 1977).
     */
    static Landscape pulsePattern() {
        return Landscape.ofItems("Pulse pattern", 9, PowerSystems::distortion, 0, PI / 2);
    }

    private static double distortion(double[] x) {
        double[] angles = x.clone();
        Arrays.sort(angles);
        double[] odd = new double[HIGHEST_HARMONIC / 2 + 1];
        for (int i = 0; i < angles.length; i++) {
            double current = (i % 2 == 0 ? 1 : -1) * cos(angles[i]);
            double previous = current;
            double factor = 4 * square(current) - 2;
            for (int k = 0; k < odd.length; k++) {
                odd[k] += current;
                double next = factor * current - previous;
                previous = current;
                current = next;
            }
        }
        double sum = 0;
        for (int order = 5; order <= HIGHEST_HARMONIC; order += 2) {
            sum += order % 3 == 0 ? 0 : square(odd[order / 2] / (order * order));
        }
        return sqrt(sum + square(odd[0] - 0.6));
    }

    /**
     * The power that 14 turbines lose in sharp-edged wakes, with places in rotor radii (Katic, Højstrup and Jensen,
     * 1986).
     */
    static Landscape windFarm() {
        return Landscape.ofItems("Wind farm", 14, PowerSystems::wakeLoss, 0, 24, 0, 16);
    }

    private static double wakeLoss(double[] x) {
        double loss = 0;
        for (int wind = 0; wind < WIND_SHARES.length; wind++) {
            for (double deficit : squaredDeficits(x, WIND_X[wind], WIND_Y[wind])) {
                double speed = max(0, 1 - sqrt(deficit));
                loss += WIND_SHARES[wind] * (1 - speed * speed * speed);
            }
        }
        return loss;
    }

    private static double[] squaredDeficits(double[] x, double windX, double windY) {
        double[] deficits = new double[x.length / 2];
        for (int i = 2; i < x.length; i += 2) {
            for (int j = 0; j < i; j += 2) {
                double along = (x[i] - x[j]) * windX + (x[i + 1] - x[j + 1]) * windY;
                double across = abs((x[i] - x[j]) * windY - (x[i + 1] - x[j + 1]) * windX);
                double radius = 1 + 0.075 * abs(along);
                if (across < radius + 1) {
                    double covered = min(1, (radius + 1 - across) / 2);
                    deficits[(along > 0 ? i : j) / 2] += square(covered * 0.65 / square(radius));
                }
            }
        }
        return deficits;
    }

    /**
     * A day's hourly flows of a pumped-storage plant. It stands still at small flows, is inefficient at part load, and
     * pays for each start (Wood and Wollenberg, 1984).
     */
    static Landscape pumpedStorage() {
        return Landscape.ofItems("Pumped storage", PRICES.length, PowerSystems::storageCost, -1, 1);
    }

    private static double storageCost(double[] flows) {
        double level = 2;
        double last = 0;
        double cost = 0;
        for (int hour = 0; hour < flows.length; hour++) {
            double flow = abs(flows[hour]) < 0.3 ? 0 : flows[hour];
            double head = 0.9 + 0.05 * level;
            double efficiency = 0.93 - 0.6 * square(abs(flow) - 0.8);
            cost -= PRICES[hour] * head * (flow > 0 ? flow * efficiency : flow / efficiency);
            cost += flow != 0 && flow * last <= 0 ? 3 : 0;
            level -= flow;
            double held = max(0, min(4, level));
            cost += 100 * abs(level - held);
            level = held;
            last = flow;
        }
        return cost + 70 * max(0, 2 - level);
    }
}
