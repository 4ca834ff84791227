package org.multimodal.benchmarks.commands;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.solvers.Solver;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The searches' own time and allocation, measured by JMH. */
@Command(name = "speed", description = "Measures microseconds and bytes for each evaluation of a sphere, with JMH.")
public final class SpeedCommand implements Callable<Integer> {
    /** Above this, one run of Commons Math's CMA-ES takes hours. */
    private static final int MAX_COMMONS_VARIABLES = 200;

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "Any of ${COMPLETION-CANDIDATES}.")
    private List<Solver> solvers = Solver.TIMED;

    @Option(names = "--variables", split = ",", paramLabel = "N", description = "The sizes (default: 10,100,1000).")
    private List<Integer> sizes = List.of(10, 100, 1_000);

    private record Cell(Solver solver, int size) {
        boolean isFeasible() {
            return solver != Solver.COMMONS_CMA || size <= MAX_COMMONS_VARIABLES;
        }
    }

    private record Cost(double microseconds, double bytes) {
        Cost lesser(Cost other) {
            return microseconds <= other.microseconds ? this : other;
        }

        @Override
        public String toString() {
            return Table.format("%.2f / %,.0f", microseconds, bytes);
        }
    }

    @Override
    public Integer call() throws RunnerException {
        sizes.forEach(size -> runs.positive("--variables", size));
        List<Cell> cells =
                solvers.stream().flatMap(this::row).filter(Cell::isFeasible).toList();
        Map<Cell, Cost> least = new HashMap<>();
        // Other load on the machine comes in spells and only adds time, so a cell's repeats lie far apart.
        for (int round = 1; round <= runs.count(3); round++) {
            for (Cell cell : cells) {
                runs.progress("Round " + round + ", " + cell.solver() + ", " + cell.size() + " variables");
                least.merge(cell, measure(cell), Cost::lesser);
            }
        }
        runs.print(table(least));
        return 0;
    }

    private Stream<Cell> row(Solver solver) {
        return sizes.stream().map(size -> new Cell(solver, size));
    }

    private Table table(Map<Cell, Cost> costs) {
        Table table = new Table(
                Table.format(
                        "Microseconds / bytes for each evaluation, in runs of %,d on a sphere", Overhead.EVALUATIONS),
                "Search",
                sizes.stream().map(size -> size + " variables").toList());
        for (Solver solver : solvers) {
            table.add(
                    solver,
                    row(solver)
                            .map(cell -> Objects.toString(costs.get(cell), "too slow"))
                            .toList());
        }
        return table;
    }

    private static Cost measure(Cell cell) throws RunnerException {
        RunResult result = new Runner(new OptionsBuilder()
                        .include(Overhead.class.getName())
                        .param("solver", cell.solver().name())
                        .param("variables", String.valueOf(cell.size()))
                        .forks(1)
                        .warmupIterations(1)
                        .warmupTime(TimeValue.seconds(4))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.milliseconds(700))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
        double bytes = requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
        return new Cost(result.getPrimaryResult().getStatistics().getMin(), bytes);
    }
}
