package org.multimodal.benchmarks.suites;

import io.jenetics.DoubleGene;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.auto.Multimodal;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Adds noise to the BBOB functions, and judges the returned point by its true value. */
@Command(name = "noise", description = "Runs BBOB with 5 variables, 20,000 evaluations and noise.")
public final class NoiseCommand implements Runnable {
    private static final int DIMENSION = 5;
    private static final long BUDGET = 20_000;

    @Mixin
    private Runs runs = new Runs();

    /** Each has a size of 1: added, in the exponent of a factor on the error, or added with Cauchy's heavy tails. */
    public enum Noise {
        NONE,
        GAUSSIAN,
        MULTIPLICATIVE,
        CAUCHY;

        double onto(double error, RandomGenerator random) {
            return switch (this) {
                case NONE -> error;
                case GAUSSIAN -> error + random.nextGaussian();
                // The factor has the mean 1.
                case MULTIPLICATIVE -> error * Math.exp(random.nextGaussian() - 0.5);
                case CAUCHY -> error + Math.tan(Math.PI * (random.nextDouble() - 0.5));
            };
        }
    }

    /**
     * The share of the targets from 10 to 0.001 that the true value reaches, and the reported fitness less that value.
     */
    public record Result(double share, double miss, double standardError) {}

    @Override
    public void run() {
        int count = runs.count(15);
        Table table = new Table(
                "Share of the targets from 10 to 0.001, on " + count + " instances",
                "Noise",
                "Search",
                Targets.GROUPS,
                "All",
                "Median of reported less true",
                "Median of its size",
                "Within two standard errors");
        for (Noise noise : Noise.values()) {
            for (boolean told : List.of(false, true)) {
                List<Result> results = runs.each(
                        noise.toString(),
                        IntStream.rangeClosed(1, Bbob.FUNCTIONS).boxed().toList(),
                        count,
                        (function, seed) -> solve(function, seed, noise, told));
                table.add(
                        noise.name().toLowerCase(Locale.ROOT),
                        told ? "noisy()" : "plain",
                        Targets.byGroup(results.stream().map(Result::share).toList()).stream()
                                .map(share -> Table.format("%.3f", share))
                                .toList(),
                        median(results.stream().mapToDouble(Result::miss)),
                        median(results.stream().mapToDouble(result -> Math.abs(result.miss()))),
                        told
                                ? Table.format(
                                        "%.0f%%",
                                        100
                                                * Statistics.mean(
                                                        results,
                                                        result -> Math.abs(result.miss()) <= 2 * result.standardError()
                                                                ? 1
                                                                : 0))
                                : "");
            }
        }
        runs.print(table);
    }

    private static String median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return Table.format("%.3f", sorted[sorted.length / 2]);
    }

    public static Result solve(int function, long seed, Noise noise, boolean told) {
        Problem problem = new Bbob(function, (int) seed, DIMENSION).problem();
        ToDoubleFunction<double[]> error = x -> problem.function().applyAsDouble(x) - problem.minimum();
        RandomGenerator random = new SplittableRandom(100 * seed + function);
        Multimodal.Builder<Double> builder = Multimodal.builder(
                        problem.engine(x -> problem.minimum() + noise.onto(error.applyAsDouble(x), random))
                                .build())
                .evaluations(BUDGET)
                .seed(seed);
        Outcome<DoubleGene, Double> outcome =
                (told ? builder.noisy() : builder).build().run();
        double truth = error.applyAsDouble(Problem.coordinates(outcome.best().genotype()));
        return new Result(
                Targets.share(truth, 1, -3),
                outcome.best().fitness() - (problem.minimum() + truth),
                outcome.standardError() + 1e-9);
    }
}
