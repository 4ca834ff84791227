package org.multimodal.benchmarks.commands;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.multimodal.benchmarks.measure.Pairs;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.problems.DiscreteProblem;
import org.multimodal.bipop.Bipop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Compares the bi-population GA with the bare engine on bits and permutations. */
@Command(name = "discrete", description = "Compares Bipop with the bare engine on a salesman, a knapsack and traps.")
public final class DiscreteCommand implements Runnable {
    private static final double SOLVED = 1e-9;

    @Mixin
    private Runs runs = new Runs();

    @Option(names = "--evaluations", paramLabel = "N", description = "The budget of a run (default: ${DEFAULT-VALUE}).")
    private long evaluations = 50_000;

    @Override
    public void run() {
        int count = runs.count(50);
        Table table = new Table(
                Table.format(
                        "Mean distance from the optimum +/- standard error (runs solved of %d), in %,d evaluations",
                        count, runs.positive("--evaluations", evaluations)),
                "Problem",
                "Bare engine",
                "Plain restarts",
                "Bipop",
                "Wins : losses against restarts",
                "Chance");
        DiscreteProblem.suite().forEach(problem -> measure(problem, count, table));
        runs.print(table);
    }

    private <G extends Gene<?, G>> void measure(DiscreteProblem<G> problem, int count, Table table) {
        List<Double> restarts =
                runs.each(problem.name(), count, seed -> wrapped(problem, seed, builder -> builder.explorerShare(1)));
        List<Double> bipop = runs.each(problem.name(), count, seed -> wrapped(problem, seed, builder -> builder));
        Pairs pairs = Pairs.ofErrors(bipop, restarts);
        table.add(
                problem.name(),
                summary(runs.each(problem.name(), count, seed -> bare(problem, seed))),
                summary(restarts),
                summary(bipop),
                pairs,
                Table.format("%.1g", pairs.chance()));
    }

    private <G extends Gene<?, G>> double bare(DiscreteProblem<G> problem, long seed) {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        BooleanSupplier isOver = () -> errors.getCount() >= evaluations || errors.getMin() <= SOLVED;
        Engine<G, Double> engine = engine(problem, error -> {
            if (!isOver.getAsBoolean()) {
                errors.accept(error);
            }
        });
        RandomRegistry.using(
                new SplittableRandom(seed),
                random ->
                        engine.stream().limit(result -> !isOver.getAsBoolean()).forEach(result -> {}));
        return errors.getMin();
    }

    private <G extends Gene<?, G>> double wrapped(
            DiscreteProblem<G> problem, long seed, UnaryOperator<Bipop.Builder<G, Double>> options) {
        return options.apply(Bipop.builder(engine(problem, error -> {})))
                .evaluations(evaluations)
                .target(SOLVED)
                .seed(seed)
                .build()
                .run()
                .best()
                .fitness();
    }

    private static <G extends Gene<?, G>> Engine<G, Double> engine(
            DiscreteProblem<G> problem, Consumer<Double> counter) {
        Function<Genotype<G>, Double> fitness = genotype -> {
            double error = problem.error().applyAsDouble(genotype);
            counter.accept(error);
            return error;
        };
        return Engine.builder(fitness, problem.genotype())
                .minimizing()
                .executor(Runnable::run)
                .alterers(problem.alterer())
                .build();
    }

    private static String summary(List<Double> errors) {
        var statistics = Statistics.of(errors, error -> error);
        return Table.format(
                "%.2f +/- %.2f (%d)",
                statistics.getMean(),
                statistics.getStandardDeviation() / Math.sqrt(errors.size()),
                errors.stream().filter(error -> error <= SOLVED).count());
    }
}
