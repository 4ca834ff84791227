package org.multimodal.benchmarks.suites;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.auto.Auto;
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Runs;
import org.multimodal.benchmarks.measure.Statistics;
import org.multimodal.benchmarks.measure.Table;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Constrained;
import org.multimodal.common.Variables;
import org.multimodal.common.internal.util.RandomScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Tells Auto one more fact about a problem that stays the same, which should never cost much. */
@Command(name = "facts", description = "Runs Auto on BBOB with 6 variables, told one more fact in each row.")
public final class FactsCommand implements Runnable {
    private static final int DIMENSION = 6;
    private static final int TABLE_ROWS = 100;

    @Mixin
    private Runs runs = new Runs();

    @Option(
            names = "--budgets",
            split = ",",
            paramLabel = "N",
            description = "Evaluations for each variable. Default: ${DEFAULT-VALUE}.")
    private List<Integer> budgets = List.of(20, 100, 1_000);

    private enum Fact {
        NOTHING("nothing"),
        IDLE_VARIABLE("a seventh variable, 0 or 1, that the fitness ignores"),
        LOOSE_LIMIT("a Constrained limit that no point breaks"),
        GUESS("one random guess"),
        TABLE("a table of 100 random points with their values"),
        NOISY("noisy()"),
        STREAM("no budget: a stream");

        private final String text;

        Fact(String text) {
            this.text = text;
        }
    }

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
                    fact.text,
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
                .map(budget -> runs.each(fact.text, functions, count, (function, seed) -> {
                    Problem problem = new Bbob(function, seed.intValue(), DIMENSION).problem();
                    return solve(fact, new Trial(problem, (long) DIMENSION * budget, 0.99 * Targets.LAST, seed));
                }))
                .mapToDouble(errors -> Statistics.mean(errors, Targets::share))
                .toArray();
    }

    /** Returns the error of the best point that the user has in the end. */
    private static double solve(Fact fact, Trial trial) {
        Engine<DoubleGene, Double> engine = trial.defaultEngine();
        Problem problem = trial.problem();
        RandomGenerator random = new SplittableRandom(-trial.seed());
        switch (fact) {
            case NOTHING -> trial.run(Auto.builder(engine));
            case IDLE_VARIABLE -> trial.run(Auto.builder(withAnIdleVariable(trial)));
            case LOOSE_LIMIT -> runWithALooseLimit(trial);
            case GUESS ->
                trial.run(Auto.builder(engine)
                        .startFrom(List.of(RandomScope.call(random, engine.genotypeFactory()::newInstance))));
            case TABLE -> {
                return runFromATable(trial, random) - problem.minimum();
            }
            case NOISY -> trial.run(Auto.builder(engine).noisy());
            case STREAM ->
                Auto.builder(engine).seed(trial.seed()).build().stream()
                        .limit(result -> !trial.isOver())
                        .forEach(result -> {});
        }
        return trial.error();
    }

    private static Engine<DoubleGene, Double> withAnIdleVariable(Trial trial) {
        Variables.Variable<?>[] variables = IntStream.rangeClosed(0, DIMENSION)
                .mapToObj(i -> i < DIMENSION ? Variables.real("x" + i, -5, 5) : Variables.whole("idle", 0, 1))
                .toArray(Variables.Variable<?>[]::new);
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) ->
                                trial.count(Arrays.copyOf(Problem.coordinates(genotype), DIMENSION)),
                        Variables.of(variables).encoding())
                .minimizing()
                .executor(Runnable::run)
                .build();
    }

    private static void runWithALooseLimit(Trial trial) {
        Function<Genotype<DoubleGene>, Constrained> fitness = genotype -> {
            double[] x = Problem.coordinates(genotype);
            return Constrained.minimize(trial.count(x)).atMost(x[0] + x[1], 100);
        };
        Auto.builder(Engine.builder(fitness, trial.defaultEngine().genotypeFactory())
                        .minimizing()
                        .executor(Runnable::run)
                        .build())
                .evaluations(trial.budget())
                .target(Constrained.minimize(trial.target()))
                .seed(trial.seed())
                .build()
                .run();
    }

    private static double runFromATable(Trial trial, RandomGenerator random) {
        List<String> lines = new ArrayList<>(List.of("x1,x2,x3,x4,x5,x6,fitness"));
        for (int row = 0; row < TABLE_ROWS; row++) {
            double[] x = trial.problem().domain().sample(random);
            lines.add(DoubleStream.concat(
                            Arrays.stream(x),
                            DoubleStream.of(trial.problem().function().applyAsDouble(x)))
                    .mapToObj(Double::toString)
                    .collect(Collectors.joining(",")));
        }
        try {
            Path file = Files.write(Files.createTempFile("facts", ".csv"), lines);
            try {
                return trial.run(Auto.builder(trial.defaultEngine()).startFrom(file))
                        .best()
                        .fitness();
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
