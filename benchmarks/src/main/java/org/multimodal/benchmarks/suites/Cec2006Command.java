package org.multimodal.benchmarks.suites;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.constrained.Cec2006;
import org.multimodal.benchmarks.constrained.Design;
import org.multimodal.benchmarks.constrained.Designs;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.problems.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the problems whose constraints come with the fitness. */
@Command(name = "cec2006", description = "Runs the CEC 2006 constrained problems, and five textbook designs.")
public final class Cec2006Command implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--data", paramLabel = "DIR", description = "Holds cec2006/published.csv, the winner's figures.")
    private @Nullable Path data;

    @Option(names = "--rescaled", description = "Multiplies the objective and each term by a factor from 1e-6 to 1e6.")
    private boolean rescaled;

    @Option(names = "--evaluations", paramLabel = "N", description = "The budget of a run (default: ${DEFAULT-VALUE}).")
    private long budget = 500_000;

    @Override
    public void run() {
        int count = runs.count(25);
        Path folder = data;
        String published = folder == null
                ? ""
                : runs.read(() -> new DataFolder(folder.resolve("cec2006"), "docs/benchmarks.md names its source.")
                        .parse("published.csv", all -> all));
        Table suite = new Table(
                Table.format("CEC 2006: %d runs of %,d evaluations", count, runs.positive("--evaluations", budget)),
                "Problem",
                "Variables",
                "Solved",
                "Median evaluations",
                "The winner's");
        for (Design design : Cec2006.problems()) {
            suite.add(
                    design.name(),
                    design.dimension(),
                    measure(design, count, budget, Cec2006.TOLERANCE),
                    published
                            .lines()
                            .filter(line -> line.startsWith(design.name() + ","))
                            .map(line -> Table.format("%,d", Long.valueOf(line.split(",", -1)[3])))
                            .findFirst()
                            .orElse(""));
        }
        runs.print(suite);
        Table designs = new Table(
                Table.format("Designs, to a relative 1e-4: %d runs of 100 evaluations for each variable", count),
                "Design",
                "Variables",
                "Solved",
                "Median evaluations");
        Designs.problems()
                .forEach(design -> designs.add(
                        design.name(),
                        design.dimension(),
                        measure(design, count, 100L * design.dimension(), 1e-4 * design.best())));
        runs.print(designs);
    }

    private List<String> measure(Design design, int count, long evaluations, double tolerance) {
        List<Double> needed = runs
                .each(design.name(), count, seed -> {
                    double factor = rescaled ? Math.pow(10, new SplittableRandom(-seed).nextDouble(-6, 6)) : 1;
                    return (rescaled ? design.rescaled(factor, seed) : design)
                            .solve(evaluations, factor * tolerance, seed);
                })
                .stream()
                .sorted()
                .toList();
        double median = needed.get(count / 2);
        return List.of(
                Long.toString(needed.stream().filter(Double::isFinite).count()),
                Double.isFinite(median) ? Table.format("%,.0f", median) : "");
    }
}
