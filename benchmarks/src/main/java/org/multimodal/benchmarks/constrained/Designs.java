package org.multimodal.benchmarks.constrained;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.problems.Functions.square;
import static org.multimodal.common.Constrained.minimize;

import java.util.List;
import org.multimodal.common.Constrained;

/** Textbook designs, each with its limits in its own units. */
public final class Designs {
    private Designs() {}

    public static List<Design> problems() {
        return List.of(
                Design.of("Spring", 0.012665232788, Designs::spring, 1, 0.05, 2, 1, 0.25, 1.3, 1, 2, 15),
                Design.of("Welded beam", 1.724852309, Designs::weldedBeam, 1, 0.1, 2, 2, 0.1, 10, 1, 0.1, 2),
                Design.of("Pressure vessel", 5885.3327736, Designs::vessel, 2, 0, 99, 2, 10, 200),
                Design.of("Three-bar truss", 263.8958434, Designs::truss, 2, 0, 1),
                Design.of("Cantilever", 1.3399563606, Designs::cantilever, 5, 0.01, 100));
    }

    private static Constrained spring(double[] x) {
        return minimize((x[3] + 2) * x[2] * square(x[1]))
                .atLeast(pow(x[2], 3) * x[3] / (71_785 * pow(x[1], 4)), 1)
                .atMost(
                        (4 * square(x[2]) - x[1] * x[2]) / (12_566 * (x[2] * pow(x[1], 3) - pow(x[1], 4)))
                                + 1 / (5_108 * square(x[1])),
                        1)
                .atLeast(140.45 * x[1] / (square(x[2]) * x[3]), 1)
                .atMost(x[1] + x[2], 1.5);
    }

    private static Constrained weldedBeam(double[] x) {
        double radius = sqrt(square(x[2]) / 4 + square(x[1] + x[3]) / 4);
        double primary = 6_000 / (sqrt(2) * x[1] * x[2]);
        double secondary = 6_000
                * (14 + x[2] / 2)
                * radius
                / (2 * sqrt(2) * x[1] * x[2] * (square(x[2]) / 12 + square(x[1] + x[3]) / 4));
        double buckling = 4.013 * 30e6 * x[3] * pow(x[4], 3) / 6 / 196 * (1 - x[3] / 28 * sqrt(30e6 / 48e6));
        return minimize(1.10471 * square(x[1]) * x[2] + 0.04811 * x[3] * x[4] * (14 + x[2]))
                .atMost(sqrt(square(primary) + primary * secondary * x[2] / radius + square(secondary)), 13_600)
                .atMost(504_000 / (x[4] * square(x[3])), 30_000)
                .atMost(x[1], x[4])
                .atLeast(x[1], 0.125)
                .atMost(2.1952 / (pow(x[3], 3) * x[4]), 0.25)
                .atLeast(buckling, 6_000);
    }

    private static Constrained vessel(double[] x) {
        return minimize(0.6224 * x[1] * x[3] * x[4]
                        + 1.7781 * x[2] * square(x[3])
                        + 3.1661 * square(x[1]) * x[4]
                        + 19.84 * square(x[1]) * x[3])
                .atLeast(x[1], 0.0193 * x[3])
                .atLeast(x[2], 0.00954 * x[3])
                .atLeast(PI * square(x[3]) * (x[4] + 4 * x[3] / 3), 1_296_000);
    }

    private static Constrained truss(double[] x) {
        double stiffness = sqrt(2) * square(x[1]) + 2 * x[1] * x[2];
        return minimize(100 * (2 * sqrt(2) * x[1] + x[2]))
                .atMost(2 * (sqrt(2) * x[1] + x[2]) / stiffness, 2)
                .atMost(2 * x[2] / stiffness, 2)
                .atMost(2 / (x[1] + sqrt(2) * x[2]), 2);
    }

    private static Constrained cantilever(double[] x) {
        return minimize(0.0624 * (x[1] + x[2] + x[3] + x[4] + x[5]))
                .atMost(
                        61 / pow(x[1], 3) + 37 / pow(x[2], 3) + 19 / pow(x[3], 3) + 7 / pow(x[4], 3) + 1 / pow(x[5], 3),
                        1);
    }
}
