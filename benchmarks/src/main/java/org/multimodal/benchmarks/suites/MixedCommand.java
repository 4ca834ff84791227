package org.multimodal.benchmarks.suites;

import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.MixedTrial;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs Auto on the mixed-integer variants of the BBOB functions. */
@Command(name = "mixint", description = "Runs bbob-mixint with 10 variables and 10,000 evaluations.")
public final class MixedCommand implements Runnable {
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
                    Targets.byGroup(runs.each(name, functions, count, (function, seed) -> {
                                MixedTrial trial = new MixedTrial(function, MixedTrial.BUDGET, seed);
                                return name.equals("auto") ? trial.share(Searcher.AUTO) : trial.shareOfBareEngine();
                            }))
                            .stream()
                            .map(share -> Table.format("%.3f", share))
                            .toList());
        }
        runs.print(table);
    }
}
