package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static org.multimodal.benchmarks.natural.Formulas.length;
import static org.multimodal.benchmarks.natural.Formulas.square;
import static org.multimodal.benchmarks.natural.Formulas.table;

import java.util.stream.IntStream;

/** Optimal control, with inputs that are constant in each of some stages. */
final class Controls {
    private static final double[] DETUNINGS = {-0.6, -0.3, 0, 0.3, 0.6};
    private static final double[] AMPLITUDES = {0.8, 1, 1.2};

    /** The centre and the radius of each obstacle. */
    private static final double[][] OBSTACLES = {
        {2, 0.3, 1}, {4.2, 2.2, 1.1}, {4.5, -1, 1}, {1.5, 3, 0.9}, {6.5, 0.6, 0.8}
    };

    private Controls() {}

    /** The swing-up of a pendulum by a motor that is too weak to lift it, in 20 stages (Åström and Furuta, 2000). */
    static Landscape pendulum() {
        return Landscape.ofItems("Pendulum swing-up", 20, Controls::swingCost, -0.35, 0.35);
    }

    private static double swingCost(double[] torque) {
        double step = 0.25;
        double angle = 0.3;
        double speed = 0;
        double effort = 0;
        for (int k = 0; k < 4 * torque.length; k++) {
            speed += step * (torque[k / 4] - sin(angle) - 0.05 * speed);
            angle += step * speed;
            effort += step * abs(torque[k / 4]);
        }
        return 2 * (1 + cos(angle)) + square(speed) + 0.1 * effort;
    }

    /** The phases of nine quarter-turn pulses that invert a spin despite errors in field and tuning (Levitt, 1986). */
    static Landscape compositePulse() {
        double[] tilts = table(15, k -> atan2(DETUNINGS[k % 5], AMPLITUDES[k / 5]));
        double[] turns = table(15, k -> PI / 2 * length(DETUNINGS[k % 5], AMPLITUDES[k / 5]));
        double[][] rotations = IntStream.range(0, tilts.length)
                .mapToObj(k -> new double[] {
                    cos(turns[k] / 2), sin(turns[k] / 2) * cos(tilts[k]), sin(turns[k] / 2) * sin(tilts[k])
                })
                .toArray(double[][]::new);
        return Landscape.ofItems("Composite pulse", 9, x -> meanSurvival(x, rotations), 0, 2 * PI);
    }

    private static double meanSurvival(double[] phases, double[][] rotations) {
        double[] cosines = table(phases.length, i -> cos(phases[i]));
        double[] sines = table(phases.length, i -> sin(phases[i]));
        double sum = 0;
        for (double[] rotation : rotations) {
            double[] total = {1, 0, 0, 0};
            for (int i = 0; i < phases.length; i++) {
                rotate(total, rotation[0], rotation[1] * cosines[i], rotation[1] * sines[i], rotation[2]);
            }
            sum += square(total[0]) + square(total[3]);
        }
        return sum / rotations.length;
    }

    /** Multiplies a quaternion from the left. */
    private static void rotate(double[] q, double w, double x, double y, double z) {
        double scalar = w * q[0] - x * q[1] - y * q[2] - z * q[3];
        double first = w * q[1] + x * q[0] + y * q[3] - z * q[2];
        double second = w * q[2] - x * q[3] + y * q[0] + z * q[1];
        q[3] = w * q[3] + x * q[2] - y * q[1] + z * q[0];
        q[0] = scalar;
        q[1] = first;
        q[2] = second;
    }

    /** Length and curvature of seven arcs that park a car behind obstacles, facing back (Reeds and Shepp, 1990). */
    static Landscape parking() {
        return Landscape.ofItems("Parking", 7, Controls::parkingCost, -1.5, 2.5, -1, 1);
    }

    private static double parkingCost(double[] arcs) {
        double x = 0;
        double y = 0;
        double heading = 0;
        double cost = 0;
        for (int k = 0; k < 3 * arcs.length; k++) {
            double step = arcs[2 * (k / 6)] / 6;
            double turn = step * arcs[2 * (k / 6) + 1];
            x += step * cos(heading + turn / 2);
            y += step * sin(heading + turn / 2);
            heading += turn;
            cost += abs(step);
            for (double[] obstacle : OBSTACLES) {
                cost += 5 * max(0, square(obstacle[2]) - square(x - obstacle[0]) - square(y - obstacle[1]));
            }
        }
        return cost + 5 * (square(x - 6.5) + square(y - 2.6)) + 10 * (1 + cos(heading));
    }
}
