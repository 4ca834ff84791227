package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.natural.Formulas.square;
import static org.multimodal.benchmarks.natural.Formulas.table;

/** Orbits, in units in which a circle of radius 1 takes a time of 2 pi. */
final class Orbits {
    private static final double[] NIGHTS = Formulas.uniform(51, 24, 0, 100);
    private static final double[] PLANETS = {0.43, 1.1, 1, 0.25, 4, 0.17, 5, 0.6, 0.1, 2};
    private static final double[] NOISE = Formulas.uniform(5200, NIGHTS.length, -0.05, 0.05);
    private static final double[] VELOCITIES = table(NIGHTS.length, k -> velocity(PLANETS, NIGHTS[k]) + NOISE[k]);

    private static final double ARRIVAL = 16;

    private static final int STATIONS = 30;
    private static final double[] STATION_Z = table(STATIONS, k -> 1 - (2 * k + 1.0) / STATIONS);
    private static final double[] STATION_X = table(STATIONS, k -> sqrt(1 - square(STATION_Z[k])) * cos(2.4 * k));
    private static final double[] STATION_Y = table(STATIONS, k -> sqrt(1 - square(STATION_Z[k])) * sin(2.4 * k));
    private static final double[] EPOCH_COSINES = table(8, k -> cos(PI * k / 4));
    private static final double[] EPOCH_SINES = table(8, k -> sin(PI * k / 4));

    private Orbits() {}

    /**
     * Two planets from their star's radial velocities, to first order in the eccentricity: frequency, phase, amplitude,
     * eccentricity and periastron (Anglada-Escudé, López-Morales and Chambers, 2010).
     */
    static Landscape planets() {
        return Landscape.ofItems(
                "Radial velocities", 2, Orbits::velocityError, 0.05, 0.8, 0, 2 * PI, 0, 2, 0, 0.4, 0, 2 * PI);
    }

    private static double velocity(double[] x, double time) {
        double sum = 0;
        for (int i = 0; i < x.length; i += 5) {
            double longitude = x[i] * time + x[i + 1];
            sum += x[i + 2] * (cos(longitude) + x[i + 3] * cos(2 * longitude - x[i + 4]));
        }
        return sum;
    }

    private static double velocityError(double[] x) {
        double sum = 0;
        for (int k = 0; k < NIGHTS.length; k++) {
            sum += square(velocity(x, NIGHTS[k]) - VELOCITIES[k]);
        }
        return sum;
    }

    /** Time and vector of four impulses for a rendezvous, with a price on the miss (Clohessy and Wiltshire, 1960). */
    static Landscape rendezvous() {
        return Landscape.ofItems("Rendezvous", 4, Orbits::rendezvousCost, 0, ARRIVAL, -0.6, 0.6, -0.6, 0.6, -0.6, 0.6);
    }

    private static double rendezvousCost(double[] x) {
        // What the chaser would miss by if it coasted: radial, along the track and across it, and then the speeds.
        double[] miss = {-1.1, 9, 0.5, 0.3, 1.8, -0.25};
        double fuel = 0;
        for (int i = 0; i < x.length; i += 4) {
            double time = ARRIVAL - x[i];
            double c = cos(time);
            double s = sin(time);
            miss[0] += s * x[i + 1] + 2 * (1 - c) * x[i + 2];
            miss[1] += 2 * (c - 1) * x[i + 1] + (4 * s - 3 * time) * x[i + 2];
            miss[2] += s * x[i + 3];
            miss[3] += c * x[i + 1] + 2 * s * x[i + 2];
            miss[4] += -2 * s * x[i + 1] + (4 * c - 3) * x[i + 2];
            miss[5] += c * x[i + 3];
            fuel += sqrt(square(x[i + 1]) + square(x[i + 2]) + square(x[i + 3]));
        }
        double squared = 0;
        for (double component : miss) {
            squared += square(component);
        }
        return fuel + squared;
    }

    /**
     * Inclination, node and phase of six satellites, judged by the widest angle from any of 30 fixed directions to the
     * nearest satellite at eight epochs (Walker, 1984).
     */
    static Landscape constellation() {
        return Landscape.ofItems("Constellation", 6, Orbits::widestGap, 0, PI / 2, 0, 2 * PI, 0, 2 * PI);
    }

    private static double widestGap(double[] x) {
        double[] nearest = table(STATIONS * EPOCH_SINES.length, k -> -1);
        for (int i = 0; i < x.length; i += 3) {
            cover(nearest, x[i], x[i + 1], x[i + 2]);
        }
        double worst = 1;
        for (double cosine : nearest) {
            worst = min(worst, cosine);
        }
        return acos(worst);
    }

    private static void cover(double[] nearest, double inclination, double node, double phase) {
        double nodeX = cos(node);
        double nodeY = sin(node);
        double flat = cos(inclination);
        double steep = sin(inclination);
        double c = cos(phase);
        double s = sin(phase);
        for (int k = 0; k < STATIONS; k++) {
            double atNode = STATION_X[k] * nodeX + STATION_Y[k] * nodeY;
            double atApex = (STATION_Y[k] * nodeX - STATION_X[k] * nodeY) * flat + STATION_Z[k] * steep;
            double now = c * atNode + s * atApex;
            double later = c * atApex - s * atNode;
            for (int epoch = 0; epoch < EPOCH_SINES.length; epoch++) {
                int cell = k * EPOCH_SINES.length + epoch;
                nearest[cell] = max(nearest[cell], now * EPOCH_COSINES[epoch] + later * EPOCH_SINES[epoch]);
            }
        }
    }
}
