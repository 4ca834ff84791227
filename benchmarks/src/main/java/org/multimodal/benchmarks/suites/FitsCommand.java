package org.multimodal.benchmarks.suites;

import java.nio.file.Path;
import java.util.List;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Fits;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs NIST's curve fits, whose parameters differ by many orders of magnitude. */
@Command(name = "fits", description = "Counts the solved runs of NIST's 27 fits, with rough and lazy bounds.")
public final class FitsCommand implements Runnable {
    private static final long BUDGET = 20_000;

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "Holds the folder nist-strd.")
    private Path data = Path.of("");

    @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "Default: ${DEFAULT-VALUE}.")
    private List<Solver> solvers = List.of(Solver.MULTIMODAL, Solver.COMMONS_CMA);

    @Override
    public void run() {
        int count = runs.count(3);
        List<Problem> rough = runs.read(() -> Fits.problems(data, false));
        List<Problem> lazy = runs.read(() -> Fits.problems(data, true));
        Table table = new Table(
                Table.format("Runs solved of %d, in %,d evaluations", count * rough.size(), BUDGET),
                "Search",
                "Rough bounds",
                "Lazy bounds");
        solvers.forEach(solver -> table.add(solver, solved(solver, rough, count), solved(solver, lazy, count)));
        runs.print(table);
    }

    private int solved(Solver solver, List<Problem> fits, int count) {
        return Statistics.solved(runs.each(
                        solver.toString(),
                        fits,
                        count,
                        (fit, seed) -> solver.solve(new Trial(fit, BUDGET, Fits.tolerance(fit), seed))))
                .size();
    }
}
