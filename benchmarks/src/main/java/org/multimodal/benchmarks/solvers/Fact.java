package org.multimodal.benchmarks.solvers;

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
import org.multimodal.benchmarks.bbob.Bbob;
import org.multimodal.benchmarks.bbob.Targets;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Constrained;
import org.multimodal.common.Variables;
import org.multimodal.common.internal.util.RandomScope;

/** One more fact that a search is told about a BBOB function of six variables, which stays the same. */
public enum Fact {
    NOTHING("nothing"),
    IDLE_VARIABLE("a seventh variable, 0 or 1, that the fitness ignores"),
    LOOSE_LIMIT("a Constrained limit that no point breaks"),
    GUESS("one random guess"),
    TABLE("a table of 100 random points with their values"),
    NOISY("noisy()"),
    STREAM("no budget: a stream");

    private static final int DIMENSION = 6;
    private static final int TABLE_ROWS = 100;

    private final String text;

    Fact(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** Returns the share of the targets after so many evaluations for each variable. The seed is the instance. */
    public double share(Searcher searcher, int function, long budget, long seed) {
        Problem problem = new Bbob(function, (int) seed, DIMENSION).problem();
        return Targets.share(solve(searcher, new Trial(problem, DIMENSION * budget, 0.99 * Targets.LAST, seed)));
    }

    /** Returns the error of the best point that the user has in the end. */
    private double solve(Searcher searcher, Trial trial) {
        Engine<DoubleGene, Double> engine = trial.defaultEngine();
        Problem problem = trial.problem();
        RandomGenerator random = new SplittableRandom(-trial.seed());
        switch (this) {
            case NOTHING -> trial.run(searcher.builder(engine, false));
            case IDLE_VARIABLE -> trial.run(searcher.builder(withAnIdleVariable(trial), false));
            case LOOSE_LIMIT -> runWithALooseLimit(searcher, trial);
            case GUESS ->
                trial.run(searcher.builder(engine, false)
                        .startFrom(List.of(RandomScope.call(random, engine.genotypeFactory()::newInstance))));
            case TABLE -> {
                return runFromATable(searcher, trial, random) - problem.minimum();
            }
            case NOISY -> trial.run(searcher.builder(engine, true));
            case STREAM ->
                searcher.builder(engine, false).seed(trial.seed()).build().stream()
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

    private static void runWithALooseLimit(Searcher searcher, Trial trial) {
        Function<Genotype<DoubleGene>, Constrained> fitness = genotype -> {
            double[] x = Problem.coordinates(genotype);
            return Constrained.minimize(trial.count(x)).atMost(x[0] + x[1], 100);
        };
        searcher.builder(
                        Engine.builder(fitness, trial.defaultEngine().genotypeFactory())
                                .minimizing()
                                .executor(Runnable::run)
                                .build(),
                        false)
                .evaluations(trial.budget())
                .target(Constrained.minimize(trial.target()))
                .seed(trial.seed())
                .build()
                .run();
    }

    private static double runFromATable(Searcher searcher, Trial trial, RandomGenerator random) {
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
                return trial.run(searcher.builder(trial.defaultEngine(), false).startFrom(file))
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
