package org.multimodal.benchmarks.fits;

import static org.multimodal.benchmarks.fits.LeastSquares.table;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Differential equations whose parameters are to be found from noisy observations. The models are from the literature,
 * and the data are generated. Each simulation prints six digits, as many programs do.
 */
public final class Calibrations {
    private static final int OBSERVATIONS = 20;
    private static final int STEPS_BETWEEN = 5;

    /** The scatter of the data, as a part of each observed quantity's largest value. */
    private static final double SCATTER = 0.03;

    /** The rates of change of a state, given the parameters. */
    private interface Equations {
        double[] rates(double[] p, double[] y);
    }

    /** A model from a first state until a time, of whose state the first so many entries are observed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Model(double[] start, double end, int observed, Equations equations) {}

    public static final List<LeastSquares> ALL = List.of(
            fit(
                    "Lotka-Volterra",
                    0.05064098,
                    new Model(
                            row(2, 1), 10, 2, (p, y) -> row(y[0] * (p[0] - p[1] * y[1]), y[1] * (p[2] * y[0] - p[3]))),
                    row(1.3, 0.9, 0.6, 1.8),
                    0,
                    5),
            fit(
                    "FitzHugh-Nagumo",
                    0.02679945,
                    new Model(
                            row(-1, 1),
                            15,
                            2,
                            (p, y) -> row(
                                    p[2] * (y[0] - y[0] * y[0] * y[0] / 3 + y[1]),
                                    -(y[0] - p[0] + p[1] * y[1]) / p[2])),
                    row(0.2, 0.2, 3),
                    -1,
                    2,
                    -1,
                    2,
                    0.1,
                    8),
            fit(
                    "SEIR epidemic",
                    0.02009672,
                    new Model(
                            row(0.001, 0, 0.999, 0),
                            80,
                            2,
                            (p, y) -> row(
                                    p[1] * y[3] - p[2] * y[0],
                                    p[2] * y[0] - p[3] * y[1],
                                    p[3] * y[1] - p[0] * y[0] * y[2],
                                    p[0] * y[0] * y[2] - p[1] * y[3])),
                    row(0.7, 0.3, 0.15, 0.02),
                    0,
                    3),
            fit(
                    "Two compartments",
                    0.01249791,
                    new Model(
                            row(0, 0, 100),
                            24,
                            1,
                            (p, y) -> row(
                                    p[0] * y[2] / p[4] - (p[1] + p[2]) * y[0] + p[3] * y[1],
                                    p[2] * y[0] - p[3] * y[1],
                                    -p[0] * y[2])),
                    row(1.1, 0.25, 0.5, 0.12, 12),
                    0,
                    5,
                    0,
                    5,
                    0,
                    5,
                    0,
                    5,
                    1,
                    200),
            fit(
                    "Monod growth",
                    0.02780501,
                    new Model(
                            row(0.05, 10),
                            20,
                            2,
                            (p, y) -> row(
                                    (p[0] * y[1] / (p[1] + Math.abs(y[1])) - p[3]) * y[0],
                                    -p[0] * y[1] / (p[1] + Math.abs(y[1])) * y[0] / p[2])),
                    row(0.6, 2.5, 0.45, 0.04),
                    0,
                    5,
                    0.01,
                    50,
                    0.01,
                    2,
                    0,
                    1),
            fit(
                    "Brusselator",
                    0.03123387,
                    new Model(
                            row(1, 1),
                            16,
                            2,
                            (p, y) -> row(
                                    p[0] + p[2] * y[0] * y[0] * y[1] - (p[1] + p[3]) * y[0],
                                    p[1] * y[0] - p[2] * y[0] * y[0] * y[1])),
                    row(1, 2.6, 0.9, 1.1),
                    0,
                    6),
            fit(
                    "Duffing oscillator",
                    0.01516702,
                    new Model(
                            row(1.5, 0),
                            14,
                            1,
                            (p, y) -> row(y[1], p[3] - p[0] * y[1] - p[1] * y[0] - p[2] * y[0] * y[0] * y[0])),
                    row(0.15, 2.2, 0.8, 0.4),
                    0,
                    2,
                    0,
                    15,
                    0,
                    6,
                    -2,
                    3),
            fit(
                    "Reaction network",
                    0.07882645,
                    new Model(
                            row(100, 0, 0, 0, 0),
                            36_000,
                            5,
                            (p, y) -> row(
                                    -(p[0] + p[1]) * y[0],
                                    p[0] * y[0],
                                    p[1] * y[0] - (p[2] + p[3]) * y[2] + p[4] * y[4],
                                    p[2] * y[2],
                                    p[3] * y[2] - p[4] * y[4])),
                    row(6e-5, 3e-5, 2e-5, 2.7e-4, 4e-5),
                    0,
                    1));

    private Calibrations() {}

    private static double[] row(double... values) {
        return values;
    }

    private static LeastSquares fit(String name, double minimum, Model model, double[] truth, double... bounds) {
        double[] exact = simulate(model, truth);
        double[] sizes = table(
                model.observed(),
                i -> IntStream.range(0, OBSERVATIONS)
                        .mapToDouble(k -> Math.abs(exact[k * model.observed() + i]))
                        .max()
                        .orElseThrow());
        Random random = new Random(name.hashCode());
        double[] data = table(exact.length, k -> exact[k] + SCATTER * sizes[k % sizes.length] * random.nextGaussian());
        return LeastSquares.of(
                name,
                truth.length,
                minimum,
                p -> {
                    double[] y = simulate(model, p);
                    return table(y.length, k -> (printed(y[k]) - data[k]) / sizes[k % sizes.length]);
                },
                bounds);
    }

    private static double printed(double value) {
        double unit = Math.pow(10, Math.floor(Math.log10(Math.abs(value))) - 5);
        return unit > 0 ? Math.rint(value / unit) * unit : value;
    }

    /** By the classical Runge-Kutta method with fixed steps, which blows up where the rates are too high. */
    private static double[] simulate(Model model, double[] p) {
        double h = model.end() / OBSERVATIONS / STEPS_BETWEEN;
        double[] observed = new double[OBSERVATIONS * model.observed()];
        double[] y = model.start();
        for (int step = 0; step < OBSERVATIONS * STEPS_BETWEEN; step++) {
            double[] k1 = model.equations().rates(p, y);
            double[] k2 = model.equations().rates(p, plus(y, h / 2, k1));
            double[] k3 = model.equations().rates(p, plus(y, h / 2, k2));
            double[] k4 = model.equations().rates(p, plus(y, h, k3));
            y = plus(plus(y, h / 6, plus(k1, 1, k4)), h / 3, plus(k2, 1, k3));
            System.arraycopy(y, 0, observed, step / STEPS_BETWEEN * model.observed(), model.observed());
        }
        return observed;
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * b[i];
        }
        return sum;
    }
}
