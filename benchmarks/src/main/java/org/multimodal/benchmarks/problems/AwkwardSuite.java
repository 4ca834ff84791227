package org.multimodal.benchmarks.problems;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;

/** Problems with what the classic ones lack: kinks, steps, roughness, deception, and fits to data. */
public final class AwkwardSuite {
    private AwkwardSuite() {}

    public static List<Problem> problems() {
        return List.of(
                Problem.of("Schwefel", 30, -500, 500, AwkwardSuite::schwefel, 0),
                Problem.of("Deceptive", 10, 0, 1, AwkwardSuite::deceptive, 0),
                DoubleValleys.rastrigin(4),
                Problem.of("Lunacek", 10, -5.12, 5.12, Functions::lunacek, 0),
                Problem.of("Rastrigin", 10, -5.12, 5.12, Functions::rastrigin, 0)
                        .rotated()
                        .shifted(),
                Problem.of("Stepped Rastrigin", 5, -5.12, 5.12, AwkwardSuite::stepped, 0)
                        .rotated()
                        .shifted(),
                Problem.of("Weierstrass", 6, -0.5, 0.5, Functions::weierstrass, 0)
                        .rotated()
                        .shifted(),
                Problem.of("Kinked ripples", 8, -100, 100, AwkwardSuite::kinked, 0)
                        .rotated()
                        .shifted(),
                Problem.of("Two pyramids", 8, -5, 5, AwkwardSuite::pyramids, 0).rotated(),
                Problem.of("Rough ellipsoid", 12, -5, 5, AwkwardSuite::rough, 0)
                        .rotated()
                        .shifted(),
                fit(
                        "Fit of decays",
                        2,
                        4,
                        new double[] {3, 0.3, 5, 1.7, 2, 7},
                        (p, t) -> 10 * p[0] * Math.exp(-p[1] * t)),
                fit(
                        "Fit of sines",
                        3,
                        10,
                        new double[] {3, 1.3, 1, 2, 4.7, 2, 1, 8.1, 5},
                        (p, t) -> p[0] * Math.sin(p[1] * t + p[2])));
    }

    /** Returns the squared error, at 40 times, of a sum of terms that each take some of the parameters. */
    private static Problem fit(
            String name, int each, double duration, double[] truth, ToDoubleBiFunction<double[], Double> term) {
        UnaryOperator<double[]> curve = parameters -> {
            double[] values = new double[40];
            for (int first = 0; first < parameters.length; first += each) {
                double[] own = Arrays.copyOfRange(parameters, first, first + each);
                Arrays.setAll(values, k -> values[k] + term.applyAsDouble(own, duration * k / values.length));
            }
            return values;
        };
        double[] data = curve.apply(truth);
        return Problem.of(name, truth.length, 0, 10, x -> Functions.sphere(Problem.minus(curve.apply(x), data)), 0);
    }

    static double schwefel(double[] x) {
        return Arrays.stream(x)
                .map(v -> 418.9828872724338 - v * Math.sin(Math.sqrt(Math.abs(v))))
                .sum();
    }

    /** In each variable, four fifths of the range slope away from the minimum. */
    static double deceptive(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double best = 0.15 + 0.07 * i;
            double distance = x[i] < best ? (best - x[i]) / best : (x[i] - best) / (1 - best);
            sum += distance < 0.2 ? 5 * distance : 1.2 - distance;
        }
        return sum;
    }

    private static double stepped(double[] x) {
        return Functions.rastrigin(
                Arrays.stream(x).map(v -> Math.rint(20 * v) / 20).toArray());
    }

    private static double kinked(double[] x) {
        return Arrays.stream(x)
                .map(v -> Math.abs(v) / 20 + Math.abs(Math.sin(v / 2)))
                .sum();
    }

    /** A wide pyramid, and a deeper one of half the width. */
    static double pyramids(double[] x) {
        double deep = 0;
        double wide = 0;
        for (double v : x) {
            deep = Math.max(deep, 2 * Math.abs(v - 1.2));
            wide = Math.max(wide, 0.3 + Math.abs(v + 1));
        }
        return Math.min(deep, wide);
    }

    /** Each value is raised by up to a half, by a hash of the point: noise that is the same on every call. */
    private static double rough(double[] x) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += Math.pow(1e3, i / (x.length - 1.0)) * x[i] * x[i];
        }
        return sum * (1 + new SplittableRandom(Arrays.hashCode(x)).nextDouble() / 2);
    }
}
