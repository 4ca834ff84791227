package org.multimodal.benchmarks.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.AwkwardSuite;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts the solved runs on the classic suite. */
@Command(
        name = "classic",
        description = "Counts the runs that come within 1e-3 of the minimum, on 17 multimodal problems.")
public final class ClassicCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Any of ${COMPLETION-CANDIDATES} (default: the techniques and their peers).")
    private List<Solver> solvers = Solver.USUAL;

    @Option(names = "--awkward", description = "Runs 12 problems with kinks, steps, deception and fits instead.")
    private boolean awkward;

    @Option(names = "--problem", paramLabel = "TEXT", description = "Only the problems whose name contains this.")
    private String filter = "";

    @Option(names = "--evaluations", paramLabel = "N", description = "The budget of a run (default: ${DEFAULT-VALUE}).")
    private long evaluations = 50_000;

    @Option(names = "--plot", paramLabel = "FILE", description = "Writes solved runs against evaluations, as a PNG.")
    private @Nullable Path plot;

    @Override
    public void run() {
        int count = runs.count(20);
        long budget = runs.positive("--evaluations", evaluations);
        List<Problem> problems = problems();
        // Opened first, so that a bad path does not cost the runs.
        try (OutputStream png = plot == null ? null : Files.newOutputStream(plot)) {
            Map<Solver, List<Trial>> trials = new LinkedHashMap<>();
            for (Solver solver : solvers) {
                trials.put(
                        solver,
                        runs.each(
                                solver.toString(),
                                problems,
                                count,
                                (problem, seed) ->
                                        solver.solve(new Trial(problem, budget, ClassicSuite.TOLERANCE, seed))));
            }
            runs.print(table(problems, trials, count));
            if (png != null) {
                SolvedPlot.write(trials, budget, png);
            }
        } catch (IOException e) {
            throw runs.error("--plot cannot be written: " + e);
        }
    }

    private Table table(List<Problem> problems, Map<Solver, List<Trial>> trials, int count) {
        Table table = new Table(
                Table.format("Runs solved of %d, in %,d evaluations", count, evaluations),
                "Problem",
                "Variables",
                trials.keySet());
        for (int p = 0; p < problems.size(); p++) {
            int first = p * count;
            table.add(
                    problems.get(p).name(),
                    problems.get(p).dimension(),
                    row(
                            trials,
                            all -> Statistics.solved(all.subList(first, first + count))
                                    .size()));
        }
        table.add(
                "Total of " + count * problems.size(),
                "",
                row(trials, all -> Statistics.solved(all).size()));
        table.add("95% interval, +/-", "", row(trials, all -> Math.round(Statistics.marginOfSolved(all, count))));
        table.add(
                "Solved in a tenth of the budget",
                "",
                row(
                        trials,
                        all -> Statistics.solved(all).stream()
                                .filter(trial -> trial.evaluations() <= evaluations / 10)
                                .count()));
        table.add(
                "Mean evaluations used", "", row(trials, all -> Math.round(Statistics.mean(all, Trial::evaluations))));
        return table;
    }

    private static List<Number> row(Map<Solver, List<Trial>> trials, Function<List<Trial>, Number> figure) {
        return trials.values().stream().map(figure).toList();
    }

    private List<Problem> problems() {
        List<Problem> all = awkward ? AwkwardSuite.problems() : ClassicSuite.problems();
        List<Problem> problems = all.stream()
                .filter(problem -> problem.name().toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT)))
                .toList();
        if (problems.isEmpty()) {
            throw runs.error("--problem must be part of one of %s, but was %s."
                    .formatted(all.stream().map(Problem::name).toList(), filter));
        }
        return problems;
    }
}
