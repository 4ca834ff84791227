package org.multimodal.benchmarks.problems;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Functions of five amounts whose bounds are far too wide, as those of a user who does not know their size: each may be
 * from 0 to a million, and is best between 0.01 and 100.
 */
public final class WideSuite {
    private static final int DIMENSION = 5;
    private static final double GREATEST = 1e6;

    /** Keeps the logarithm finite at the lower bound. */
    private static final double LEAST = 1e-12;

    private WideSuite() {}

    /** Returns the problems, with the best amounts that an instance decides. */
    public static List<Problem> problems(long instance) {
        double[] best = new SplittableRandom(~instance)
                .doubles(DIMENSION, -2, 2)
                .map(power -> Math.pow(10, power))
                .toArray();
        DoubleBinaryOperator ratio = (amount, right) -> amount / right - 1;
        DoubleBinaryOperator decades = (amount, right) -> Math.log10((amount + LEAST) / right);
        DoubleBinaryOperator saturation = (amount, right) -> 2 * (amount - right) / (amount + right);
        return List.of(
                problem("Rastrigin of ratios", Functions::rastrigin, ratio, best),
                problem("Ackley of ratios", Functions::ackley, ratio, best),
                problem("Valley of decades", Functions::schwefel12, decades, best),
                problem("Rastrigin of decades", Functions::rastrigin, decades, best),
                problem("Valley of saturations", Functions::schwefel12, saturation, best),
                problem("Griewank of saturations", Functions::griewank, saturation, best));
    }

    /** The function is least at the origin, and gets each amount's deviation from its best value. */
    private static Problem problem(
            String name, ToDoubleFunction<double[]> function, DoubleBinaryOperator deviation, double[] best) {
        ToDoubleFunction<double[]> ofAmounts = x -> {
            double[] deviations = new double[DIMENSION];
            Arrays.setAll(deviations, i -> deviation.applyAsDouble(x[i], best[i]));
            return function.applyAsDouble(deviations);
        };
        return Problem.of(name, DIMENSION, 0, GREATEST, ofAmounts, 0);
    }
}
