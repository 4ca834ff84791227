package org.multimodal.report.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;

/**
 * How much each variable matters, from a sum of one step function for each that is fitted to a sample. All steps are
 * fitted at once, by ridge regression, so that no variable gains by its place.
 */
final class Importance {
    private static final int ITERATIONS = 120;

    /**
     * An effect counts as if so many more points had shown none. The second suits a fitness that is nearly such a sum.
     */
    private static final double[] RIDGES = {1, 0.01};

    /** One point in so many is held back, and the fit must explain this part of their variance. */
    private static final int HELD_BACK = 5;

    private static final double LEAST_EXPLAINED = 0.3;

    /** Many real variables need so many points each, and half of the steps of each need the second number. */
    private static final int POINTS_FOR_EACH = 30;

    private static final int LEAST_POINTS = 5;

    /** A sample is small below so many points for each variable, or the second number in all. */
    private static final int FEW_FOR_EACH = 20;

    private static final int ENOUGH = 200;

    /** The order of a small sample's shares is mostly chance, unless the fit explains this much. */
    private static final double LEAST_EXPLAINED_OF_FEW = 0.95;

    /** For each point, the step that each variable is on, or -1 where it is idle. */
    private final int[][] steps;

    /** The first step of each variable, and then their number. */
    private final int[] first;

    private final double[] values;

    private Importance(List<Variable> variables, List<Sample.Point> points) {
        int most = Math.max(3, Math.min(10, points.size() / (4 * variables.size())));
        IntUnaryOperator limit = i -> variables.get(i).labels().isEmpty() ? most : 64;
        this.first = new int[variables.size() + 1];
        IntStream.range(0, variables.size())
                .forEach(i -> first[i + 1] = first[i] + variables.get(i).bins(limit.applyAsInt(i)));
        this.steps = points.stream()
                .map(point -> IntStream.range(0, variables.size())
                        .map(i -> {
                            int bin = variables.get(i).bin(point.values()[i], limit.applyAsInt(i));
                            return bin < 0 ? -1 : first[i] + bin;
                        })
                        .toArray())
                .toArray(int[][]::new);
        this.values = centred(points);
    }

    /**
     * Returns each variable's share of the effects, by their standard deviation. All are 0 if the sample or the fit is
     * poor.
     */
    static double[] of(List<Variable> variables, List<Sample.Point> points) {
        Importance sample = new Importance(variables, points);
        double[] errors =
                Arrays.stream(RIDGES).map(sample::errorOnThoseHeldBack).toArray();
        int best = errors[1] < 0.8 * errors[0] ? 1 : 0;
        double variance = Arrays.stream(sample.values)
                .map(value -> value * value)
                .average()
                .orElseThrow();
        double[] effects = sample.fit(k -> true, RIDGES[best]);
        double[] sizes = IntStream.range(0, variables.size())
                .mapToDouble(i -> sample.size(i, effects, errors[best]))
                .toArray();
        double sum = Arrays.stream(sizes).sum();
        long reals = variables.stream().filter(variable -> !variable.whole()).count();
        boolean covered = IntStream.range(0, variables.size())
                .allMatch(i -> variables.get(i).whole()
                        || (points.size() >= Math.min(POINTS_FOR_EACH, 2 * reals) * reals && sample.covers(i)));
        boolean isSmall = points.size() < Math.min(ENOUGH, FEW_FOR_EACH * variables.size());
        double unexplained = 1 - (isSmall ? LEAST_EXPLAINED_OF_FEW : LEAST_EXPLAINED);
        return Arrays.stream(sizes)
                .map(size -> sum > 0 && covered && errors[best] < unexplained * variance ? size / sum : 0)
                .toArray();
    }

    /** A few huge values, such as penalties, must not decide alone. So those far beyond the others are cut. */
    private static double[] centred(List<Sample.Point> points) {
        double[] sorted = points.stream()
                .mapToDouble(point -> point.number() / 4)
                .sorted()
                .toArray();
        double middle = sorted[sorted.length / 2];
        double low = middle + 2 * (sorted[sorted.length / 50] - middle);
        double high = middle + 2 * (sorted[sorted.length - 1 - sorted.length / 50] - middle);
        double[] cut = points.stream()
                .mapToDouble(point -> high > low ? Numbers.clamp((point.number() / 4 - low) / (high - low), 0, 1) : 0)
                .toArray();
        double mean = Arrays.stream(cut).average().orElseThrow();
        return Arrays.stream(cut).map(value -> value - mean).toArray();
    }

    private double errorOnThoseHeldBack(double ridge) {
        double[] effects = fit(k -> k % HELD_BACK != 2, ridge);
        return IntStream.range(0, values.length)
                .filter(k -> k % HELD_BACK == 2)
                .mapToDouble(k -> Math.pow(values[k] - predict(k, effects), 2))
                .average()
                .orElse(Double.NaN);
    }

    private double predict(int point, double[] effects) {
        double sum = 0;
        for (int step : steps[point]) {
            sum += step < 0 ? 0 : effects[step];
        }
        return sum;
    }

    /** Returns for each step the sum of a number over the points that lie on it. */
    private double[] sums(IntPredicate used, IntToDoubleFunction number) {
        double[] sums = new double[first[first.length - 1]];
        for (int k = 0; k < steps.length; k++) {
            double own = used.test(k) ? number.applyAsDouble(k) : 0;
            for (int step : steps[k]) {
                sums[Math.max(0, step)] += step < 0 ? 0 : own;
            }
        }
        return sums;
    }

    /** Solves the normal equations by conjugate gradients. */
    private double[] fit(IntPredicate used, double ridge) {
        double[] rest = sums(used, k -> values[k]);
        double[] effects = new double[rest.length];
        double[] way = rest.clone();
        double squares = Numbers.dot(rest, rest);
        double enough = 1e-14 * squares;
        for (int iteration = 0; iteration < ITERATIONS && squares > enough; iteration++) {
            double[] image = sums(used, k -> predict(k, way));
            Numbers.addScaled(image, ridge, way);
            double length = squares / Numbers.dot(way, image);
            Numbers.addScaled(effects, length, way);
            Numbers.addScaled(rest, -length, image);
            Numbers.scale(way, Numbers.dot(rest, rest) / squares);
            Numbers.addScaled(way, 1, rest);
            squares = Numbers.dot(rest, rest);
        }
        return effects;
    }

    /** A search that has stayed near one value of a variable shows little of its effect. */
    private boolean covers(int variable) {
        Map<Integer, Long> counts = counts(variable);
        boolean conditional = counts.values().stream().mapToLong(count -> count).sum() < steps.length;
        return conditional
                || counts.size() <= 1
                || 2
                                * counts.values().stream()
                                        .filter(count -> count >= LEAST_POINTS)
                                        .count()
                        >= first[variable + 1] - first[variable];
    }

    private Map<Integer, Long> counts(int variable) {
        return Arrays.stream(steps)
                .map(point -> point[variable])
                .filter(step -> step >= 0)
                .collect(Collectors.groupingBy(step -> step, TreeMap::new, Collectors.counting()));
    }

    /** Returns the spread of one variable's effects, beyond what chance would give. */
    private double size(int variable, double[] effects, double noise) {
        Map<Integer, Long> counts = counts(variable);
        double mean = counts.keySet().stream()
                .mapToDouble(step -> effects[step])
                .average()
                .orElse(0);
        return Math.sqrt(Math.max(
                0,
                counts.entrySet().stream()
                        .mapToDouble(
                                step -> Math.pow(effects[step.getKey()] - mean, 2) - noise / (step.getValue() + 1.0))
                        .average()
                        .orElse(0)));
    }
}
