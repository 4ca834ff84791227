package org.multimodal.benchmarks.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.measure.Difference;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.ScoreFile;
import org.multimodal.benchmarks.measure.ScoreFile.Saved;
import org.multimodal.benchmarks.measure.Scores;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Suite;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.solvers.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what each part of Auto is worth, by running it alone or leaving it out, on the same tasks and seeds. */
@Command(name = "ablation", description = "Compares variants of Auto in pairs of runs, on any suite.")
public final class AblationCommand implements Callable<Integer> {
    private static final int RUNS = 15;

    @Mixin
    private Runs runs = new Runs();

    @Option(
            names = "--suites",
            required = true,
            split = ",",
            paramLabel = "NAME[:BUDGET]",
            description = "Such as natural:1000. An unknown name lists them all.")
    private List<String> names = List.of();

    @Option(
            names = "--variants",
            split = ",",
            paramLabel = "VARIANT",
            description = "auto (the default), without:part+part or only:part+part. The first is the baseline.")
    private List<String> variants = List.of("auto");

    @Option(names = "--half", description = "tuning or reporting (the default).")
    private Suite.Half half = Suite.Half.REPORTING;

    @Option(names = "--data", paramLabel = "DIR", description = "Holds a folder for each public suite's data.")
    private @Nullable Path data;

    @Option(names = "--problem", paramLabel = "REGEX", description = "Only the tasks whose name holds a match.")
    private Pattern problem = Pattern.compile("");

    @Option(names = "--each", description = "Adds rows for each task.")
    private boolean each;

    @Option(names = "--save", paramLabel = "CSV", description = "Appends each run's score to this file.")
    private @Nullable Path save;

    @Option(
            names = "--against",
            paramLabel = "CSV",
            description = "Takes as the baseline the first variant that this file has for each suite.")
    private @Nullable Path against;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at once (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    private boolean failed;

    @Override
    public Integer call() {
        runs.positive("--threads", threads);
        // All that can be wrong with the arguments is found before the first run.
        Map<String, Searcher> searchers = new LinkedHashMap<>();
        variants.forEach(variant -> searchers.put(variant, runs.read(() -> Catalogue.variant(variant))));
        Map<Suite, List<Saved>> columns = new LinkedHashMap<>();
        for (Suite suite : runs.read(this::suites)) {
            columns.put(suite, new ArrayList<>(runs.read(() -> baseline(suite))));
            save(suite, new Saved("", new Scores(List.of())));
        }
        columns.forEach((suite, results) -> compare(suite, searchers, results));
        return failed ? 1 : 0;
    }

    private List<Suite> suites() {
        Catalogue catalogue = new Catalogue(half, data);
        Pattern wanted = Pattern.compile(problem.pattern(), Pattern.CASE_INSENSITIVE);
        List<Suite> suites = names.stream()
                .map(name -> catalogue.suite(name).filter(wanted))
                .filter(suite -> !suite.tasks().isEmpty())
                .toList();
        if (suites.isEmpty()) {
            throw runs.error("--problem must match a task of %s, but was %s.".formatted(names, problem));
        }
        return suites;
    }

    private List<Saved> baseline(Suite suite) {
        if (against == null) {
            return List.of();
        }
        Saved saved = new ScoreFile(against).read(suite, runs.firstSeed(), runs.count(RUNS));
        return List.of(new Saved("saved " + saved.variant(), saved.scores()));
    }

    private void compare(Suite suite, Map<String, Searcher> searchers, List<Saved> results) {
        searchers.forEach((variant, searcher) -> {
            try {
                Saved result = new Saved(
                        variant, Scores.measure(suite, searcher, runs.firstSeed(), runs.count(RUNS), threads));
                results.add(result);
                save(suite, result);
                runs.progress(suite.name() + ": " + variant + " is done");
            } catch (CompletionException e) {
                // A strategy may not apply to one suite, which must not cost the runs of the others.
                failed = true;
                runs.remark("%s has failed on %s: %s".formatted(variant, suite.name(), e.getMessage()));
            }
        });
        if (!results.isEmpty()) {
            runs.print(table(suite, results));
        }
    }

    private void save(Suite suite, Saved result) {
        if (save != null) {
            try {
                new ScoreFile(save).append(suite, result.variant(), result.scores());
            } catch (IllegalArgumentException e) {
                throw runs.error(String.valueOf(e.getMessage()));
            }
        }
    }

    private Table table(Suite suite, List<Saved> results) {
        Table table = new Table(
                Table.format(
                        "%s, %s half: %d tasks, %d runs of each, paired with %s (* where the interval excludes 0)",
                        suite.name(),
                        half,
                        suite.tasks().size(),
                        runs.count(RUNS),
                        results.get(0).variant()),
                "Tasks",
                "Variant",
                "Score",
                "Difference",
                "95% interval, +/-",
                "Clear",
                "CPU seconds");
        if (each) {
            suite.tasks().forEach(task -> addRows(table, task.name(), results, scores -> scores.of(task.name())));
        }
        addRows(table, suite.name(), results, scores -> scores);
        return table;
    }

    private static void addRows(Table table, String name, List<Saved> results, UnaryOperator<Scores> part) {
        Scores baseline = part.apply(results.get(0).scores());
        for (int k = 0; k < results.size(); k++) {
            Scores scores = part.apply(results.get(k).scores());
            table.add(
                    name,
                    results.get(k).variant(),
                    Table.format("%.3f", scores.mean()),
                    k == 0 ? List.of("", "", "") : cells(Difference.of(scores, baseline)),
                    Table.format("%.1f", scores.seconds()));
        }
    }

    private static List<String> cells(Difference difference) {
        return List.of(
                Table.format("%+.3f", difference.mean()),
                Double.isFinite(difference.margin()) ? Table.format("%.3f", difference.margin()) : "",
                difference.isClear() ? "*" : "");
    }
}
