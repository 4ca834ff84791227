package org.multimodal.benchmarks.costly;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/**
 * One run on one problem. It counts the evaluations and keeps the best value, whoever makes them: an engine, a loop
 * that asks and tells, or a peer that sees only the unit cube. Evaluations beyond the budget do not count.
 */
public final class CostlyTrial {
    private final CostlyProblem problem;
    private final int budget;
    private final long seed;
    private final List<Variable<?>> keys;
    private final Variables variables;
    private int evaluations;
    private double best = Double.POSITIVE_INFINITY;

    /** With the old kinds, the variables are declared as a user of release 0.2.0 would have, without conditions. */
    public CostlyTrial(CostlyProblem problem, int budget, long seed, boolean oldKinds) {
        this.problem = problem;
        this.budget = budget;
        this.seed = seed;
        this.keys = problem.settings().stream()
                .<Variable<?>>map(setting -> oldKinds ? setting.declareWithOldKinds() : declare(setting))
                .toList();
        this.variables = Variables.of(keys.toArray(Variable<?>[]::new));
    }

    private Variable<?> declare(Setting setting) {
        for (Setting parent : problem.settings()) {
            if (parent.name().equals(setting.parent())) {
                Variable<String> choice = Variables.oneOf(parent.name(), parent.labels());
                return setting.declare().onlyIf(choice, setting.needed().toArray(String[]::new));
            }
        }
        return setting.declare();
    }

    public CostlyProblem problem() {
        return problem;
    }

    public int budget() {
        return budget;
    }

    public long seed() {
        return seed;
    }

    public Variables variables() {
        return variables;
    }

    /** Returns an engine with Jenetics' defaults, whose fitness may throw. */
    public Engine.Builder<DoubleGene, Double> engine() {
        return Engine.builder(this::evaluate, variables).minimizing().executor(Runnable::run);
    }

    /** Evaluates a point of {@link #variables()}. Where the problem fails, this returns NaN or throws. */
    public double evaluate(Values values) {
        double value = Double.NaN;
        try {
            value = problem.value(numbers(values));
            return value;
        } finally {
            count(value);
        }
    }

    /** The same for a solver that cannot take an exception. */
    public double evaluateOrNaN(Values values) {
        return count(problem.valueOrNaN(numbers(values)));
    }

    /** Evaluates a point of the unit cube, rounded where it is discrete. A failure is NaN. */
    public double evaluateAt(double[] parts) {
        return count(problem.valueOrNaN(problem.at(parts)));
    }

    private double[] numbers(Values values) {
        return IntStream.range(0, keys.size())
                .mapToDouble(i -> problem.settings().get(i).number(values.get(keys.get(i))))
                .toArray();
    }

    private synchronized double count(double value) {
        if (!isOver()) {
            evaluations++;
            note(value);
        }
        return value;
    }

    private synchronized void note(double value) {
        best = value < best ? value : best;
    }

    /** Writes a table of random points with their results. They cost nothing, and may be the best of this run. */
    public void writeKnownRows(Path file, int rows) throws IOException {
        List<Setting> settings = problem.settings();
        // A solver with the same seed must not draw these very points.
        RandomGenerator random = new SplittableRandom(~seed);
        List<String> lines = new ArrayList<>();
        lines.add(settings.stream().map(Setting::name).collect(Collectors.joining(",", "", ",fitness")));
        for (int row = 0; row < rows; row++) {
            double[] x = problem.randomPoint(random);
            double value = problem.valueOrNaN(x);
            note(value);
            lines.add(IntStream.range(0, x.length)
                    .mapToObj(i -> settings.get(i).cell(x[i]))
                    .collect(Collectors.joining(",", "", "," + (Double.isNaN(value) ? "failed" : value))));
        }
        Files.write(file, lines);
    }

    public synchronized boolean isOver() {
        return evaluations >= budget;
    }

    /** Returns the best value so far, which is infinite while all have failed. */
    public synchronized double best() {
        return best;
    }

    public double score() {
        return problem.score(best());
    }
}
