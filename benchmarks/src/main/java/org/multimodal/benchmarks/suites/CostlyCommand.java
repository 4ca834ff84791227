package org.multimodal.benchmarks.suites;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.multimodal.benchmarks.costly.CostlyProblem;
import org.multimodal.benchmarks.costly.CostlySolver;
import org.multimodal.benchmarks.costly.CostlyTrial;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Compares searches where there are only tens or hundreds of evaluations. */
@Command(name = "costly", description = "Runs real and mixed problems with 30 to 300 evaluations.")
public final class CostlyCommand implements Runnable {
    private static final int RUNS = 10;
    private static final int KNOWN_ROWS = 200;
    private static final int BUDGET_AFTER_TABLE = 30;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--half", description = "tuning or reporting (the default).")
    private CostlyProblem.Half half = CostlyProblem.Half.REPORTING;

    @Option(names = "--budgets", split = ",", paramLabel = "N", description = "Evaluations (default: 30,100,300).")
    private List<Integer> budgets = List.of(30, 100, 300);

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "Of auto, plates, random, engine and bobyqa (default: all).")
    private List<CostlySolver> solvers = List.of(CostlySolver.values());

    @Option(names = "--workers", paramLabel = "N", description = "Auto's workers (default: 1).")
    private int workers = 1;

    @Option(names = "--problem", paramLabel = "REGEX", description = "Only the problems with this in their name.")
    private Pattern problem = Pattern.compile("");

    @Option(names = "--each", description = "Adds a row for each problem.")
    private boolean each;

    @Option(names = "--table", description = "Compares 30 evaluations of Auto with and without 200 known rows.")
    private boolean table;

    @Option(names = "--old-kinds", description = "Declares the variables with only the kinds of release 0.2.0.")
    private boolean oldKinds;

    @Override
    public void run() {
        budgets.forEach(budget -> runs.positive("--budgets", budget));
        runs.positive("--workers", workers);
        Pattern wanted = Pattern.compile(problem.pattern(), Pattern.CASE_INSENSITIVE);
        List<CostlyProblem> problems = half.problems().stream()
                .filter(candidate -> wanted.matcher(candidate.name()).find())
                .toList();
        if (problems.isEmpty()) {
            throw runs.error("--problem must match one of %s, but was %s.".formatted(half.problems(), problem));
        }
        runs.print(table ? compareTables(problems) : compareSolvers(problems));
    }

    private String title(String subject) {
        return "Costly problems, %s half: %s, in %d runs"
                .formatted(half.name().toLowerCase(Locale.ROOT), subject, runs.count(RUNS));
    }

    private Table compareSolvers(List<CostlyProblem> problems) {
        Table scores = new Table(title("share of the targets by evaluations"), "Problems", "Search", budgets);
        List<List<List<CostlyTrial>>> trials = solvers.stream()
                .map(solver -> budgets.stream()
                        .map(budget ->
                                trials(solver.toString(), problems, budget, trial -> solver.solve(trial, workers)))
                        .toList())
                .toList();
        if (each) {
            problems.forEach(one -> addRows(scores, one.name(), one::equals, trials));
        }
        addRows(scores, "real", CostlyProblem::isReal, trials);
        addRows(scores, "mixed", one -> !one.isReal(), trials);
        return scores;
    }

    /** Takes the trials by solver and budget. */
    private void addRows(
            Table scores, String name, Predicate<CostlyProblem> group, List<List<List<CostlyTrial>>> trials) {
        for (int s = 0; s < solvers.size(); s++) {
            List<List<CostlyTrial>> cells =
                    trials.get(s).stream().map(all -> among(all, group)).toList();
            if (!cells.get(0).isEmpty()) {
                scores.add(
                        name,
                        solvers.get(s),
                        cells.stream().map(CostlyCommand::cell).toList());
            }
        }
    }

    private Table compareTables(List<CostlyProblem> problems) {
        List<CostlyTrial> without = trials(
                "without a table", problems, BUDGET_AFTER_TABLE, trial -> CostlySolver.AUTO.solve(trial, workers));
        List<CostlyTrial> with = trials(
                "with a table",
                problems,
                BUDGET_AFTER_TABLE,
                trial -> CostlySolver.solveFromTable(trial, workers, KNOWN_ROWS));
        Table scores = new Table(
                title("share of the targets after %d evaluations of Auto".formatted(BUDGET_AFTER_TABLE)),
                "Problem",
                "Without",
                "With " + KNOWN_ROWS + " rows",
                "The table wins");
        List<CostlyProblem> won = new ArrayList<>();
        for (CostlyProblem one : problems) {
            List<CostlyTrial> alone = among(without, one::equals);
            List<CostlyTrial> helped = among(with, one::equals);
            boolean wins = score(helped) > score(alone);
            scores.add(
                    one.name(), cell(alone), cell(helped), wins ? "yes" : score(helped) < score(alone) ? "no" : "tie");
            if (wins) {
                won.add(one);
            }
        }
        scores.add("All", cell(without), cell(with), won.size() + " of " + problems.size());
        return scores;
    }

    /** Each budget has runs of its own, since a search may plan by it. */
    private List<CostlyTrial> trials(
            String label, List<CostlyProblem> problems, int budget, Consumer<CostlyTrial> solver) {
        List<CostlyTrial> trials = runs.each(label + " at " + budget, problems, runs.count(RUNS), (one, seed) -> {
            CostlyTrial trial = new CostlyTrial(one, budget, seed, oldKinds);
            solver.accept(trial);
            return trial;
        });
        trials.stream().filter(trial -> trial.problem().isRecord(trial.best())).forEach(this::announce);
        return trials;
    }

    private void announce(CostlyTrial trial) {
        spec.commandLine()
                .getErr()
                .println("%s: seed %d has found %s, which beats the best known value %s."
                        .formatted(
                                trial.problem(),
                                trial.seed(),
                                trial.best(),
                                trial.problem().bestKnown()));
    }

    private static List<CostlyTrial> among(List<CostlyTrial> trials, Predicate<CostlyProblem> group) {
        return trials.stream().filter(trial -> group.test(trial.problem())).toList();
    }

    private static double score(List<CostlyTrial> trials) {
        return trials.stream().mapToDouble(CostlyTrial::score).average().orElseThrow();
    }

    private static String cell(List<CostlyTrial> trials) {
        return Table.format("%.3f", score(trials));
    }
}
