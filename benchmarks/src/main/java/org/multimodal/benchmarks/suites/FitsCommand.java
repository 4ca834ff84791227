package org.multimodal.benchmarks.suites;

import java.nio.file.Path;
import java.util.List;
import org.multimodal.benchmarks.fits.Calibrations;
import org.multimodal.benchmarks.fits.LeastSquares;
import org.multimodal.benchmarks.fits.MoreGarbowHillstrom;
import org.multimodal.benchmarks.fits.Nist;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.solvers.FitSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs least-squares fits, whose parameters differ by many orders of magnitude. */
@Command(name = "fits", description = "Counts the solved runs of NIST's fits, of test problems and of calibrations.")
public final class FitsCommand implements Runnable {
    private static final List<Long> BUDGETS = List.of(200L, 1_000L, 20_000L);
    private static final List<Long> PER_PARAMETER = List.of(20L, 100L, 1_000L);

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "Holds the folder nist-strd.")
    private Path data = Path.of("");

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Of residuals, sum and commons-lm (default: all).")
    private List<FitSolver> solvers = List.of(FitSolver.values());

    @Option(names = "--each", description = "Adds a row for each problem.")
    private boolean each;

    @Override
    public void run() {
        Table nist = new Table("NIST's fits: runs solved, by evaluations", "Bounds", "Runs", "Search", BUDGETS);
        add(nist, "rough", runs.read(() -> Nist.problems(data, false)), runs.count(3), false);
        add(nist, "lazy", runs.read(() -> Nist.problems(data, true)), runs.count(3), false);
        runs.print(nist);
        Table others = new Table(
                "Runs solved, by evaluations for each parameter", "Problems", "Runs", "Search", PER_PARAMETER);
        add(others, "Moré, Garbow and Hillstrom", MoreGarbowHillstrom.ALL, runs.count(5), true);
        add(others, "Differential equations", Calibrations.ALL, runs.count(5), true);
        runs.print(others);
    }

    private void add(Table table, String name, List<LeastSquares> fits, int count, boolean perParameter) {
        for (FitSolver solver : solvers) {
            List<List<Trial>> trials = (perParameter ? PER_PARAMETER : BUDGETS)
                    .stream()
                            .map(budget -> runs.each(
                                    solver + " at " + budget,
                                    fits,
                                    count,
                                    (fit, seed) -> solver.solve(
                                            fit,
                                            budget
                                                    * (perParameter
                                                            ? fit.domain().dimension()
                                                            : 1),
                                            seed)))
                            .toList();
            for (int k = 0; each && k < fits.size(); k++) {
                int first = k * count;
                table.add(
                        fits.get(k).name(),
                        count,
                        solver,
                        trials.stream()
                                .map(all -> Statistics.solved(all.subList(first, first + count))
                                        .size())
                                .toList());
            }
            table.add(
                    name,
                    count * fits.size(),
                    solver,
                    trials.stream().map(all -> Statistics.solved(all).size()).toList());
        }
    }
}
