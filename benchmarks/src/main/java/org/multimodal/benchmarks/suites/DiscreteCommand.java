package org.multimodal.benchmarks.suites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.discrete.DiscreteProblem;
import org.multimodal.benchmarks.discrete.FreeProblems;
import org.multimodal.benchmarks.discrete.GeneratedProblems;
import org.multimodal.benchmarks.discrete.PublicProblems;
import org.multimodal.benchmarks.measure.DiscreteTrial;
import org.multimodal.benchmarks.measure.Pairs;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.solvers.DiscreteSolver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares searches on bits, permutations, whole numbers, trees and grammars. */
@Command(
        name = "discrete",
        description = "Runs tours, assignments, spin glasses, programs and generated discrete problems.")
public final class DiscreteCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Holds tsplib, qaplib and ising. Without it, only the generated problems run.")
    private @Nullable Path data;

    @Option(names = "--problem", paramLabel = "REGEX", description = "Only problems whose name holds a match.")
    private Pattern filter = Pattern.compile("");

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Among ${COMPLETION-CANDIDATES}. The last two are paired.")
    private List<DiscreteSolver> solvers =
            List.of(DiscreteSolver.JMETAL_GA, DiscreteSolver.JMETAL_LOCAL, DiscreteSolver.ENGINE, DiscreteSolver.AUTO);

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The budget of a run, in place of each problem's own.")
    private @Nullable Long evaluations;

    @Override
    public void run() {
        int count = runs.count(10);
        Table table = new Table(
                Table.format(
                        "Mean distance from the optimum, or mean cost if that is unknown (runs solved of %d)", count),
                "Problem",
                "Evaluations",
                solvers,
                "Wins : losses of the last",
                "Ratio of its time");
        problems().stream()
                .filter(problem -> filter.matcher(problem.name()).find())
                .forEach(problem -> measure(problem, count, table));
        runs.print(table);
    }

    private List<DiscreteProblem> problems() {
        Path folder = data;
        List<DiscreteProblem> published = folder == null ? List.of() : runs.read(() -> PublicProblems.all(folder));
        return Stream.of(published, GeneratedProblems.all(), FreeProblems.all())
                .flatMap(List::stream)
                .toList();
    }

    private record Cell(List<DiscreteTrial> trials, double secondsEach) {
        List<Double> costs() {
            return trials.stream().map(DiscreteTrial::best).toList();
        }
    }

    private void measure(DiscreteProblem problem, int count, Table table) {
        long budget = evaluations == null ? problem.budget() : runs.positive("--evaluations", evaluations);
        List<Cell> cells = new ArrayList<>();
        for (DiscreteSolver solver : solvers) {
            List<DiscreteTrial> trials = new ArrayList<>();
            double seconds = Runs.seconds(() -> trials.addAll(
                    runs.each(problem.name(), count, seed -> solver.solve(new DiscreteTrial(problem, budget, seed)))));
            cells.add(new Cell(trials, seconds / Statistics.mean(trials, DiscreteTrial::evaluations)));
        }
        Cell last = cells.get(cells.size() - 1);
        Cell other = cells.get(Math.max(0, cells.size() - 2));
        table.add(
                problem.name(),
                Table.format("%,d", budget),
                cells.stream().map(cell -> summary(problem, cell.trials())).toList(),
                Pairs.ofErrors(last.costs(), other.costs()),
                Table.format("%.1f", last.secondsEach() / other.secondsEach()));
    }

    private static String summary(DiscreteProblem problem, List<DiscreteTrial> trials) {
        double mean = Statistics.mean(trials, DiscreteTrial::best);
        long solved = trials.stream().filter(DiscreteTrial::isSolved).count();
        if (!Double.isFinite(mean)) {
            return "";
        }
        if (Double.isNaN(problem.optimum())) {
            return Table.format("%,.1f", mean);
        }
        return problem.optimum() == 0
                ? Table.format("%.1f (%d)", mean, solved)
                : Table.format("%.2f%% (%d)", 100 * (mean - problem.optimum()) / Math.abs(problem.optimum()), solved);
    }
}
