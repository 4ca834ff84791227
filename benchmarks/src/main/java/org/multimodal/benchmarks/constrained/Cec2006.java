package org.multimodal.benchmarks.constrained;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.multimodal.benchmarks.problems.Functions.square;
import static org.multimodal.common.Constrained.minimize;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.multimodal.common.Constrained;

/** The problems of Liang and others' CEC 2006 report, but for g16, g20 and g22. */
public final class Cec2006 {
    /** Of an equation, and of the best value. */
    public static final double TOLERANCE = 1e-4;

    private static final double[] ENERGIES = {
        -6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179
    };

    /** The coefficients of g19. */
    private static final double[][] A = {
        {-16, 2, 0, 1, 0},
        {0, -2, 0, 0.4, 2},
        {-3.5, 0, 2, 0, 0},
        {0, -2, 0, -4, -1},
        {0, -9, -2, 1, -2.8},
        {2, 0, -4, 0, 0},
        {-1, -1, -1, -1, -1},
        {-1, -2, -3, -2, -1},
        {1, 2, 3, 4, 5},
        {1, 1, 1, 1, 1}
    };

    private static final double[] B = {-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1};
    private static final double[][] C = {
        {30, -20, -10, 32, -10},
        {-20, 39, -6, -31, 32},
        {-10, -6, 10, -6, -10},
        {32, -31, -6, 39, -20},
        {-10, 32, -10, -20, 30}
    };
    private static final double[] D = {4, 8, 10, 6, 2};
    private static final double[] E = {-15, -27, -36, -18, -12};

    private static final List<Design> PROBLEMS = List.of(
            Design.of("g01", -15.0, Cec2006::g01, 9, 0, 1, 3, 0, 100, 1, 0, 1),
            Design.of("g02", -0.80361910412559, Cec2006::g02, 20, 0, 10),
            Design.of("g03", -1.00050010001, Cec2006::g03, 10, 0, 1),
            Design.of("g04", -30665.53867178332, Cec2006::g04, 1, 78, 102, 1, 33, 45, 3, 27, 45),
            Design.of("g05", 5126.4967140071, Cec2006::g05, 2, 0, 1200, 2, -0.55, 0.55),
            Design.of("g06", -6961.81387558015, Cec2006::g06, 1, 13, 100, 1, 0, 100),
            Design.of("g07", 24.30620906818, Cec2006::g07, 10, -10, 10),
            Design.of("g08", -0.0958250414180359, Cec2006::g08, 2, 0, 10),
            Design.of("g09", 680.630057374402, Cec2006::g09, 7, -10, 10),
            Design.of("g10", 7049.24802052867, Cec2006::g10, 1, 100, 10000, 2, 1000, 10000, 5, 10, 1000),
            Design.of("g11", 0.7499, Cec2006::g11, 2, -1, 1),
            Design.of("g12", -1.0, Cec2006::g12, 3, 0, 10),
            Design.of("g13", 0.053941514041898, Cec2006::g13, 2, -2.3, 2.3, 3, -3.2, 3.2),
            Design.of("g14", -47.7648884594915, Cec2006::g14, 10, 0, 10),
            Design.of("g15", 961.715022289961, Cec2006::g15, 3, 0, 10),
            Design.of(
                    "g17",
                    8853.53967480648,
                    Cec2006::g17,
                    1,
                    0,
                    400,
                    1,
                    0,
                    1000,
                    2,
                    340,
                    420,
                    1,
                    -1000,
                    1000,
                    1,
                    0,
                    0.5236),
            Design.of("g18", -0.866025403784439, Cec2006::g18, 8, -10, 10, 1, 0, 20),
            Design.of("g19", 32.6555929502463, Cec2006::g19, 15, 0, 10),
            Design.of(
                    "g21",
                    193.724510070035,
                    Cec2006::g21,
                    1,
                    0,
                    1000,
                    2,
                    0,
                    40,
                    1,
                    100,
                    300,
                    1,
                    6.3,
                    6.7,
                    1,
                    5.9,
                    6.4,
                    1,
                    4.5,
                    6.25),
            Design.of(
                    "g23",
                    -400.0550999999996,
                    Cec2006::g23,
                    2,
                    0,
                    300,
                    1,
                    0,
                    100,
                    1,
                    0,
                    200,
                    1,
                    0,
                    100,
                    1,
                    0,
                    300,
                    1,
                    0,
                    100,
                    1,
                    0,
                    200,
                    1,
                    0.01,
                    0.03),
            Design.of("g24", -5.50801327159536, Cec2006::g24, 1, 0, 3, 1, 0, 4));

    private Cec2006() {}

    public static List<Design> problems() {
        return PROBLEMS;
    }

    private static double sum(int first, int last, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = first; i <= last; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    private static double product(int last, IntToDoubleFunction factor) {
        return IntStream.rangeClosed(1, last).mapToDouble(factor).reduce(1, (a, b) -> a * b);
    }

    private static Constrained g01(double[] x) {
        return minimize(5 * sum(1, 4, i -> x[i] - square(x[i])) - sum(5, 13, i -> x[i]))
                .atMost(2 * x[1] + 2 * x[2] + x[10] + x[11] - 10, 0)
                .atMost(2 * x[1] + 2 * x[3] + x[10] + x[12] - 10, 0)
                .atMost(2 * x[2] + 2 * x[3] + x[11] + x[12] - 10, 0)
                .atMost(x[10] - 8 * x[1], 0)
                .atMost(x[11] - 8 * x[2], 0)
                .atMost(x[12] - 8 * x[3], 0)
                .atMost(x[10] - 2 * x[4] - x[5], 0)
                .atMost(x[11] - 2 * x[6] - x[7], 0)
                .atMost(x[12] - 2 * x[8] - x[9], 0);
    }

    private static Constrained g02(double[] x) {
        return minimize(-abs(sum(1, 20, i -> square(square(cos(x[i])))) - 2 * product(20, i -> square(cos(x[i]))))
                        / sqrt(sum(1, 20, i -> i * square(x[i]))))
                .atMost(0.75 - product(20, i -> x[i]), 0)
                .atMost(sum(1, 20, i -> x[i]) - 150, 0);
    }

    private static Constrained g03(double[] x) {
        return minimize(-1e5 * product(10, i -> x[i])).equalTo(sum(1, 10, i -> square(x[i])) - 1, 0, TOLERANCE);
    }

    private static Constrained g04(double[] x) {
        double u = 85.334407 + 0.0056858 * x[2] * x[5] + 0.0006262 * x[1] * x[4] - 0.0022053 * x[3] * x[5];
        double v = 80.51249 + 0.0071317 * x[2] * x[5] + 0.0029955 * x[1] * x[2] + 0.0021813 * square(x[3]);
        double w = 9.300961 + 0.0047026 * x[3] * x[5] + 0.0012547 * x[1] * x[3] + 0.0019085 * x[3] * x[4];
        return minimize(5.3578547 * square(x[3]) + 0.8356891 * x[1] * x[5] + 37.293239 * x[1] - 40792.141)
                .atMost(u - 92, 0)
                .atMost(-u, 0)
                .atMost(v - 110, 0)
                .atMost(90 - v, 0)
                .atMost(w - 25, 0)
                .atMost(20 - w, 0);
    }

    private static Constrained g05(double[] x) {
        return minimize(3 * x[1] + 1e-6 * pow(x[1], 3) + 2 * x[2] + (2e-6 / 3) * pow(x[2], 3))
                .atMost(x[3] - x[4] - 0.55, 0)
                .atMost(x[4] - x[3] - 0.55, 0)
                .equalTo(1000 * sin(-x[3] - 0.25) + 1000 * sin(-x[4] - 0.25) + 894.8 - x[1], 0, TOLERANCE)
                .equalTo(1000 * sin(x[3] - 0.25) + 1000 * sin(x[3] - x[4] - 0.25) + 894.8 - x[2], 0, TOLERANCE)
                .equalTo(1000 * sin(x[4] - 0.25) + 1000 * sin(x[4] - x[3] - 0.25) + 1294.8, 0, TOLERANCE);
    }

    private static Constrained g06(double[] x) {
        return minimize(pow(x[1] - 10, 3) + pow(x[2] - 20, 3))
                .atMost(100 - square(x[1] - 5) - square(x[2] - 5), 0)
                .atMost(square(x[1] - 6) + square(x[2] - 5) - 82.81, 0);
    }

    private static Constrained g07(double[] x) {
        return minimize(square(x[1])
                        + square(x[2])
                        + x[1] * x[2]
                        - 14 * x[1]
                        - 16 * x[2]
                        + square(x[3] - 10)
                        + 4 * square(x[4] - 5)
                        + square(x[5] - 3)
                        + 2 * square(x[6] - 1)
                        + 5 * square(x[7])
                        + 7 * square(x[8] - 11)
                        + 2 * square(x[9] - 10)
                        + square(x[10] - 7)
                        + 45)
                .atMost(4 * x[1] + 5 * x[2] - 3 * x[7] + 9 * x[8] - 105, 0)
                .atMost(10 * x[1] - 8 * x[2] - 17 * x[7] + 2 * x[8], 0)
                .atMost(-8 * x[1] + 2 * x[2] + 5 * x[9] - 2 * x[10] - 12, 0)
                .atMost(3 * square(x[1] - 2) + 4 * square(x[2] - 3) + 2 * square(x[3]) - 7 * x[4] - 120, 0)
                .atMost(5 * square(x[1]) + 8 * x[2] + square(x[3] - 6) - 2 * x[4] - 40, 0)
                .atMost(square(x[1]) + 2 * square(x[2] - 2) - 2 * x[1] * x[2] + 14 * x[5] - 6 * x[6], 0)
                .atMost(0.5 * square(x[1] - 8) + 2 * square(x[2] - 4) + 3 * square(x[5]) - x[6] - 30, 0)
                .atMost(-3 * x[1] + 6 * x[2] + 12 * square(x[9] - 8) - 7 * x[10], 0);
    }

    private static Constrained g08(double[] x) {
        return minimize(-pow(sin(2 * PI * x[1]), 3) * sin(2 * PI * x[2]) / (pow(x[1], 3) * (x[1] + x[2])))
                .atMost(square(x[1]) - x[2] + 1, 0)
                .atMost(1 - x[1] + square(x[2] - 4), 0);
    }

    private static Constrained g09(double[] x) {
        return minimize(square(x[1] - 10)
                        + 5 * square(x[2] - 12)
                        + pow(x[3], 4)
                        + 3 * square(x[4] - 11)
                        + 10 * pow(x[5], 6)
                        + 7 * square(x[6])
                        + pow(x[7], 4)
                        - 4 * x[6] * x[7]
                        - 10 * x[6]
                        - 8 * x[7])
                .atMost(2 * square(x[1]) + 3 * pow(x[2], 4) + x[3] + 4 * square(x[4]) + 5 * x[5] - 127, 0)
                .atMost(7 * x[1] + 3 * x[2] + 10 * square(x[3]) + x[4] - x[5] - 282, 0)
                .atMost(23 * x[1] + square(x[2]) + 6 * square(x[6]) - 8 * x[7] - 196, 0)
                .atMost(4 * square(x[1]) + square(x[2]) - 3 * x[1] * x[2] + 2 * square(x[3]) + 5 * x[6] - 11 * x[7], 0);
    }

    private static Constrained g10(double[] x) {
        return minimize(x[1] + x[2] + x[3])
                .atMost(0.0025 * (x[4] + x[6]) - 1, 0)
                .atMost(0.0025 * (x[5] + x[7] - x[4]) - 1, 0)
                .atMost(0.01 * (x[8] - x[5]) - 1, 0)
                .atMost(-x[1] * x[6] + 833.33252 * x[4] + 100 * x[1] - 83333.333, 0)
                .atMost(-x[2] * x[7] + 1250 * x[5] + x[2] * x[4] - 1250 * x[4], 0)
                .atMost(-x[3] * x[8] + 1250000 + x[3] * x[5] - 2500 * x[5], 0);
    }

    private static Constrained g11(double[] x) {
        return minimize(square(x[1]) + square(x[2] - 1)).equalTo(x[2] - square(x[1]), 0, TOLERANCE);
    }

    private static Constrained g12(double[] x) {
        return minimize(sum(1, 3, i -> square(x[i] - 5)) / 100 - 1)
                .atMost(sum(1, 3, i -> square(x[i] - Math.max(1, Math.min(9, Math.rint(x[i]))))) - 0.0625, 0);
    }

    private static Constrained g13(double[] x) {
        return minimize(exp(x[1] * x[2] * x[3] * x[4] * x[5]))
                .equalTo(sum(1, 5, i -> square(x[i])) - 10, 0, TOLERANCE)
                .equalTo(x[2] * x[3] - 5 * x[4] * x[5], 0, TOLERANCE)
                .equalTo(pow(x[1], 3) + pow(x[2], 3) + 1, 0, TOLERANCE);
    }

    private static Constrained g14(double[] x) {
        double s = sum(1, 10, i -> x[i]);
        return minimize(sum(1, 10, i -> x[i] * (ENERGIES[i - 1] + log(x[i] / s))))
                .equalTo(x[1] + 2 * x[2] + 2 * x[3] + x[6] + x[10] - 2, 0, TOLERANCE)
                .equalTo(x[4] + 2 * x[5] + x[6] + x[7] - 1, 0, TOLERANCE)
                .equalTo(x[3] + x[7] + x[8] + 2 * x[9] + x[10] - 1, 0, TOLERANCE);
    }

    private static Constrained g15(double[] x) {
        return minimize(1000 - square(x[1]) - 2 * square(x[2]) - square(x[3]) - x[1] * x[2] - x[1] * x[3])
                .equalTo(square(x[1]) + square(x[2]) + square(x[3]) - 25, 0, TOLERANCE)
                .equalTo(8 * x[1] + 14 * x[2] + 7 * x[3] - 56, 0, TOLERANCE);
    }

    private static Constrained g17(double[] x) {
        double u = 300 - (x[3] * x[4] * cos(1.48477 - x[6]) - 0.90798 * square(x[3]) * cos(1.47588)) / 131.078;
        double v = -(x[3] * x[4] * cos(1.48477 + x[6]) - 0.90798 * square(x[4]) * cos(1.47588)) / 131.078;
        return minimize((x[1] < 300 ? 30 : 31) * u + (x[2] < 100 ? 28 : x[2] < 200 ? 29 : 30) * v)
                .equalTo(u - x[1], 0, TOLERANCE)
                .equalTo(v - x[2], 0, TOLERANCE)
                .equalTo(
                        -(x[3] * x[4] * sin(1.48477 + x[6]) - 0.90798 * square(x[4]) * sin(1.47588)) / 131.078 - x[5],
                        0,
                        TOLERANCE)
                .equalTo(
                        200 - (x[3] * x[4] * sin(1.48477 - x[6]) - 0.90798 * square(x[3]) * sin(1.47588)) / 131.078,
                        0,
                        TOLERANCE);
    }

    private static Constrained g18(double[] x) {
        return minimize(-0.5 * (x[1] * x[4] - x[2] * x[3] + x[3] * x[9] - x[5] * x[9] + x[5] * x[8] - x[6] * x[7]))
                .atMost(square(x[3]) + square(x[4]) - 1, 0)
                .atMost(square(x[9]) - 1, 0)
                .atMost(square(x[5]) + square(x[6]) - 1, 0)
                .atMost(square(x[1]) + square(x[2] - x[9]) - 1, 0)
                .atMost(square(x[1] - x[5]) + square(x[2] - x[6]) - 1, 0)
                .atMost(square(x[1] - x[7]) + square(x[2] - x[8]) - 1, 0)
                .atMost(square(x[3] - x[5]) + square(x[4] - x[6]) - 1, 0)
                .atMost(square(x[3] - x[7]) + square(x[4] - x[8]) - 1, 0)
                .atMost(square(x[7]) + square(x[8] - x[9]) - 1, 0)
                .atMost(x[2] * x[3] - x[1] * x[4], 0)
                .atMost(-x[3] * x[9], 0)
                .atMost(x[5] * x[9], 0)
                .atMost(x[6] * x[7] - x[5] * x[8], 0);
    }

    private static Constrained g19(double[] x) {
        Constrained value =
                minimize(sum(0, 4, j -> sum(0, 4, i -> C[i][j] * x[11 + i] * x[11 + j]) + 2 * D[j] * pow(x[11 + j], 3))
                        - sum(0, 9, i -> B[i] * x[i + 1]));
        for (int k = 0; k < 5; k++) {
            int j = k;
            value = value.atMost(
                    sum(0, 9, i -> A[i][j] * x[i + 1])
                            - 2 * sum(0, 4, i -> C[i][j] * x[11 + i])
                            - 3 * D[j] * square(x[11 + j])
                            - E[j],
                    0);
        }
        return value;
    }

    private static Constrained g21(double[] x) {
        return minimize(x[1])
                .atMost(35 * pow(x[2], 0.6) + 35 * pow(x[3], 0.6) - x[1], 0)
                .equalTo(
                        -300 * x[3] + 7500 * x[5] - 7500 * x[6] - 25 * x[4] * x[5] + 25 * x[4] * x[6] + x[3] * x[4],
                        0,
                        TOLERANCE)
                .equalTo(
                        100 * x[2] + 155.365 * x[4] + 2500 * x[7] - x[2] * x[4] - 25 * x[4] * x[7] - 15536.5,
                        0,
                        TOLERANCE)
                .equalTo(log(900 - x[4]) - x[5], 0, TOLERANCE)
                .equalTo(log(x[4] + 300) - x[6], 0, TOLERANCE)
                .equalTo(log(700 - 2 * x[4]) - x[7], 0, TOLERANCE);
    }

    private static Constrained g23(double[] x) {
        return minimize(6 * x[1] + 16 * x[2] - 9 * x[5] + 10 * (x[6] + x[7]) - 15 * x[8])
                .atMost(x[9] * x[3] + 0.02 * x[6] - 0.025 * x[5], 0)
                .atMost(x[9] * x[4] + 0.02 * x[7] - 0.015 * x[8], 0)
                .equalTo(x[1] + x[2] - x[3] - x[4], 0, TOLERANCE)
                .equalTo(0.03 * x[1] + 0.01 * x[2] - x[9] * (x[3] + x[4]), 0, TOLERANCE)
                .equalTo(x[3] + x[6] - x[5], 0, TOLERANCE)
                .equalTo(x[4] + x[7] - x[8], 0, TOLERANCE);
    }

    private static Constrained g24(double[] x) {
        return minimize(-x[1] - x[2])
                .atMost(-2 * pow(x[1], 4) + 8 * pow(x[1], 3) - 8 * square(x[1]) + x[2] - 2, 0)
                .atMost(-4 * pow(x[1], 4) + 32 * pow(x[1], 3) - 88 * square(x[1]) + 96 * x[1] + x[2] - 36, 0);
    }
}
