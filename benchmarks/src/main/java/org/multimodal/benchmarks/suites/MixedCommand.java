package org.multimodal.benchmarks.suites;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.multimodal.auto.Auto;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.MixedBbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs Auto on the mixed-integer variants of the BBOB functions. */
@Command(name = "mixint", description = "Runs bbob-mixint with 10 variables and 10,000 evaluations.")
public final class MixedCommand implements Runnable {
    private static final int DIMENSION = 10;
    private static final long BUDGET = 10_000;

    @Mixin
    private Runs runs = new Runs();

    @Override
    public void run() {
        int count = runs.count(15);
        List<Integer> functions =
                IntStream.rangeClosed(1, Bbob.FUNCTIONS).boxed().toList();
        Table table = new Table(
                "bbob-mixint: share of the targets, on " + count + " instances", "Search", Targets.GROUPS, "All");
        for (String name : List.of("engine", "auto")) {
            table.add(
                    name,
                    Targets.byGroup(runs.each(
                                    name,
                                    functions,
                                    count,
                                    (function, seed) -> share(
                                            new MixedBbob(function, seed.intValue(), DIMENSION),
                                            seed,
                                            name.equals("auto"))))
                            .stream()
                            .map(share -> Table.format("%.3f", share))
                            .toList());
        }
        runs.print(table);
    }

    private static <G extends Gene<?, G>> double share(MixedBbob problem, long seed, boolean auto) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        Engine<G, Double> engine = problem.engine(value -> {
            if (values.getCount() < BUDGET) {
                values.accept(value);
            }
        });
        if (auto) {
            Auto.builder(engine)
                    .evaluations(BUDGET)
                    .target(problem.minimum() + Targets.LAST)
                    .seed(seed)
                    .build()
                    .run();
        } else {
            RandomRegistry.using(
                    new SplittableRandom(seed),
                    random -> engine.stream()
                            .limit(result -> values.getCount() < BUDGET)
                            .forEach(result -> {}));
        }
        return Targets.share(values.getMin() - problem.minimum());
    }
}
