package org.multimodal.benchmarks.commands;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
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
    private static final long SMALL_BUDGET = 2_000;

    @Mixin
    private Runs runs = new Runs();

    @Override
    public void run() {
        int count = runs.count(20);
        Table table = new Table(
                Table.format("Multimodal without a part: %d runs of each problem", count),
                "Without",
                "Unsolved, classic",
                "Unsolved, awkward",
                "Mean evaluations",
                Table.format("Solved in %,d", SMALL_BUDGET),
                Table.format("BBOB in %,d", SMALL_BUDGET));
        add(table, Set.of(), count);
        EnumSet.allOf(Part.class).forEach(part -> add(table, Set.of(part), count));
        runs.print(table);
    }

    private void add(Table table, Set<Part> missing, int count) {
        List<Trial> classic = trials(ClassicSuite.problems(), missing, count, BUDGET);
        List<Trial> awkward = trials(AwkwardSuite.problems(), missing, count, BUDGET);
        List<Problem> all = Stream.concat(ClassicSuite.problems().stream(), AwkwardSuite.problems().stream())
                .toList();
        table.add(
                name(missing),
                classic.size() - Statistics.solved(classic).size(),
                awkward.size() - Statistics.solved(awkward).size(),
                Math.round(Statistics.mean(
                        Stream.concat(classic.stream(), awkward.stream()).toList(), Trial::evaluations)),
                Statistics.solved(trials(all, missing, count, SMALL_BUDGET)).size(),
                Table.format("%.3f", Statistics.mean(bbob(missing, count), trial -> Targets.share(trial.error()))));
    }

    private static String name(Set<Part> missing) {
        return missing.stream()
                .findFirst()
                .map(part -> part.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .orElse("nothing");
    }

    private List<Trial> trials(List<Problem> problems, Set<Part> missing, int count, long budget) {
        return runs.each(
                "without " + name(missing),
                problems,
                count,
                (problem, seed) ->
                        Partial.solveWithout(missing, new Trial(problem, budget, ClassicCommand.TOLERANCE, seed)));
    }

    private List<Trial> bbob(Set<Part> missing, int count) {
        return runs.each(
                "without " + name(missing),
                IntStream.rangeClosed(1, Bbob.FUNCTIONS).boxed().toList(),
                count,
                (function, seed) -> Partial.solveWithout(
                        missing,
                        new Trial(
                                new Bbob(function, seed.intValue(), 10).problem(), SMALL_BUDGET, Targets.LAST, seed)));
    }
}
