package org.multimodal.benchmarks.suites;

import io.jenetics.DoubleGene;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.auto.Multimodal;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.problems.Niching;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Peak ratios on the CEC 2013 niching suite. */
@Command(name = "niching", description = "Prints the peak ratios of allOptima() on the CEC 2013 niching suite.")
public final class NichingCommand implements Runnable {
    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--data", required = true, paramLabel = "DIR", description = "The suite's data folder.")
    private Path data = Path.of("");

    @Option(names = "--problems", split = ",", paramLabel = "K", description = "Numbers from 1 to 20 (default: all).")
    private List<Integer> numbers =
            IntStream.rangeClosed(1, Niching.PROBLEMS).boxed().toList();

    @Override
    public void run() {
        int count = runs.count(10);
        List<Niching> problems = runs.read(
                () -> numbers.stream().map(number -> Niching.of(data, number)).toList());
        Table table = new Table(
                Table.format("CEC 2013 niching: mean peak ratio of %d runs and five accuracies", count),
                "Problem",
                "Variables",
                "Optima",
                "Peak ratio");
        double sum = 0;
        for (int k = 0; k < problems.size(); k++) {
            Niching niching = problems.get(k);
            String name = numbers.get(k) + " " + niching.problem().name();
            double ratio = Statistics.mean(runs.each(name, count, seed -> peakRatio(niching, seed)), each -> each);
            table.add(name, niching.problem().dimension(), niching.optima(), Table.format("%.3f", ratio));
            sum += ratio;
        }
        table.add("Mean", "", "", Table.format("%.3f", sum / problems.size()));
        runs.print(table);
    }

    /** The search gets the function, its bounds and the budget, and nothing else. */
    static double peakRatio(Niching niching, long seed) {
        Outcome<DoubleGene, Double> outcome = Multimodal.builder(
                        niching.problem().engine().build())
                .allOptima()
                .evaluations(niching.budget())
                .seed(seed)
                .build()
                .run();
        return niching.peakRatio(outcome.optima().stream()
                .map(optimum -> Problem.coordinates(optimum.genotype()))
                .toList());
    }
}
