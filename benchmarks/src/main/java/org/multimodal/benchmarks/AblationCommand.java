package org.multimodal.benchmarks;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.multimodal.auto.Multimodal;
import org.multimodal.auto.internal.Models;
import org.multimodal.auto.internal.Part;
import org.multimodal.auto.internal.Portfolio;
import org.multimodal.benchmarks.problems.AwkwardSuite;
import org.multimodal.benchmarks.problems.ClassicSuite;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.Encoding;
import org.multimodal.common.internal.Landscape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows what each part of {@link Multimodal} is worth, by leaving it out. */
@Command(
        name = "ablation",
        description = "Runs Multimodal without each of its parts, on the classic and the awkward problems.")
final class AblationCommand implements Runnable {
    private static final long BUDGET = 50_000;
    private static final long SMALL_BUDGET = 2_000;

    @Mixin
    private Runs runs = new Runs();

    /** The portfolio with some of its parts. */
    private static final class Partial extends Technique.Builder<DoubleGene, Double, Partial> {
        private final Set<Part> parts;

        Partial(Engine<DoubleGene, Double> engine, Set<Part> parts) {
            super(engine);
            this.parts = parts;
        }

        @Override
        public Technique<DoubleGene, Double> build() {
            Encoding encoding = Encoding.of(engine().genotypeFactory());
            return new Technique<>(
                    this, run -> new Portfolio<>(new Landscape<>(run, encoding, false), new Models(null), parts)) {};
        }
    }

    @Override
    public void run() {
        int count = runs.count(20);
        Table table = new Table(
                Table.format("Multimodal without a part: %d runs of each problem", count),
                "Without",
                "Unsolved, classic",
                "Unsolved, awkward",
                "Mean evaluations",
                Table.format("Solved in %,d", SMALL_BUDGET));
        add(table, "nothing", EnumSet.allOf(Part.class), count);
        for (Part part : Part.values()) {
            add(table, part.name().toLowerCase(Locale.ROOT), EnumSet.complementOf(EnumSet.of(part)), count);
        }
        runs.print(table);
    }

    private void add(Table table, String name, Set<Part> parts, int count) {
        List<Trial> classic = trials(ClassicSuite.problems(), parts, count, BUDGET);
        List<Trial> awkward = trials(AwkwardSuite.problems(), parts, count, BUDGET);
        List<Problem> all = Stream.concat(ClassicSuite.problems().stream(), AwkwardSuite.problems().stream())
                .toList();
        table.add(
                name,
                classic.size() - Statistics.solved(classic).size(),
                awkward.size() - Statistics.solved(awkward).size(),
                Math.round(Statistics.mean(
                        Stream.concat(classic.stream(), awkward.stream()).toList(), Trial::evaluations)),
                Statistics.solved(trials(all, parts, count, SMALL_BUDGET)).size());
    }

    private List<Trial> trials(List<Problem> problems, Set<Part> parts, int count, long budget) {
        return runs.each(parts.toString(), problems, count, (problem, seed) -> {
            Trial trial = new Trial(problem, budget, ClassicCommand.TOLERANCE, seed);
            trial.run(new Partial(trial.exampleEngine(), parts));
            return trial;
        });
    }
}
