package org.multimodal.benchmarks.solvers;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Outcome;

/**
 * Noise on a BBOB function of five variables. Each has a size of 1: added, in the exponent of a factor on the error, or
 * added with Cauchy's heavy tails.
 */
public enum Noise {
    NONE,
    GAUSSIAN,
    MULTIPLICATIVE,
    CAUCHY;

    public static final long BUDGET = 20_000;

    private static final int DIMENSION = 5;

    /**
     * The share of the targets from 10 to 0.001 that the true value reaches, and the reported fitness less that value.
     */
    public record Result(double share, double miss, double standardError) {}

    /** Runs a search, told of the noise or not, and judges its point by the true value. The seed is the instance. */
    public Result solve(Searcher searcher, boolean told, int function, long budget, long seed) {
        Problem problem = new Bbob(function, (int) seed, DIMENSION).problem();
        ToDoubleFunction<double[]> error = x -> problem.function().applyAsDouble(x) - problem.minimum();
        RandomGenerator random = new SplittableRandom(100 * seed + function);
        Engine<DoubleGene, Double> engine = problem.engine(
                        x -> problem.minimum() + onto(error.applyAsDouble(x), random))
                .build();
        Outcome<DoubleGene, Double> outcome = searcher.builder(engine, told)
                .evaluations(budget)
                .seed(seed)
                .build()
                .run();
        double truth = error.applyAsDouble(Problem.coordinates(outcome.best().genotype()));
        return new Result(
                Targets.share(truth, 1, -3),
                outcome.best().fitness() - (problem.minimum() + truth),
                outcome.standardError() + 1e-9);
    }

    private double onto(double error, RandomGenerator random) {
        return switch (this) {
            case NONE -> error;
            case GAUSSIAN -> error + random.nextGaussian();
            // The factor has the mean 1.
            case MULTIPLICATIVE -> error * Math.exp(random.nextGaussian() - 0.5);
            case CAUCHY -> error + Math.tan(Math.PI * (random.nextDouble() - 0.5));
        };
    }
}
