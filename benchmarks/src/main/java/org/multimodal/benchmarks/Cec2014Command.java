package org.multimodal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.problems.Cec2014;
import org.multimodal.benchmarks.problems.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Median errors on the CEC 2014 suite. */
@Command(
        name = "cec2014",
        description = "Prints median errors on CEC 2014, after 10,000 evaluations for each variable.")
final class Cec2014Command implements Runnable {
    /** The competition counts a smaller error as zero. */
    private static final double TOLERANCE = 1e-8;

    /** The medians of the NURGA paper's Tables X and XI, by dimension. */
    private static final Map<Integer, String> NURGA_MEDIANS = Map.of(10, """
            18323 519.65 1208.7 4.3356 20 2.4599 0.19444 4.9748 7.9597 128.68
            564.94 0.11127 0.14853 0.25765 0.92013 2.7252 8055.2 7170.2 1.7157 927.84
            3091.8 20.799 329.46 127.36 194.88 100.13 346.71 475.14 413.09 1781.4""", 30, """
            1.0665e+06 8558.2 3826.2 81.351 20 17.894 0.011675 28.109 42.783 1119.8
            3389.1 0.13844 0.28412 0.18792 13.563 11.475 3.4353e+05 268.97 13.84 11763
            1.9755e+05 411.71 315.25 227.73 210.51 100.36 649.5 1434.9 1305.5 3209.4""");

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

    @Override
    public void run() {
        int count = runs.count(51);
        List<Problem> problems = problems();
        Table table = new Table(
                Table.format("CEC 2014, %d variables: median error of %d runs", dimension, count),
                "Function",
                "NURGA's paper",
                solvers);
        int[] withinTwice = new int[solvers.size()];
        for (int k = 0; k < problems.size(); k++) {
            Problem problem = problems.get(k);
            double published = Double.parseDouble(
                    requireNonNull(NURGA_MEDIANS.get(dimension)).split("\\s+", -1)[functions.get(k) - 1]);
            List<Double> medians = solvers.stream()
                    .map(solver -> median(problem, solver, count))
                    .toList();
            Arrays.setAll(withinTwice, s -> withinTwice[s] + (medians.get(s) < 2 * published ? 1 : 0));
            table.add(
                    problem.name(),
                    Table.format("%.2e", published),
                    medians.stream().map(median -> Table.format("%.2e", median)).toList());
        }
        table.add(
                "Better than twice the paper's",
                "",
                Arrays.stream(withinTwice).boxed().toList());
        runs.print(table);
    }

    /** Reads all data before the first run. */
    private List<Problem> problems() {
        try {
            return functions.stream()
                    .map(number -> Cec2014.problem(data, number, dimension))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw runs.error(String.valueOf(e.getMessage()));
        }
    }

    private double median(Problem problem, Solver solver, int count) {
        List<Trial> trials = runs.each(
                problem.name() + ", " + solver,
                count,
                seed -> solver.solve(new Trial(problem, 10_000L * dimension, TOLERANCE, seed)));
        return Statistics.median(trials, trial -> trial.isSolved() ? 0 : trial.error());
    }
}
