package org.multimodal.benchmarks.natural;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.natural.Formulas.length;
import static org.multimodal.benchmarks.natural.Formulas.square;

/** Packing and placement. */
final class Packings {
    private static final int CUSTOMERS = 60;
    private static final double[] CUSTOMER_X = Formulas.uniform(11, CUSTOMERS, 0, 10);
    private static final double[] CUSTOMER_Y = Formulas.uniform(1200, CUSTOMERS, 0, 10);
    private static final double[] DEMAND = Formulas.uniform(130_000, CUSTOMERS, 1, 5);

    private Packings() {}

    /** The least distance among ten points in a square, negated (de Groot, Peikert and Würtz, 1990). */
    static Landscape pointsInSquare() {
        return Landscape.ofItems("Points in a square", 20, x -> -leastDistance(x), 0, 1);
    }

    private static double leastDistance(double[] x) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 2; i < x.length; i += 2) {
            for (int j = 0; j < i; j += 2) {
                least = min(least, square(x[i] - x[j]) + square(x[i + 1] - x[j + 1]));
            }
        }
        return sqrt(least);
    }

    /** Eight depots that serve their nearest customers, with all x before all y (Cooper, 1963). */
    static Landscape depots() {
        return Landscape.ofItems("Depots", 16, Packings::haulage, 0, 10);
    }

    private static double haulage(double[] x) {
        int n = x.length / 2;
        double cost = 0;
        for (int c = 0; c < CUSTOMERS; c++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < n; i++) {
                nearest = min(nearest, square(x[i] - CUSTOMER_X[c]) + square(x[n + i] - CUSTOMER_Y[c]));
            }
            cost += DEMAND[c] * sqrt(nearest);
        }
        return cost;
    }

    /** The least triangle among eight points in a square, negated (Comellas and Yebra, 2002). */
    static Landscape heilbronn() {
        return Landscape.ofItems("Heilbronn triangles", 16, x -> -leastArea(x), 0, 1);
    }

    private static double leastArea(double[] x) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 4; i < x.length; i += 2) {
            for (int j = 2; j < i; j += 2) {
                for (int k = 0; k < j; k += 2) {
                    double cross = (x[j] - x[i]) * (x[k + 1] - x[i + 1]) - (x[k] - x[i]) * (x[j + 1] - x[i + 1]);
                    least = min(least, abs(cross));
                }
            }
        }
        return least / 2;
    }

    /**
     * The radius of a circle around circles of radii 1 to 7, whose centres are spread until none overlap (Castillo,
     * Kampas and Pintér, 2008).
     */
    static Landscape unequalCircles() {
        return Landscape.ofItems("Unequal circles", 14, Packings::enclosingRadius, -1, 1);
    }

    private static double enclosingRadius(double[] x) {
        int n = x.length / 2;
        double scale = 0;
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double distance = length(x[2 * i] - x[2 * j], x[2 * i + 1] - x[2 * j + 1]);
                scale = max(scale, (i + j + 2) / max(distance, 1e-9));
            }
        }
        double radius = 0;
        for (int i = 0; i < n; i++) {
            // Centres that coincide cannot be spread, and must not count as a tight packing.
            radius = max(radius, scale * max(length(x[2 * i], x[2 * i + 1]), 1e-3) + i + 1);
        }
        return radius;
    }
}
