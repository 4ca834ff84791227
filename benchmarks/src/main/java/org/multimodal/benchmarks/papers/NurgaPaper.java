package org.multimodal.benchmarks.papers;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.nurga.Mapping;
import org.multimodal.nurga.Nurga;
import org.multimodal.nurga.SbxGa;

/** Tables II to VIII of the NURGA paper, with its settings. */
public final class NurgaPaper {
    private static final int DIMENSION = 20;
    private static final int POPULATION = 100;
    private static final int GENERATIONS = 3_000;
    private static final List<Integer> MAX_PULLS = List.of(0, 20, 50, 75, 100, 500, 75);

    /** The paper's medians for each maximum pull, the last one vector-wise. "f" marks a final value after failure. */
    private record Column(String name, ToDoubleFunction<double[]> function, String medians) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Sphere", Functions::sphere, "8901 4001 3501 3401 3401 5501 3501"),
            new Column("Ellipsoid", Functions::ellipsoid, "f0.2883 8901 7401 6901 6701 9901 6901"),
            new Column("Ackley", Functions::ackley, "f0.2247 12201 9501 9001 8801 f2.5799 8901"),
            new Column("Schwefel", Functions::schwefel12, "f1.643 52401 49301 50501 51901 174401 48301"),
            new Column("Rosenbrock", Functions::rosenbrock, "f23.634 f9.1326 f6.9445 f5.8189 f5.3279 f8.3114 f5.8716"));

    private final Runs runs;

    public NurgaPaper(Runs runs) {
        this.runs = runs;
    }

    /** Returns the settings of the paper's later experiments: vector-wise, a rate of 0.025, and strategy 2. */
    public static Nurga.Builder<Double> settings(Trial trial, int populationSize) {
        return Nurga.builder(trial.defaultEngine())
                .model(SbxGa.of(populationSize))
                .mapping(Mapping.VECTOR_WISE)
                .pullRate(0.025)
                .resetPull(true)
                .restartWithin(0.001);
    }

    public void print() {
        int count = runs.count(50);
        Table table = new Table(
                "NURGA, Tables II to VII: median evaluations to 0.01, or final value (f) after failure, " + count
                        + " runs",
                "Function",
                "Mapping",
                "Maximum pull",
                "Solved",
                "Paper",
                "Ours",
                "Ours / paper");
        for (Column column : COLUMNS) {
            IntStream.range(0, MAX_PULLS.size()).forEach(row -> measure(column, row, count, table));
        }
        runs.print(table);
        printStrategies();
    }

    private void measure(Column column, int row, int count, Table table) {
        Mapping mapping = row == MAX_PULLS.size() - 1 ? Mapping.VECTOR_WISE : Mapping.VARIABLE_WISE;
        Problem problem = Problem.of(column.name(), DIMENSION, -10, 10, column.function(), 0);
        List<Trial> trials = runs.each(column.name() + ", " + MAX_PULLS.get(row), count, seed -> {
            Trial trial = new Trial(problem, (long) POPULATION * GENERATIONS, 0.01, seed);
            trial.run(settings(trial, POPULATION)
                    .mapping(mapping)
                    .pullRate((double) MAX_PULLS.get(row) / GENERATIONS)
                    .resetPull(false));
            return trial;
        });
        List<Trial> solved = Statistics.solved(trials);
        boolean failed = 2 * solved.size() < count;
        double ours = failed
                ? Statistics.median(
                        trials.stream().filter(trial -> !trial.isSolved()).toList(), Trial::best)
                : Statistics.median(solved, Trial::evaluations);
        String paper = column.medians().split(" ", -1)[row];
        table.add(
                column.name(),
                mapping == Mapping.VECTOR_WISE ? "vector" : "variable",
                MAX_PULLS.get(row),
                solved.size(),
                paper.replace("f", "f "),
                Table.format(failed ? "f %.4g" : "%.0f", ours),
                failed == paper.startsWith("f")
                        ? Table.format("%.2f", ours / Double.parseDouble(paper.replace("f", "")))
                        : "");
    }

    private void printStrategies() {
        int count = runs.count(51);
        Table table = new Table(
                "NURGA, Table VIII: median final value, " + count + " runs", "Function", "Strategy", "Paper", "Ours");
        // Ackley never exceeds 22.4. The paper's 80.005 for strategy 1 is 100 minus its figure for strategy 2.
        List<List<Double>> papers =
                List.of(List.of(Double.NaN, 19.995), List.of(3.739e-4, 7.5771e-3), List.of(1102.0, 12.842));
        for (int k = 0; k < papers.size(); k++) {
            Column column = COLUMNS.get(k + 2);
            Problem problem = Problem.of(column.name(), DIMENSION, -100, 100, column.function(), 0);
            for (int strategy = 1; strategy <= 2; strategy++) {
                boolean reset = strategy == 2;
                List<Trial> trials = runs.each(column.name() + ", strategy " + strategy, count, seed -> {
                    Trial trial = new Trial(problem, 200_000, 1e-8, seed);
                    trial.run(settings(trial, 200).resetPull(reset));
                    return trial;
                });
                double paper = papers.get(k).get(strategy - 1);
                table.add(
                        column.name(),
                        strategy,
                        Double.isNaN(paper) ? "misprint" : Table.format("%.3g", paper),
                        Table.format("%.3g", Statistics.median(trials, Trial::best)));
            }
        }
        runs.print(table);
    }
}
