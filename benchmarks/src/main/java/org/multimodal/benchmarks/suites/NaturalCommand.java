package org.multimodal.benchmarks.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.natural.NaturalSuite;
import org.multimodal.benchmarks.natural.Score;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Scores searches on the natural suite. */
@Command(name = "natural", description = "Scores searches on problems from physics, geometry, design and data.")
public final class NaturalCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--half", description = "tuning or reporting (the default).")
    private NaturalSuite half = NaturalSuite.REPORTING;

    @Option(
            names = "--budgets",
            split = ",",
            paramLabel = "N",
            description = "Evaluations for each variable (default: 100,1000,10000).")
    private List<Long> budgets = List.of(100L, 1000L, 10_000L);

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Any of ${COMPLETION-CANDIDATES} (default: the techniques and their peers).")
    private List<Solver> solvers = Solver.WITH_PEERS;

    @Option(names = "--problem", paramLabel = "TEXT", description = "Only the problems whose name contains this.")
    private String filter = "";

    @Option(names = "--each", description = "Adds a row for each problem.")
    private boolean each;

    private record Scored(Problem problem, Score score) {}

    @Override
    public void run() {
        int count = runs.count(10);
        budgets.forEach(budget -> runs.positive("--budgets", budget));
        List<Scored> problems = problems().stream()
                .map(problem -> new Scored(problem, Score.of(problem)))
                .toList();
        Table table = new Table(
                Table.format("Mean share of 16 targets reached on the %s half, in %d runs each", halfName(), count),
                "Evaluations per variable",
                "Problem",
                solvers);
        budgets.forEach(budget -> measure(problems, budget, count, table));
        runs.print(table);
    }

    private void measure(List<Scored> problems, long budget, int count, Table table) {
        List<List<Double>> shares = new ArrayList<>();
        for (Solver solver : solvers) {
            shares.add(runs.each(
                    solver + " at " + budget, problems, count, (scored, seed) -> share(solver, scored, budget, seed)));
        }
        String label = Table.format("%,d", budget);
        for (int p = 0; each && p < problems.size(); p++) {
            table.add(label, problems.get(p).problem().name(), means(shares, p * count, (p + 1) * count));
        }
        table.add(label, "Mean of " + problems.size(), means(shares, 0, problems.size() * count));
        table.add(
                label,
                "95% interval, +/-",
                shares.stream().map(all -> margin(all, count)).toList());
    }

    private double share(Solver solver, Scored scored, long budget, long seed) {
        Problem problem = scored.problem();
        double best = solver.solve(Trial.endless(problem, budget * problem.dimension(), seed))
                .best();
        if (scored.score().isRecord(best)) {
            runs.remark(Table.format(
                    "New best value for %s: %.10g in place of %.10g", problem.name(), best, problem.minimum()));
        }
        return scored.score().share(best);
    }

    private static List<String> means(List<List<Double>> shares, int from, int to) {
        return shares.stream()
                .map(all -> Table.format("%.3f", Statistics.mean(all.subList(from, to), share -> share)))
                .toList();
    }

    /** Returns half the 95% interval of the mean, from the variance among the seeds of each problem. */
    private static String margin(List<Double> shares, int count) {
        double variance = IntStream.range(0, shares.size() / count)
                .mapToDouble(p -> Statistics.of(shares.subList(p * count, (p + 1) * count), share -> share)
                        .getVariance())
                .sum();
        return count < 2 ? "" : Table.format("%.3f", 1.96 * Math.sqrt(count * variance) / shares.size());
    }

    private List<Problem> problems() {
        List<Problem> all = half.problems();
        List<Problem> problems = all.stream()
                .filter(problem -> problem.name().toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT)))
                .toList();
        if (problems.isEmpty()) {
            throw runs.error("--problem must be part of one of %s in the %s half, but was %s."
                    .formatted(all.stream().map(Problem::name).toList(), halfName(), filter));
        }
        return problems;
    }

    private String halfName() {
        return half.name().toLowerCase(Locale.ROOT);
    }
}
