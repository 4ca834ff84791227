package org.multimodal.benchmarks.commands;

import java.util.List;
import java.util.stream.LongStream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** How the time of a run changes with its budget, its variables and its threads. */
@Command(name = "scale", description = "Times long runs, or runs with many variables.")
public final class ScaleCommand implements Runnable {

    /** What grows. */
    enum Aspect {
        BUDGET,
        VARIABLES
    }

    @Mixin
    private Runs runs = new Runs();

    @Parameters(paramLabel = "ASPECT", description = "budget or variables.")
    private Aspect aspect = Aspect.BUDGET;

    @Override
    public void run() {
        String heap = Table.format("in a heap of %d MB", Runtime.getRuntime().maxMemory() >> 20);
        Table table = switch (aspect) {
            case BUDGET ->
                new Table("Seconds on Rastrigin with 10 variables, " + heap, "Search", "200,000", "2,000,000", "Ratio");
            case VARIABLES ->
                new Table(
                        "Seconds for 100,000 evaluations of Rastrigin with 1,000 variables, " + heap,
                        "Search",
                        "Seconds");
        };
        for (Solver solver : Solver.TECHNIQUES) {
            runs.progress(solver.toString());
            table.add(
                    solver,
                    measure(solver).stream()
                            .map(figure -> Table.format("%.2f", figure))
                            .toList());
        }
        runs.print(table);
    }

    private List<Double> measure(Solver solver) {
        Problem problem = rastrigin(aspect == Aspect.VARIABLES ? 1_000 : 10);
        if (aspect == Aspect.VARIABLES) {
            return List.of(Runs.seconds(() -> solver.solve(Trial.endless(problem, 100_000, 1))));
        }

        // The first run is the JIT's.
        solver.solve(Trial.endless(problem, 1_000_000, 0));
        double brief = Double.POSITIVE_INFINITY;
        double lengthy = Double.POSITIVE_INFINITY;
        // Other load on the machine only adds time.
        for (int round = 0; round < runs.count(3); round++) {
            brief = Math.min(brief, meanSeconds(solver, problem, 200_000, 5));
            lengthy = Math.min(lengthy, meanSeconds(solver, problem, 2_000_000, 1));
        }
        return List.of(brief, lengthy, lengthy / brief);
    }

    private static double meanSeconds(Solver solver, Problem problem, long budget, int seeds) {
        Runnable all = () ->
                LongStream.rangeClosed(1, seeds).forEach(seed -> solver.solve(Trial.endless(problem, budget, seed)));
        return Runs.seconds(all) / seeds;
    }

    private static Problem rastrigin(int variables) {
        return Problem.of("Rastrigin", variables, -5.12, 5.12, Functions::rastrigin, 0)
                .shifted();
    }
}
