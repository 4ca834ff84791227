package org.multimodal.benchmarks.natural;

import static org.multimodal.benchmarks.natural.Formulas.table;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.multimodal.benchmarks.problems.Problem;

/**
 * The measure of the natural suite: the share of 16 targets that a run reaches. They are evenly spaced in the logarithm
 * from 0.56 down to 1e-4 of the way from the best known value to what random search finds.
 *
 * @param best the best known value
 * @param baseline the median best of 1,000 random points
 */
public record Score(double best, double baseline) {
    private static final int TARGETS = 16;
    private static final int POINTS = 1000;
    private static final int SAMPLES = 31;

    /** A smaller gain, as a part of the way, is put down to the rounding of the best known value. */
    private static final double ROUNDING = 1e-6;

    /** Measures a problem's baseline, with a fixed seed. */
    public static Score of(Problem problem) {
        Random random = new Random(1);
        double[] bests = table(
                SAMPLES,
                k -> DoubleStream.generate(() -> problem.function()
                                .applyAsDouble(problem.domain().sample(random)))
                        .limit(POINTS)
                        .min()
                        .orElseThrow());
        return new Score(problem.minimum(), StatUtils.percentile(bests, 50));
    }

    /** Returns the share of the targets that a value reaches. */
    public double share(double value) {
        return (double) IntStream.rangeClosed(1, TARGETS)
                        .filter(k -> gap(value) <= Math.pow(10, -k / 4.0))
                        .count()
                / TARGETS;
    }

    /** Returns a distance from the best known value that reaches all targets, with a margin for rounding. */
    public double tolerance() {
        return 0.99 * Math.pow(10, -TARGETS / 4.0) * (baseline - best);
    }

    /** Returns whether a value beats the best known one. */
    public boolean isRecord(double value) {
        return gap(value) < -ROUNDING;
    }

    private double gap(double value) {
        return (value - best) / (baseline - best);
    }
}
