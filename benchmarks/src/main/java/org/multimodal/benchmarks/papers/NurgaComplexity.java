package org.multimodal.benchmarks.papers;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Cec2014;
import org.multimodal.benchmarks.problems.Problem;

/**
 * Table IX of the NURGA paper: CEC 2014's measure of an algorithm's own cost. T0 is the time of a fixed arithmetic
 * loop, T1 that of 200,000 evaluations of F18, and T2 the mean time of a search with as many. Only ratios are printed,
 * since the seconds belong to the machine.
 */
public final class NurgaComplexity {
    private static final int FUNCTION = 18;
    private static final int EVALUATIONS = 200_000;
    private static final int POINTS = 1_000;
    private static final double PAPER_T0 = 0.11;

    /** A row of the paper, with its seconds. */
    private record Row(Problem problem, double t1, double t2) {}

    private final Runs runs;
    private final List<Row> rows;

    /** Reads the suite's data at once, so that a wrong folder is reported before any long run. */
    public NurgaComplexity(Runs runs, Path data) {
        this.runs = runs;
        this.rows = runs.read(() -> List.of(
                new Row(Cec2014.problem(data, FUNCTION, 10), 0.26, 1.15),
                new Row(Cec2014.problem(data, FUNCTION, 30), 1.42, 3.61)));
    }

    public void print() {
        int count = runs.count(5);
        Table table = new Table(
                "NURGA, Table IX: ratios of times, as means of " + count + " runs",
                "Variables",
                "(T2 - T1) / T0, paper",
                "(T2 - T1) / T0, ours",
                "T2 / T1, paper",
                "T2 / T1, ours");
        double t0 = seconds(count, NurgaComplexity::arithmetic);
        for (Row row : rows) {
            double t1 = seconds(count, () -> evaluations(row.problem()));
            double t2 = seconds(count, () -> search(row.problem()));
            table.add(
                    row.problem().dimension(),
                    DoubleStream.of((row.t2() - row.t1()) / PAPER_T0, (t2 - t1) / t0, row.t2() / row.t1(), t2 / t1)
                            .mapToObj(ratio -> Table.format("%.1f", ratio))
                            .toList());
        }
        runs.print(table);
    }

    /** Returns the mean time of a task, after one call that has it compiled. */
    private static double seconds(int count, DoubleSupplier task) {
        double sum = task.getAsDouble();
        long start = System.nanoTime();
        for (int k = 0; k < count; k++) {
            sum += task.getAsDouble();
        }
        double seconds = (System.nanoTime() - start) / 1e9 / count;
        // A result that nobody reads could be optimised away.
        return Double.isNaN(sum) ? Double.NaN : seconds;
    }

    private static double arithmetic() {
        double sum = 0;
        for (int i = 1; i <= 1_000_000; i++) {
            double x = 0.55 + i;
            x = (x + x) / 2;
            x = Math.exp(Math.log(Math.sqrt(x * x)));
            sum += x / (x + 2);
        }
        return sum;
    }

    private static double evaluations(Problem problem) {
        RandomGenerator random = new SplittableRandom(1);
        List<double[]> points = Stream.generate(() -> problem.domain().sample(random))
                .limit(POINTS)
                .toList();
        double sum = 0;
        for (int k = 0; k < EVALUATIONS; k++) {
            sum += problem.function().applyAsDouble(points.get(k % POINTS));
        }
        return sum;
    }

    private static double search(Problem problem) {
        Trial trial = new Trial(problem, EVALUATIONS, -1, 1);
        trial.run(NurgaPaper.settings(trial, 10 * problem.dimension()));
        return trial.best();
    }
}
