package org.multimodal.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts the solved runs on the classic suite. */
@Command(
        name = "classic",
        description = "Counts the runs that come within 1e-3 of the minimum, on 17 multimodal problems.")
final class ClassicCommand implements Runnable {
    static final double TOLERANCE = 1e-3;

    @Mixin
    private Runs runs = new Runs();

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Any of ${COMPLETION-CANDIDATES} (default: all but nurga-paper).")
    private List<Solver> solvers = Solver.usual();

    @Option(names = "--problem", paramLabel = "TEXT", description = "Only the problems whose name contains this.")
    private String filter = "";

    @Option(names = "--evaluations", paramLabel = "N", description = "The budget of a run (default: ${DEFAULT-VALUE}).")
    private long evaluations = 50_000;

    @Override
    public void run() {
        int count = runs.count(20);
        long budget = runs.positive("--evaluations", evaluations);
        List<Problem> problems = problems();
        Table table = new Table(
                Table.format("Runs solved of %d, in %,d evaluations", count, budget), "Problem", "Variables", solvers);
        List<List<Trial>> all =
                solvers.stream().<List<Trial>>map(solver -> new ArrayList<>()).toList();
        for (Problem problem : problems) {
            List<Integer> solved = new ArrayList<>();
            for (int s = 0; s < solvers.size(); s++) {
                Solver solver = solvers.get(s);
                List<Trial> trials = runs.each(
                        problem.name() + ", " + solver,
                        count,
                        seed -> solver.solve(new Trial(problem, budget, TOLERANCE, seed)));
                solved.add(Statistics.solved(trials).size());
                all.get(s).addAll(trials);
            }
            table.add(problem.name(), problem.dimension(), solved);
        }
        table.add(
                "Total of " + count * problems.size(),
                "",
                all.stream().map(trials -> Statistics.solved(trials).size()).toList());
        table.add(
                "Mean evaluations used",
                "",
                all.stream()
                        .map(trials -> Math.round(Statistics.mean(trials, Trial::evaluations)))
                        .toList());
        runs.print(table);
    }

    private List<Problem> problems() {
        List<Problem> problems = ClassicSuite.problems().stream()
                .filter(problem -> problem.name().toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT)))
                .toList();
        if (problems.isEmpty()) {
            throw runs.error("--problem must be part of one of %s, but was %s."
                    .formatted(
                            ClassicSuite.problems().stream().map(Problem::name).toList(), filter));
        }
        return problems;
    }
}
