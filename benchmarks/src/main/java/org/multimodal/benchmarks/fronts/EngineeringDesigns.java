package org.multimodal.benchmarks.fronts;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.fronts.FrontProblem.row;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.multimodal.common.Box;

/**
 * Seven problems from R. Tanabe and H. Ishibuchi, "An easy-to-use real-world multi-objective optimization problem
 * suite" (2020). Most of them sum their broken limits into the last objective.
 */
public final class EngineeringDesigns {
    private static final double ROOT = sqrt(2);

    /** The areas of reinforcement that can be had. */
    private static final double[] AREAS = {
        0.2, 0.31, 0.4, 0.44, 0.6, 0.62, 0.79, 0.8, 0.88, 0.93, 1, 1.2, 1.24, 1.32, 1.4, 1.55, 1.58, 1.6, 1.76, 1.8,
        1.86, 2, 2.17, 2.2, 2.37, 2.4, 2.48, 2.6, 2.64, 2.79, 2.8, 3, 3.08, 3.16, 3.41, 3.52, 3.6, 3.72, 3.95, 3.96, 4,
        4.03, 4.2, 4.34, 4.4, 4.65, 4.74, 4.8, 4.84, 5, 5.28, 5.4, 5.53, 5.72, 6, 6.16, 6.32, 6.6, 7.11, 7.2, 7.8, 7.9,
        8, 8.4, 8.69, 9, 9.48, 10, 10.27, 11, 11.06, 11.85, 12, 13, 14, 15
    };

    public static final List<FrontProblem> ALL = List.of(
            design(
                    "RE21",
                    Box.of(row(1, ROOT, ROOT, 1), row(3, 3, 3, 3)),
                    EngineeringDesigns::fourBars,
                    row(1237.841423, 0.002761423749),
                    row(2886.36956, 0.04),
                    0.88855539),
            design(
                    "RE22",
                    Box.of(row(0.2, 0, 0), row(15, 20, 40)),
                    EngineeringDesigns::beam,
                    row(5.88, 0),
                    row(361.2629446, 180.01547),
                    0.76274585),
            design(
                    "RE31",
                    Box.of(row(1e-5, 1e-5, 1), row(100, 100, 3)),
                    EngineeringDesigns::twoBars,
                    row(5.537319188e-05, 0.3333333333, 0),
                    row(500.0026684, 8246211.251, 19359919.75),
                    1.33099883),
            design(
                    "RE33",
                    Box.of(row(55, 75, 1000, 11), row(80, 110, 3000, 20)),
                    EngineeringDesigns::brake,
                    row(-0.721525, 1.139072039, 0),
                    row(5.3067, 3.12833431, 25),
                    1.01431374),
            design(
                    "RE34",
                    Box.of(row(1, 1, 1, 1, 1), row(3, 3, 3, 3, 3)),
                    EngineeringDesigns::crash,
                    row(1661.707823, 6.142800006, 0.0394),
                    row(1695.200204, 10.7454, 0.2639999996),
                    1.05056169),
            design(
                    "RE35",
                    Box.of(row(2.6, 0.7, 17, 7.3, 7.3, 2.9, 5), row(3.6, 0.8, 28, 8.3, 8.3, 3.9, 5.5)),
                    EngineeringDesigns::reducer,
                    row(2352.346111, 694.2335875, 0),
                    row(6634.56208, 1695.963877, 397.3589273),
                    1.30324877),
            design(
                    "RE41",
                    Box.of(row(0.5, 0.45, 0.5, 0.5, 0.875, 0.4, 0.4), row(1.5, 1.35, 1.5, 1.5, 2.625, 1.2, 1.2)),
                    EngineeringDesigns::sideImpact,
                    row(15.576004, 3.58525, 10.61064375, 0),
                    row(39.29051218, 4.42725, 13.09138125, 9.4940193),
                    0.82134769));

    private EngineeringDesigns() {}

    private static FrontProblem design(
            String name,
            Box domain,
            UnaryOperator<double[]> objectives,
            double[] ideal,
            double[] nadir,
            double volume) {
        return new FrontProblem(name, FrontProblem.Kind.REALS, domain, objectives, ideal, nadir, volume);
    }

    private static double broken(double... excesses) {
        return Arrays.stream(excesses).filter(excess -> excess > 0).sum();
    }

    private static double[] fourBars(double[] x) {
        return row(
                200 * (2 * x[0] + ROOT * x[1] + sqrt(x[2]) + x[3]),
                0.02 * (1 / x[0] + ROOT / x[1] - ROOT / x[2] + 1 / x[3]));
    }

    private static double[] beam(double[] x) {
        double a = Arrays.stream(AREAS)
                .reduce((best, next) -> Math.abs(next - x[0]) < Math.abs(best - x[0]) ? next : best)
                .orElseThrow();
        return row(29.4 * a + 0.6 * x[1] * x[2], broken(180 + 7.735 * a * a / x[1] - a * x[2], x[2] / x[1] - 4));
    }

    private static double[] twoBars(double[] x) {
        double y = x[2];
        double volume = x[0] * sqrt(16 + y * y) + x[1] * sqrt(1 + y * y);
        double stress = 20 * sqrt(16 + y * y) / (x[0] * y);
        return row(volume, stress, broken(volume - 0.1, stress - 1e5, 80 * sqrt(1 + y * y) / (x[1] * y) - 1e5));
    }

    private static double[] brake(double[] x) {
        double a = x[1] * x[1] - x[0] * x[0];
        double c = pow(x[1], 3) - pow(x[0], 3);
        double force = x[2];
        return row(
                4.9e-5 * a * (x[3] - 1),
                9.82e6 * a / (force * x[3] * c),
                broken(
                        20 - x[1] + x[0],
                        force / (3.14 * a) - 0.4,
                        0.00222 * force * c / (a * a) - 1,
                        900 - 0.0266 * force * x[3] * c / a));
    }

    private static double[] crash(double[] x) {
        double a = x[0];
        double b = x[1];
        double c = x[2];
        double d = x[3];
        double e = x[4];
        return row(
                1640.2823 + 2.3573285 * a + 2.3220035 * b + 4.5688768 * c + 7.7213633 * d + 4.4559504 * e,
                6.5856
                        + a * (1.15 - 0.1106 * a - 0.3695 * d + 0.0861 * e)
                        + b * (0.3628 * d - 1.0427)
                        + c * (0.9738 - 0.3437 * c)
                        + d * (0.8364 + 0.1764 * d),
                -0.0551
                        + a * (0.0181 - 0.0073 * b)
                        + b * (0.1024 - 0.0241 * b + 0.024 * c - 0.0118 * d)
                        + c * (0.0421 - 0.0204 * d - 0.008 * e)
                        + 0.0109 * d * d);
    }

    private static double[] reducer(double[] x) {
        double b = x[0];
        double m = x[1];
        double z = Math.rint(x[2]);
        double k = x[3];
        double l = x[4];
        double d = x[5];
        double e = x[6];
        double p = m * z;
        double stress = 10 * sqrt(pow(745 * k / p, 2) + 1.69e7) / pow(d, 3);
        return row(
                0.7854 * (b * m * m * (10 * z * z / 3 + 14.933 * z - 43.0934) + k * d * d + l * e * e)
                        - 1.508 * b * (d * d + e * e)
                        + 7.477 * (pow(d, 3) + pow(e, 3)),
                stress,
                broken(
                        1 / (b * m * p) - 1 / 27.0,
                        1 / (b * p * p) - 1 / 397.5,
                        pow(k, 3) / (p * pow(d, 4)) - 1 / 1.93,
                        pow(l, 3) / (p * pow(e, 4)) - 1 / 1.93,
                        p - 40,
                        b / m - 12,
                        5 - b / m,
                        1.9 + 1.5 * d - k,
                        1.9 + 1.1 * e - l,
                        stress - 1300,
                        10 * sqrt(pow(745 * l / p, 2) + 1.575e8) / pow(e, 3) - 1100));
    }

    private static double[] sideImpact(double[] x) {
        double a = x[0];
        double b = x[1];
        double c = x[2];
        double d = x[3];
        double e = x[4];
        double f = x[5];
        double g = x[6];
        double pillar = 10.58 - b * (0.674 * a + 0.67275);
        double door = 16.45 - 0.489 * c * g - 0.843 * e * f;
        double force = 4.72 - 0.5 * d - 0.19 * b * c;
        return row(
                1.98 + 4.9 * a + 6.67 * b + 6.98 * c + 4.01 * d + 1.78 * e + 1e-5 * f + 2.73 * g,
                force,
                (pillar + door) / 2,
                broken(
                        0.16 - 0.3717 * b * d - 0.0092928 * c,
                        -0.059 - a * (0.0159 * b + 0.06486) - 0.019 * b * g + 0.0144 * c * e + 0.0154464 * f,
                        -0.106
                                - 0.0587118 * a
                                + b * (0.03099 * f - 0.018 * (g + b))
                                + 0.030408 * c
                                + e * (0.00817 - 0.00364 * f),
                        0.42 + b * (0.227 * b - 0.61) - 0.031296 * c - 0.031872 * g,
                        -3.02 + 3.818 * c - 4.2 * a * b + 1.27296 * f - 2.68065 * g,
                        3.31728 + 2.95 * c - b * (5.057 * a + 3.795) - 3.4431 * g,
                        14.36 - 9.9 * b - 4.4505 * a,
                        force - 4,
                        pillar - 9.9,
                        door - 15.7));
    }
}
