package org.multimodal.benchmarks.problems;

import static org.multimodal.benchmarks.problems.Functions.square;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** The base functions of CEC 2014, each with the scale that is applied to its argument first. */
enum CecBase {
    ELLIPTIC(1),
    CIGAR(1),
    DISCUS(1),
    ROSENBROCK(2.048 / 100),
    ACKLEY(1),
    WEIERSTRASS(0.5 / 100),
    GRIEWANK(6),
    RASTRIGIN(5.12 / 100),
    SCHWEFEL(10),
    KATSUURA(5.0 / 100),
    HAPPY_CAT(5.0 / 100),
    HG_BAT(5.0 / 100),
    GRIEWANK_ROSENBROCK(5.0 / 100),
    SCHAFFER(1);

    private final double scale;

    CecBase(double scale) {
        this.scale = scale;
    }

    double[] scaled(double[] x) {
        double[] z = new double[x.length];
        Arrays.setAll(z, i -> scale * x[i]);
        return z;
    }

    double value(double[] z) {
        int n = z.length;
        return switch (this) {
            case ELLIPTIC -> sum(n, i -> Math.pow(10, 6.0 * i / (n - 1)) * z[i] * z[i]);
            case CIGAR -> sum(n, i -> (i == 0 ? 1 : 1e6) * z[i] * z[i]);
            case DISCUS -> sum(n, i -> (i == 0 ? 1e6 : 1) * z[i] * z[i]);
            case ROSENBROCK -> sum(n - 1, i -> banana(z[i], z[i + 1]));
            case ACKLEY -> Functions.ackley(z);
            case WEIERSTRASS -> Functions.weierstrass(z);
            case GRIEWANK -> Functions.griewank(z);
            case RASTRIGIN -> Functions.rastrigin(z);
            case SCHWEFEL -> 418.9828872724338 * n - sum(n, i -> schwefel(z[i] + 420.9687462275036, n));
            case KATSUURA -> katsuura(z);
            case HAPPY_CAT -> cat(z, (r, t) -> Math.pow(Math.abs(r - n), 0.25));
            case HG_BAT -> cat(z, (r, t) -> Math.sqrt(Math.abs(r * r - t * t)));
            case GRIEWANK_ROSENBROCK -> sum(n, i -> Functions.griewank(new double[] {banana(z[i], z[(i + 1) % n])}));
            case SCHAFFER -> sum(n, i -> Functions.schaffer(new double[] {z[i], z[(i + 1) % n]}));
        };
    }

    private static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    /** Rosenbrock's term, moved so that its minimum is at the origin. */
    private static double banana(double a, double b) {
        return 100 * square(square(a + 1) - (b + 1)) + a * a;
    }

    private static double schwefel(double u, int n) {
        if (Math.abs(u) <= 500) {
            return u * Math.sin(Math.sqrt(Math.abs(u)));
        }
        double folded = 500 - Math.abs(u) % 500;
        return Math.signum(u) * folded * Math.sin(Math.sqrt(folded)) - square(Math.abs(u) - 500) / (10_000.0 * n);
    }

    private static double katsuura(double[] z) {
        double product = 1;
        for (int i = 0; i < z.length; i++) {
            double teeth = 0;
            for (double power = 2; power <= 0x1p32; power *= 2) {
                teeth += Math.abs(power * z[i] - Math.floor(power * z[i] + 0.5)) / power;
            }
            product *= 1 + (i + 1) * teeth;
        }
        return 10 / square(z.length) * (Math.pow(product, 10 / Math.pow(z.length, 1.2)) - 1);
    }

    private static double cat(double[] z, DoubleBinaryOperator groove) {
        double r = sum(z.length, i -> square(z[i] - 1));
        double t = sum(z.length, i -> z[i] - 1);
        return groove.applyAsDouble(r, t) + (r / 2 + t) / z.length + 0.5;
    }
}
