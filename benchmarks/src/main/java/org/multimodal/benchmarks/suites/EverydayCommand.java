package org.multimodal.benchmarks.suites;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.everyday.EverydayProblem;
import org.multimodal.benchmarks.everyday.EverydaySuite;
import org.multimodal.benchmarks.everyday.EverydaySuite.Kind;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Suite.Half;
import org.multimodal.benchmarks.measure.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares Auto with the bare engine and two textbook searches, on problems as the users of Jenetics write them. */
@Command(
        name = "everyday",
        description = "Runs timetables, assignments, routes, networks, layouts and plans of 50 to 1,000 genes.")
public final class EverydayCommand implements Runnable {
    /** The searches that are compared. */
    enum Search {
        ENGINE,
        ANNEALING,
        /** The evolution strategy, for real genes only. */
        ES,
        AUTO;

        double bestFitness(EverydayProblem problem, long budget, long seed) {
            return switch (this) {
                case ENGINE -> problem.evolve(budget, seed);
                case ANNEALING -> problem.anneal(budget, seed);
                case ES -> problem.followStrategy(budget, seed);
                case AUTO -> problem.search(Searcher.AUTO, budget, seed);
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The mean scores on one problem. A search that did not run has NaN. */
    private record Row(Map<Search, Double> scores) {
        double of(Search search) {
            return scores.getOrDefault(search, Double.NaN);
        }

        double betterTextbook() {
            return scores.entrySet().stream()
                    .filter(entry -> entry.getKey() == Search.ANNEALING || entry.getKey() == Search.ES)
                    .mapToDouble(Map.Entry::getValue)
                    .max()
                    .orElse(Double.NaN);
        }
    }

    @Mixin
    private Runs runs = new Runs();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Holds cvrp and jobshop. Without it, only the generated problems run.")
    private @Nullable Path data;

    @Option(names = "--half", description = "tuning, or reporting (the default).")
    private Half half = Half.REPORTING;

    @Option(names = "--kind", split = ",", paramLabel = "KIND", description = "discrete or real. The default is both.")
    private List<Kind> kinds = List.of(Kind.values());

    @Option(
            names = "--budgets",
            split = ",",
            paramLabel = "N",
            description = "The evaluations of a run (default: ${DEFAULT-VALUE}).")
    private List<Long> budgets = List.of(2_000L, 20_000L, 200_000L);

    @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "Among ${COMPLETION-CANDIDATES}.")
    private List<Search> solvers = List.of(Search.values());

    @Option(names = "--problem", paramLabel = "REGEX", description = "Only problems whose name holds a match.")
    private Pattern filter = Pattern.compile("");

    @Option(names = "--each", description = "Also prints a row for each problem.")
    private boolean each;

    @Override
    public void run() {
        int count = runs.count(5);
        budgets.forEach(budget -> runs.positive("--budgets", budget));
        if (kinds.stream().allMatch(kind -> problems(kind).isEmpty())) {
            throw runs.error("No problem of the %s half matches '%s'.".formatted(half, filter));
        }
        String title = Table.format("Mean score of %d runs on the %s half", count, half);
        String better = "The better textbook search for each problem";
        Table details = new Table(
                title + ", by problem", "Problem", "Genes", "Evaluations", solvers, "The better textbook search");
        Table summary = new Table(title, "Kind", "Problems", "Evaluations", solvers, better);
        for (Kind kind : kinds) {
            List<EverydayProblem> problems = problems(kind);
            for (long budget : problems.isEmpty() ? List.<Long>of() : budgets) {
                List<Row> rows = new ArrayList<>();
                for (EverydayProblem problem : problems) {
                    Row row = measure(problem, kind, budget, count);
                    rows.add(row);
                    details.add(problem.name(), problem.genes(), Table.format("%,d", budget), cells(List.of(row)));
                }
                summary.add(kind, problems.size(), Table.format("%,d", budget), cells(rows));
            }
        }
        if (each) {
            runs.print(details);
        }
        runs.print(summary);
    }

    private List<EverydayProblem> problems(Kind kind) {
        return runs.read(() -> EverydaySuite.problems(half, kind, data)).stream()
                .filter(problem -> filter.matcher(problem.name()).find())
                .toList();
    }

    private Row measure(EverydayProblem problem, Kind kind, long budget, int count) {
        Map<Search, Double> scores = new EnumMap<>(Search.class);
        for (Search search : solvers) {
            if (search != Search.ES || kind == Kind.REAL) {
                String label = Table.format("%s, %s, %,d evaluations", problem.name(), search, budget);
                List<Double> found = runs.each(label, count, seed -> search.bestFitness(problem, budget, seed));
                found.stream()
                        .filter(problem::isRecord)
                        .forEach(fitness -> runs.remark("%s: %s beats the best known value, %s."
                                .formatted(label, fitness, problem.bestKnown())));
                scores.put(search, Statistics.mean(found, problem::score));
            }
        }
        return new Row(scores);
    }

    private List<String> cells(List<Row> rows) {
        List<String> cells = new ArrayList<>();
        solvers.forEach(search -> cells.add(mean(rows, row -> row.of(search))));
        cells.add(mean(rows, Row::betterTextbook));
        return cells;
    }

    private static String mean(List<Row> rows, ToDoubleFunction<Row> score) {
        double mean = Statistics.mean(rows, score);
        return Double.isNaN(mean) ? "" : Table.format("%.3f", mean);
    }
}
