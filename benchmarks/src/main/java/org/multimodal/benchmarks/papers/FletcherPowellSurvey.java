package org.multimodal.benchmarks.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.problems.FletcherPowell;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.eism.Eism;
import org.multimodal.eism.RexStar;

/**
 * The paper's Fletcher-Powell experiment, on an instance of our own: the evaluations until a run has found all primary
 * optima. As in the paper, these are the best seven; a survey by plain ISM, on a seed of its own, finds them first.
 */
final class FletcherPowellSurvey {
    private static final Problem PROBLEM = FletcherPowell.problem(12);
    private static final RexStar MODEL = RexStar.of(96, 96, 4);
    private static final int PRIMARY_OPTIMA = 7;
    private static final long BUDGET = 4_000_000;
    /** In radians, along every variable. */
    private static final double SAME_OPTIMUM = 0.02;

    private record Result(long evaluations, int missing) {}

    private final Runs runs;

    FletcherPowellSurvey(Runs runs) {
        this.runs = runs;
    }

    Table table(List<Double> probabilities) {
        List<double[]> primary = eism(0, 0).build().run().optima().stream()
                .limit(PRIMARY_OPTIMA)
                .map(optimum -> Problem.coordinates(optimum.genotype()))
                .toList();
        int count = runs.count(10);
        Table table = new Table(
                Table.format(
                        "EISM on our Fletcher-Powell instance: mean evaluations to %d optima, at most %,d",
                        primary.size(), BUDGET),
                "Capture probability",
                "Runs",
                "Found all",
                "Ours",
                "Ours / ISM");
        double ism = Double.NaN;
        for (double probability : probabilities) {
            List<Result> results =
                    runs.each("Fletcher-Powell, " + probability, count, seed -> run(primary, probability, seed));
            double mean = Statistics.mean(results, Result::evaluations);
            ism = probability == 0 ? mean : ism;
            table.add(
                    probability,
                    count,
                    results.stream().filter(result -> result.missing() == 0).count(),
                    Table.format("%.2e", mean),
                    Table.format("%.2f", mean / ism));
        }
        return table;
    }

    private static Result run(List<double[]> primary, double probability, long seed) {
        List<double[]> missing = new ArrayList<>(primary);
        AtomicLong evaluations = new AtomicLong();
        eism(probability, seed)
                .listener(event -> {
                    evaluations.set(event.evaluations());
                    EismPaper.convergedAt(event)
                            .ifPresent(best -> missing.removeIf(x -> isSame(x, Problem.coordinates(best.genotype()))));
                })
                .build()
                .stream()
                .limit(result -> !missing.isEmpty())
                .forEach(result -> {});
        return new Result(evaluations.get(), missing.size());
    }

    private static Eism.Builder<Double> eism(double probability, long seed) {
        return EismPaper.settings(PROBLEM.engine().build(), MODEL, probability)
                .torus()
                .evaluations(BUDGET)
                .seed(seed);
    }

    private static boolean isSame(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .allMatch(i -> Math.abs(Math.IEEEremainder(a[i] - b[i], 2 * Math.PI)) < SAME_OPTIMUM);
    }
}
