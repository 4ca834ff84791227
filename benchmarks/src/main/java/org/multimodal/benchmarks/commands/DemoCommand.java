package org.multimodal.benchmarks.commands;

import java.util.List;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Functions;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A quick comparison of the bare engine and each technique. */
@Command(name = "demo", description = "Compares the bare engine with each technique on one problem.")
public final class DemoCommand implements Runnable {
    private static final long BUDGET = 20_000;
    private static final List<Solver> SOLVERS = List.of(
            Solver.EXAMPLE_ENGINE, Solver.EISM, Solver.FORKING, Solver.NURGA, Solver.BIPOP, Solver.RGAATP, Solver.AUTO);

    @Mixin
    private Runs runs = new Runs();

    @Override
    public void run() {
        int count = runs.count(10);
        Problem problem = Problem.of("Rastrigin", 10, -5.12, 5.12, Functions::rastrigin, 0)
                .shifted();
        Table table = new Table(
                Table.format(
                        "%s, shifted, %d variables: %d runs of up to %,d evaluations, solved within 1e-3",
                        problem.name(), problem.dimension(), count, BUDGET),
                "Search",
                "Solved",
                "Median error",
                "Median evaluations");
        for (Solver solver : SOLVERS) {
            List<Trial> trials = runs.each(
                    solver.toString(),
                    count,
                    seed -> solver.solve(new Trial(problem, BUDGET, ClassicSuite.TOLERANCE, seed)));
            table.add(
                    solver,
                    Statistics.solved(trials).size(),
                    Table.format("%.4f", Statistics.median(trials, Trial::error)),
                    Math.round(Statistics.median(trials, Trial::evaluations)));
        }
        runs.print(table);
    }
}
