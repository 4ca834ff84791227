package org.multimodal.benchmarks.suites;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.solvers.Noise;
import org.multimodal.benchmarks.solvers.Noise.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Adds noise to the BBOB functions, and judges the returned point by its true value. */
@Command(name = "noise", description = "Runs BBOB with 5 variables, 20,000 evaluations and noise.")
public final class NoiseCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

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
                        (function, seed) -> noise.solve(Searcher.AUTO, told, function, Noise.BUDGET, seed));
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
}
