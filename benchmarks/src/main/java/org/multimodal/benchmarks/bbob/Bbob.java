package org.multimodal.benchmarks.bbob;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.internal.util.Numbers;

/** One instance of a function of the BBOB suite, by Hansen, Finck, Ros and Auger (2009), as COCO computes it. */
public final class Bbob {
    public static final int FUNCTIONS = 24;

    private static final double SCHWEFEL = 4.2096874637;

    private final int function;
    private final int n;
    private final long seed;
    private final double[][] r;
    private final double[][] q;
    private final double[] optimum;
    private final Map<Double, double[]> powers = new ConcurrentHashMap<>();
    private final @Nullable BbobPeaks peaks;

    public Bbob(int function, int instance, int dimension) {
        this.function = function;
        this.n = dimension;
        this.seed = (function == 4 ? 3 : function == 18 ? 17 : function) + 10_000L * instance;
        this.r = BbobRandom.rotation(seed + 1_000_000, n);
        this.q = BbobRandom.rotation(seed, n);
        this.peaks = function == 21 || function == 22 ? new BbobPeaks(function == 21, seed, q) : null;
        this.optimum = peaks != null ? peaks.summit() : locate();
    }

    private double[] locate() {
        double[] x = BbobRandom.location(function == 12 ? seed + 1_000_000 : seed, n);
        double[] uniform = BbobRandom.uniform(seed, n);
        double[] gaussian = BbobRandom.gaussian(seed, n);
        return each(i -> switch (function) {
            case 4 -> i % 2 == 0 ? Math.abs(x[i]) : x[i];
            case 5 -> Math.copySign(5, x[i]);
            case 8 -> 0.75 * x[i];
            case 9, 19 -> Arrays.stream(q[i]).sum() / 2;
            case 20 -> Math.copySign(4.2096874633 / 2, uniform[i] - 0.5);
            case 24 -> Math.copySign(1.25, gaussian[i]);
            default -> x[i];
        });
    }

    public double minimum() {
        double ratio = BbobRandom.gaussian(seed, 1)[0] / BbobRandom.gaussian(seed + 1, 1)[0];
        return Numbers.clamp(Math.floor(1e4 * ratio + 0.5) / 100, -1_000, 1_000);
    }

    double[] optimum() {
        return optimum.clone();
    }

    public Problem problem() {
        double minimum = minimum();
        return Problem.of("f" + function, n, -5, 5, x -> minimum + error(x), minimum);
    }

    /** Returns the value above the minimum, at a point of the domain. */
    double error(double[] x) {
        double[] d = Problem.minus(x, optimum);
        return switch (function) {
            case 1 -> Functions.sphere(d);
            case 2 -> weighted(1e6, osz(d));
            case 3 -> Functions.rastrigin(lambda(10, asy(0.2, osz(d))));
            case 4 -> bueche(lambda(10, osz(d)));
            case 5 -> sum(i -> powers(100)[i] * Math.max(0, 5 - Math.signum(optimum[i]) * x[i]));
            case 6 -> sector(twisted(10, d));
            case 7 -> steps(lambda(10, times(q, d)));
            case 8 -> Functions.rosenbrock(each(i -> d[i] + 1));
            case 9 -> Functions.rosenbrock(shiftedByHalf(x));
            case 10 -> weighted(1e6, osz(times(r, d)));
            case 11 -> firstAndRest(osz(times(r, d)), (first, rest) -> 1e6 * first + rest);
            case 12 -> firstAndRest(times(r, asy(0.5, times(r, d))), (first, rest) -> first + 1e6 * rest);
            case 13 -> firstAndRest(twisted(10, d), (first, rest) -> first + 100 * Math.sqrt(rest));
            case 14 -> differentPowers(times(r, d));
            case 15 -> Functions.rastrigin(twisted(10, asy(0.2, osz(times(r, d)))));
            case 16 -> weierstrass(twisted(0.01, osz(times(r, d))));
            case 17, 18 -> schaffer(lambda(function == 17 ? 10 : 1_000, times(q, asy(0.5, times(r, d)))));
            case 19 -> griewankRosenbrock(shiftedByHalf(x));
            case 20 -> schwefel(each(i -> 2 * Math.signum(optimum[i]) * x[i] - SCHWEFEL));
            case 21, 22 -> Functions.square(osz(10 - requireNonNull(peaks).height(x)));
            case 23 -> katsuura(twisted(100, d));
            default -> lunacek(each(i -> 2 * Math.signum(optimum[i]) * x[i] - 2.5));
        };
    }

    private double[] each(IntToDoubleFunction value) {
        double[] z = new double[n];
        Arrays.setAll(z, value);
        return z;
    }

    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    static double[] times(double[][] columns, double[] x) {
        double[] z = new double[x.length];
        for (int c = 0; c < x.length; c++) {
            Numbers.addScaled(z, x[c], columns[c]);
        }
        return z;
    }

    /** Returns the diagonal of the reports' matrix Lambda. */
    private double[] powers(double alpha) {
        return powers.computeIfAbsent(alpha, key -> each(i -> Math.pow(alpha, 0.5 * i / (n - 1))));
    }

    private double[] lambda(double alpha, double[] x) {
        double[] factors = powers(alpha);
        return each(i -> factors[i] * x[i]);
    }

    private double[] twisted(double alpha, double[] x) {
        return times(r, lambda(alpha, times(q, x)));
    }

    private double weighted(double alpha, double[] z) {
        return Functions.sphere(lambda(alpha, z));
    }

    private double[] shiftedByHalf(double[] x) {
        double[] z = times(q, x);
        return each(i -> z[i] + 0.5);
    }

    private double[] osz(double[] x) {
        return each(i -> osz(x[i]));
    }

    private static double osz(double v) {
        double h = Math.log(Math.abs(v));
        return v == 0
                ? 0
                : v * Math.exp(0.049 * (Math.sin((v > 0 ? 10 : 5.5) * h) + Math.sin((v > 0 ? 7.9 : 3.1) * h)));
    }

    private double[] asy(double beta, double[] x) {
        return each(i -> x[i] > 0 ? Math.pow(x[i], 1 + beta * i / (n - 1) * Math.sqrt(x[i])) : x[i]);
    }

    private double firstAndRest(double[] z, DoubleBinaryOperator ofSquares) {
        return ofSquares.applyAsDouble(z[0] * z[0], sum(i -> i == 0 ? 0 : z[i] * z[i]));
    }

    private double bueche(double[] z) {
        return Functions.rastrigin(each(i -> i % 2 == 0 && z[i] > 0 ? 10 * z[i] : z[i]));
    }

    private double sector(double[] z) {
        return Math.pow(osz(sum(i -> (z[i] * optimum[i] > 0 ? 1e4 : 1) * z[i] * z[i])), 0.9);
    }

    private double steps(double[] w) {
        double[] rounded = each(i -> Math.abs(w[i]) > 0.5 ? Math.floor(w[i] + 0.5) : Math.floor(10 * w[i] + 0.5) / 10);
        return 0.1 * Math.max(1e-4 * Math.abs(w[0]), weighted(100, times(r, rounded)));
    }

    private double differentPowers(double[] z) {
        return Math.sqrt(sum(i -> Math.pow(Math.abs(z[i]), 2 + 4.0 * i / (n - 1))));
    }

    private double weierstrass(double[] z) {
        double sum = sum(i -> {
            // Each term's cosine is that of three times the angle before.
            double cosine = 0;
            double total = 0;
            double angle = 2 * Math.PI * (z[i] + 0.5);
            for (int k = 0; k < 12; k++, angle *= 3) {
                cosine = k % 4 == 0 ? Math.cos(angle) : cosine * (4 * cosine * cosine - 3);
                total += cosine / (1 << k);
            }
            return total;
        });
        return 10 * Math.pow(sum / n + 2 - 1.0 / 2_048, 3);
    }

    private double schaffer(double[] z) {
        return Functions.square(sum(i -> {
                    double s = i == 0 ? 0 : z[i - 1] * z[i - 1] + z[i] * z[i];
                    return Math.sqrt(Math.sqrt(s)) * (1 + Functions.square(Math.sin(50 * Math.pow(s, 0.1))));
                })
                / (n - 1));
    }

    private double griewankRosenbrock(double[] z) {
        return 10
                + 10
                        * sum(i -> {
                            double s = i == 0 ? 0 : Functions.rosenbrock(new double[] {z[i - 1], z[i]});
                            return i == 0 ? 0 : s / 4_000 - Math.cos(s);
                        })
                        / (n - 1);
    }

    private double schwefel(double[] e) {
        double[] w = lambda(10, each(i -> i == 0 ? e[0] : e[i] + e[i - 1] / 4));
        return 4.189828872724339
                + sum(i -> {
                    double z = 100 * (w[i] + SCHWEFEL);
                    return 100 * Functions.square(Math.max(0, Math.abs(z) / 100 - 5))
                            - z * Math.sin(Math.sqrt(Math.abs(z))) / (100 * n);
                });
    }

    private double katsuura(double[] z) {
        double product = 1;
        for (int i = 0; i < n; i++) {
            double sum = 0;
            double scale = 1;
            double weight = 1;
            for (int j = 0; j < 32; j++) {
                scale *= 2;
                weight /= 2;
                sum += weight * Math.abs(scale * z[i] - Math.rint(scale * z[i]));
            }
            product *= 1 + (i + 1) * sum;
        }
        return 10.0 / n / n * (Math.pow(product, 10 / Math.pow(n, 1.2)) - 1);
    }

    private double lunacek(double[] w) {
        double s = 1 - 1 / (2 * Math.sqrt(n + 20) - 8.2);
        double other = 2.5 + Math.sqrt(5.25 / s);
        double[] z = twisted(100, w);
        return Math.min(Functions.sphere(w), n + s * sum(i -> Functions.square(w[i] + other)))
                + 10 * (n - sum(i -> Math.cos(2 * Math.PI * z[i])));
    }
}
