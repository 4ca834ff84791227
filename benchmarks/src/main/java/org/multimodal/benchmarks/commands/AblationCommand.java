package org.multimodal.benchmarks.commands;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.auto.Multimodal;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.natural.NaturalSuite;
import org.multimodal.benchmarks.natural.Score;
import org.multimodal.benchmarks.problems.AwkwardSuite;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.benchmarks.solvers.Partial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what each part of {@link Multimodal} is worth, by leaving it out. */
@Command(name = "ablation", description = "Runs Multimodal without each of its parts.")
public final class AblationCommand implements Runnable {
    private static final long BUDGET = 50_000;
    private static final long BUDGET_FOR_EACH_VARIABLE = 1_000;

    /** The parts that a problem with real variables and an exact fitness has no use for, or cannot do without. */
    private static final Set<Part> KEPT = EnumSet.of(
            Part.SAMPLE,
            Part.OPENING,
            Part.ANNEALING,
            Part.PYRAMID,
            Part.BREEDING,
            Part.NOISE,
            Part.PLATEAUS,
            Part.GAUSS_NEWTON,
            Part.VARIATIONS,
            Part.WEIGHTED_SUMS);

    @Mixin
    private Runs runs = new Runs();

    @Override
    public void run() {
        int count = runs.count(5);
        Table table = new Table(
                Table.format("Multimodal without a part: %d runs of each problem", count),
                "Without",
                "Unsolved",
                "BBOB in 60",
                "BBOB in 2,000",
                "Natural");
        Map<Problem, Score> scores = new HashMap<>();
        NaturalSuite.TUNING.problems().forEach(problem -> scores.put(problem, Score.of(problem)));
        add(table, Set.of(), count, scores);
        EnumSet.allOf(Part.class).stream()
                .filter(part -> !KEPT.contains(part))
                .forEach(part -> add(table, Set.of(part), count, scores));
        runs.print(table);
    }

    private void add(Table table, Set<Part> missing, int count, Map<Problem, Score> scores) {
        List<Problem> all = Stream.concat(ClassicSuite.problems().stream(), AwkwardSuite.problems().stream())
                .toList();
        List<Trial> trials = runs.each(
                "without " + name(missing),
                all,
                count,
                (problem, seed) ->
                        Partial.solveWithout(missing, new Trial(problem, BUDGET, ClassicCommand.TOLERANCE, seed)));
        List<Trial> natural = runs.each(
                "without " + name(missing),
                scores.keySet().stream()
                        .sorted(Comparator.comparing(Problem::name))
                        .toList(),
                count,
                (problem, seed) -> Partial.solveWithout(
                        missing, Trial.endless(problem, BUDGET_FOR_EACH_VARIABLE * problem.dimension(), seed)));
        table.add(
                name(missing),
                trials.size() - Statistics.solved(trials).size(),
                bbob(missing, count, 60),
                bbob(missing, count, 2_000),
                Table.format(
                        "%.3f",
                        Statistics.mean(
                                natural,
                                trial -> requireNonNull(scores.get(trial.problem()))
                                        .share(trial.best()))));
    }

    private static String name(Set<Part> missing) {
        return missing.stream()
                .findFirst()
                .map(part -> part.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse("nothing");
    }

    private String bbob(Set<Part> missing, int count, long budget) {
        List<Trial> trials = runs.each(
                "without " + name(missing),
                IntStream.rangeClosed(1, Bbob.FUNCTIONS).boxed().toList(),
                count,
                (function, seed) -> Partial.solveWithout(
                        missing,
                        new Trial(new Bbob(function, seed.intValue(), 10).problem(), budget, Targets.LAST, seed)));
        return Table.format("%.3f", Statistics.mean(trials, trial -> Targets.share(trial.error())));
    }
}
