package org.multimodal.benchmarks.costly;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A function to minimise, with the two values between which a result is scored. */
public final class CostlyProblem {
    /** Parts of the way from the best known value to that of the median random point. */
    private static final double[] TARGETS = {0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4, 1e-4};

    private static final int POINTS_FOR_MEDIAN = 1_001;

    /** A result must be better by this part of that way to count as a record. The known values are rounded. */
    private static final double ROUNDING = 1e-6;

    private final String name;
    private final double bestKnown;
    private final ToDoubleFunction<double[]> function;
    private final List<Setting> settings;
    private double median = Double.NaN;

    /** Defaults may be tuned on one half, and figures are reported from the other. */
    public enum Half {
        TUNING,
        REPORTING;

        public List<CostlyProblem> problems() {
            return Stream.concat(RealProblems.of(this).stream(), MixedProblems.of(this).stream())
                    .toList();
        }
    }

    /** What a function throws where its simulation would crash. */
    static final class Crash extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Crash(String cause) {
            super(cause);
        }
    }

    CostlyProblem(String name, double bestKnown, ToDoubleFunction<double[]> function, List<Setting> settings) {
        this.name = name;
        this.bestKnown = bestKnown;
        this.function = function;
        this.settings = settings;
    }

    CostlyProblem(String name, double bestKnown, ToDoubleFunction<double[]> function, Setting... settings) {
        this(name, bestKnown, function, List.of(settings));
    }

    public String name() {
        return name;
    }

    public double bestKnown() {
        return bestKnown;
    }

    public int dimension() {
        return settings.size();
    }

    public boolean isReal() {
        return settings.stream().allMatch(Setting::isReal);
    }

    List<Setting> settings() {
        return settings;
    }

    /** Returns the settings at a point of the unit cube. */
    double[] at(double[] parts) {
        return IntStream.range(0, parts.length)
                .mapToDouble(i -> settings.get(i).at(parts[i]))
                .toArray();
    }

    double[] randomPoint(RandomGenerator random) {
        return at(random.doubles(dimension()).toArray());
    }

    /** May return NaN or throw a {@link Crash}. */
    double value(double[] x) {
        return function.applyAsDouble(x);
    }

    double valueOrNaN(double[] x) {
        try {
            return value(x);
        } catch (Crash e) {
            return Double.NaN;
        }
    }

    /** Returns the median of the random points that do not fail. */
    public synchronized double median() {
        if (Double.isNaN(median)) {
            RandomGenerator random = new SplittableRandom(0);
            double[] values = DoubleStream.generate(() -> valueOrNaN(randomPoint(random)))
                    .filter(Double::isFinite)
                    .limit(POINTS_FOR_MEDIAN)
                    .sorted()
                    .toArray();
            median = values[POINTS_FOR_MEDIAN / 2];
        }
        return median;
    }

    /** Returns where a value lies between the best known one, at 0, and the median, at 1. */
    public double gap(double value) {
        return (value - bestKnown) / (median() - bestKnown);
    }

    /** Returns the share of the targets that a value reaches. */
    public double score(double value) {
        return (double) Arrays.stream(TARGETS)
                        .filter(target -> gap(value) <= target)
                        .count()
                / TARGETS.length;
    }

    /** Returns a value that reaches all targets, with a margin for rounding. */
    public double lastTarget() {
        return bestKnown + 0.99 * TARGETS[TARGETS.length - 1] * (median() - bestKnown);
    }

    public boolean isRecord(double value) {
        return gap(value) < -ROUNDING;
    }

    @Override
    public String toString() {
        return name;
    }
}
