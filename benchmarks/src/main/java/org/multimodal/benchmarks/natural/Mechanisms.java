package org.multimodal.benchmarks.natural;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.natural.Formulas.length;
import static org.multimodal.benchmarks.natural.Formulas.square;
import static org.multimodal.benchmarks.natural.Formulas.table;

/** Linkages and machines. */
final class Mechanisms {
    private static final int POSITIONS = 12;
    private static final double[] PATH_X = table(POSITIONS, k -> 3 + 1.5 * cos(2 * PI * k / POSITIONS));
    private static final double[] PATH_Y =
            table(POSITIONS, k -> 2 + 0.4 * sin(4 * PI * k / POSITIONS) + 0.3 * sin(2 * PI * k / POSITIONS));

    /** The centre and the radius of each post. */
    private static final double[][] POSTS = {{2, 1, 1}, {1, 3.4, 0.9}, {4, 3, 1}, {4.6, 0.2, 0.8}, {-1.5, 1.5, 1}};

    private static final double[] PISTONS = Formulas.uniform(31, 11, 0.8, 1.2);
    private static final double[] ORDER_WEIGHTS = {1, 0.5, 0.25};

    private Mechanisms() {}

    /**
     * A four-bar linkage that draws a figure of eight in time with its crank: four links, the tracer on the coupler,
     * the frame's angle and place, and the crank's first angle (Cabrera, Simon and Prado, 2002).
     */
    static Landscape fourBar() {
        return Landscape.of(
                "Four-bar linkage",
                Mechanisms::pathError,
                0.5,
                6,
                0.2,
                3,
                0.5,
                6,
                0.5,
                6,
                -6,
                6,
                -6,
                6,
                0,
                2 * PI,
                -5,
                10,
                -5,
                10,
                0,
                2 * PI);
    }

    private static double pathError(double[] x) {
        double c = cos(x[6]);
        double s = sin(x[6]);
        double error = 0;
        for (int k = 0; k < POSITIONS; k++) {
            double crankX = x[1] * cos(x[9] + 2 * PI * k / POSITIONS);
            double crankY = x[1] * sin(x[9] + 2 * PI * k / POSITIONS);
            double diagonal = max(length(x[0] - crankX, crankY), 1e-9);
            double closure = (square(x[2]) + square(diagonal) - square(x[3])) / (2 * x[2] * diagonal);
            double along = max(-1, min(1, closure));
            double across = sqrt(1 - square(along));
            double couplerX = ((x[0] - crankX) * along + crankY * across) / diagonal;
            double couplerY = ((x[0] - crankX) * across - crankY * along) / diagonal;
            double tracerX = crankX + x[4] * couplerX - x[5] * couplerY;
            double tracerY = crankY + x[4] * couplerY + x[5] * couplerX;
            error += square(x[7] + c * tracerX - s * tracerY - PATH_X[k])
                    + square(x[8] + s * tracerX + c * tracerY - PATH_Y[k])
                    + 10 * abs(closure - along);
        }
        return error;
    }

    /** The joints of a plane arm of ten links that reaches between posts (Maciejewski and Klein, 1985). */
    static Landscape arm() {
        return Landscape.ofItems("Redundant arm", 10, Mechanisms::reachCost, -2, 2);
    }

    private static double reachCost(double[] joints) {
        double x = 0;
        double y = 0;
        double heading = 0;
        double cost = 0;
        for (double joint : joints) {
            heading += joint;
            double c = cos(heading);
            double s = sin(heading);
            for (double[] post : POSTS) {
                double along = max(0, min(1, (post[0] - x) * c + (post[1] - y) * s));
                cost += 5 * max(0, post[2] - length(x + along * c - post[0], y + along * s - post[1]));
            }
            x += c;
            y += s;
            cost += 0.1 * square(joint);
        }
        return cost + length(x - 5.6, y - 3.4) + 0.5 * (1 + sin(heading));
    }

    /**
     * The crank angles that balance three orders of force and moment in eleven unequal cylinders (Den Hartog, 1934).
     */
    static Landscape crankshaft() {
        return Landscape.ofItems("Crankshaft balance", PISTONS.length - 1, Mechanisms::unbalance, 0, 2 * PI);
    }

    private static double unbalance(double[] cranks) {
        double sum = 0;
        for (int order = 0; order < ORDER_WEIGHTS.length; order++) {
            double forceX = 0;
            double forceY = 0;
            double momentX = 0;
            double momentY = 0;
            for (int i = 0; i < PISTONS.length; i++) {
                double angle = i == 0 ? 0 : cranks[i - 1] * (1 << order);
                double x = PISTONS[i] * cos(angle);
                double y = PISTONS[i] * sin(angle);
                forceX += x;
                forceY += y;
                momentX += (i - 5) / 3.0 * x;
                momentY += (i - 5) / 3.0 * y;
            }
            sum += ORDER_WEIGHTS[order] * (square(forceX) + square(forceY) + square(momentX) + square(momentY));
        }
        return sum;
    }
}
