package org.multimodal.benchmarks.suites;

import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.solvers.Fact;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tells Auto one more fact about a problem that stays the same, which should never cost much. */
@Command(name = "facts", description = "Runs Auto on BBOB with 6 variables, told one more fact in each row.")
public final class FactsCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(
            names = "--budgets",
            split = ",",
            paramLabel = "N",
            description = "Evaluations for each variable. Default: ${DEFAULT-VALUE}.")
    private List<Integer> budgets = List.of(20, 100, 1_000);

    @Override
    public void run() {
        int count = runs.count(15);
        budgets.forEach(budget -> runs.positive("--budgets", budget));
        Table table = new Table(
                "Share of the targets by evaluations for each variable (part of the first row), on " + count
                        + " instances",
                "Told also of",
                budgets);
        double[] plain = shares(Fact.NOTHING, count);
        for (Fact fact : Fact.values()) {
            double[] shares = fact == Fact.NOTHING ? plain : shares(fact, count);
            table.add(
                    fact.text(),
                    IntStream.range(0, shares.length)
                            .mapToObj(k -> Table.format("%.3f (%.2f)", shares[k], shares[k] / plain[k]))
                            .toList());
        }
        runs.print(table);
    }

    private double[] shares(Fact fact, int count) {
        List<Integer> functions =
                IntStream.rangeClosed(1, Bbob.FUNCTIONS).boxed().toList();
        return budgets.stream()
                .map(budget -> runs.each(
                        fact.text(),
                        functions,
                        count,
                        (function, seed) -> fact.share(Searcher.AUTO, function, budget, seed)))
                .mapToDouble(shares -> Statistics.mean(shares, share -> share))
                .toArray();
    }
}
