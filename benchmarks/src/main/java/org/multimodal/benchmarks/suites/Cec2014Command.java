package org.multimodal.benchmarks.suites;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.papers.Published;
import org.multimodal.benchmarks.problems.Cec2014;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Median errors on the CEC 2014 suite. */
@Command(
        name = "cec2014",
        description = "Prints median errors on CEC 2014, after 10,000 evaluations for each variable.")
public final class Cec2014Command implements Runnable {
    /** The competition counts a smaller error as zero. */
    private static final double TOLERANCE = 1e-8;

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The suite's input_data folder.")
    private Path data = Path.of("");

    @Option(names = "--dimension", paramLabel = "N", description = "10 (the default) or 30.")
    private int dimension = 10;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Any of ${COMPLETION-CANDIDATES} (default: nurga-paper).")
    private List<Solver> solvers = List.of(Solver.NURGA_PAPER);

    @Option(names = "--functions", split = ",", paramLabel = "K", description = "Numbers from 1 to 30 (default: all).")
    private List<Integer> functions =
            IntStream.rangeClosed(1, Cec2014.FUNCTIONS).boxed().toList();

    @Option(
            names = "--against",
            paramLabel = "PAPER",
            description = "The medians to compare with: nurga (the default) or lshade.")
    private Published against = Published.NURGA;

    @Override
    public void run() {
        int count = runs.count(51);
        List<Problem> problems = runs.read(() -> functions.stream()
                .map(number -> Cec2014.problem(data, number, dimension))
                .toList());
        Table table = new Table(
                Table.format("CEC 2014, %d variables: median error of %d runs", dimension, count),
                "Function",
                against.columns(),
                solvers,
                ifRatios(solvers.stream().map(solver -> solver + " / published")));
        int[] met = new int[solvers.size()];
        for (int k = 0; k < problems.size(); k++) {
            Problem problem = problems.get(k);
            int function = functions.get(k);
            double published = against.median(function, dimension);
            List<Double> medians = solvers.stream()
                    .map(solver -> median(problem, solver, count))
                    .toList();
            Arrays.setAll(met, s -> met[s] + (against.isMet(medians.get(s), function, dimension) ? 1 : 0));
            table.add(
                    problem.name(),
                    errors(against.figures(function, dimension)),
                    errors(medians),
                    ifRatios(medians.stream().map(median -> Table.format("%.2f", median / published))));
        }
        table.add(
                against.criterion(),
                Collections.nCopies(against.columns().size(), ""),
                Arrays.stream(met).boxed().toList(),
                ifRatios(solvers.stream().map(solver -> "")));
        runs.print(table);
    }

    private List<String> ifRatios(Stream<String> cells) {
        return against.hasRatios() ? cells.toList() : List.of();
    }

    private static List<String> errors(List<Double> values) {
        return values.stream().map(value -> Table.format("%.2e", value)).toList();
    }

    private double median(Problem problem, Solver solver, int count) {
        List<Trial> trials = runs.each(
                problem.name() + ", " + solver,
                count,
                seed -> solver.solve(new Trial(problem, 10_000L * dimension, TOLERANCE, seed)));
        return Statistics.median(trials, trial -> trial.isSolved() ? 0 : trial.error());
    }
}
