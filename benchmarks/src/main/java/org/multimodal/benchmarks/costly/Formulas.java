package org.multimodal.benchmarks.costly;

import static java.lang.Math.PI;
import static org.multimodal.benchmarks.problems.Functions.square;

import java.util.stream.IntStream;
import org.multimodal.benchmarks.problems.Functions;

/** Test functions from the literature on Bayesian optimisation, and variants with holes, plateaus and labels. */
final class Formulas {
    private static final double[] HARTMANN_DEPTHS = {1, 1.2, 3, 3.2};
    private static final double[][] HARTMANN3_WIDTHS = {{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}};
    private static final double[][] HARTMANN3_CENTRES = {
        {0.3689, 0.1170, 0.2673}, {0.4699, 0.4387, 0.7470}, {0.1091, 0.8732, 0.5547}, {0.0381, 0.5743, 0.8828}
    };
    private static final double[][] HARTMANN6_WIDTHS = {
        {10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}
    };
    private static final double[][] HARTMANN6_CENTRES = {
        {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
        {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
        {0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.6650},
        {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}
    };

    /** What each of four labels stands for. The order is none that a search could use. */
    private static final double[] BIASES = {0.6, -0.9, 0, 0.3};

    private Formulas() {}

    /** Moves the origin along each axis by a different part, from a third to all, of a distance. */
    static double[] shifted(double[] x, double distance) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] - (i % 2 == 0 ? distance : -distance) * (1 + 2 * ((i + 1) * 0.618034 % 1)) / 3)
                .toArray();
    }

    static double branin(double[] x) {
        return square(x[1] - 5.1 / (4 * PI * PI) * x[0] * x[0] + 5 / PI * x[0] - 6)
                + 10 * (1 - 1 / (8 * PI)) * Math.cos(x[0])
                + 10;
    }

    static double hartmann3(double... x) {
        return hartmann(x, HARTMANN3_WIDTHS, HARTMANN3_CENTRES);
    }

    static double hartmann6(double[] x) {
        return hartmann(x, HARTMANN6_WIDTHS, HARTMANN6_CENTRES);
    }

    private static double hartmann(double[] x, double[][] widths, double[][] centres) {
        double sum = 0;
        for (int k = 0; k < HARTMANN_DEPTHS.length; k++) {
            double distance = 0;
            for (int i = 0; i < x.length; i++) {
                distance += widths[k][i] * square(x[i] - centres[k][i]);
            }
            sum -= HARTMANN_DEPTHS[k] * Math.exp(-distance);
        }
        return sum;
    }

    static double michalewicz(double[] x) {
        return -IntStream.range(0, x.length)
                .mapToDouble(i -> Math.sin(x[i]) * Math.pow(Math.sin((i + 1) * x[i] * x[i] / PI), 20))
                .sum();
    }

    static double levyOnEverySecond(double[] x) {
        return Functions.levy(shifted(
                IntStream.range(0, x.length / 2).mapToDouble(i -> x[2 * i]).toArray(), 6));
    }

    /** It is NaN in about a third of the box, which begins near the optimum. */
    static double rosenbrockWithAHole(double[] x) {
        double[] y = shifted(x, 0.6);
        return y[0] + y[1] - y[2] / 2 > 1.7 || y[3] < -1 ? Double.NaN : Functions.rosenbrock(y);
    }

    /** An ellipsoid along slanted axes, each cut into steps, so that it has no slope anywhere. */
    static double terraces(double[] x) {
        double[] y = shifted(x, 3);
        return IntStream.range(0, y.length)
                .mapToDouble(i ->
                        Math.pow(30, (double) i / (y.length - 1)) * square(Math.rint(2 * y[i] + y[(i + 1) % y.length])))
                .sum();
    }

    /** Two labels each pick a function of the same two numbers, in the manner of Ru and others (2020). */
    static double switched(double[] x) {
        double[] y = {x[2], x[3]};
        double rosenbrock = Functions.rosenbrock(y) / 300;
        double camel = Functions.sixHumpCamel(y) / 10;
        double beale = (square(1.5 - y[0] + y[0] * y[1])
                        + square(2.25 - y[0] + y[0] * square(y[1]))
                        + square(2.625 - y[0] + y[0] * Math.pow(y[1], 3)))
                / 50;
        double[] first = {rosenbrock, camel, beale};
        double[] second = {beale, rosenbrock, camel, Functions.sphere(y) / 10, 0};
        return first[(int) x[0]] + second[(int) x[1]];
    }

    /** Each group has a real, a stepped number, a label that displaces the real and costs, and one without effect. */
    static double mixedRosenbrock(double[] x) {
        double[] y = new double[x.length / 2];
        double cost = 0;
        for (int g = 0; 4 * g < x.length; g++) {
            double bias = BIASES[((int) x[4 * g + 2] + g) % BIASES.length];
            y[2 * g] = x[4 * g] + 0.4 * g + bias;
            y[2 * g + 1] = 0.2 * g - x[4 * g + 1];
            cost += 40 * Math.abs(bias);
        }
        return Functions.rosenbrock(y) + cost;
    }

    /** The same with two variables without effect in each group. */
    static double mixedStyblinski(double[] x) {
        double[] y = new double[2 * x.length / 5];
        double cost = 0;
        for (int g = 0; 5 * g < x.length; g++) {
            double bias = BIASES[((int) x[5 * g + 2] + g + 1) % BIASES.length];
            y[2 * g] = x[5 * g] + bias;
            y[2 * g + 1] = 0.3 * g - x[5 * g + 1];
            cost += 15 * Math.abs(bias);
        }
        return Functions.styblinskiTang(y) + cost;
    }

    /** The tree of Jenatton and others (2017), with each optimum moved and the best leaf not the first. */
    static double tree(double[] x) {
        int side = (int) x[0];
        int leaf = 2 * side + (int) x[1 + side];
        double[] floors = {0.3, 0.2, 0.4, 0.1};
        double[] centres = {0.35, -0.6, 0.7, -0.45};
        return floors[leaf] + square(x[3 + leaf] - centres[leaf]) + Math.abs(x[7 + side] - (side == 0 ? 0.8 : 0.23));
    }
}
