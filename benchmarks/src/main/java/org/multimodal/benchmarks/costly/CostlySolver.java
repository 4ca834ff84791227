package org.multimodal.benchmarks.costly;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.multimodal.auto.Auto;
import org.multimodal.auto.Study;
import org.multimodal.common.SearchException;
import org.multimodal.common.Technique;
import org.multimodal.common.Variables;
import org.multimodal.common.internal.util.Numbers;

/** The searches that are compared on the costly problems. */
public enum CostlySolver {
    AUTO,
    /** A study on plates of eight, whose results come back shuffled, with one of each plate a round late. */
    PLATES,
    RANDOM,
    /** Jenetics' engine with its defaults. */
    ENGINE,
    /** Commons Math's, with 2n + 1 points, on the unit cube: from the centre first and then from anywhere. */
    BOBYQA;

    private static final int PLATE = 8;
    private static final double FIRST_RADIUS = 0.2;

    /** A finer radius would spend a small budget on digits that no target asks for. */
    private static final double LAST_RADIUS = 1e-5;

    /** Spends a trial's budget. Only {@code Auto} has workers. */
    public void solve(CostlyTrial trial, int workers) {
        switch (this) {
            case AUTO -> run(auto(trial, workers), trial);
            case PLATES -> plates(trial);
            case RANDOM -> random(trial);
            case ENGINE -> engine(trial);
            case BOBYQA -> bobyqa(trial);
        }
    }

    /** Runs {@code Auto} from a table of so many random points. */
    public static void solveFromTable(CostlyTrial trial, int workers, int rows) {
        try {
            Path table = Files.createTempFile("known", ".csv");
            try {
                trial.writeKnownRows(table, rows);
                run(auto(trial, workers).startFrom(table), trial);
            } finally {
                Files.delete(table);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives a search on a trial's engine its budget and its seed. If all evaluations fail, it scores nothing. */
    public static void run(Technique.Builder<DoubleGene, Double, ?> search, CostlyTrial trial) {
        try {
            search.evaluations(trial.budget())
                    .seed(trial.seed())
                    .tolerateFailures()
                    .build()
                    .run();
        } catch (SearchException e) {
            if (!trial.isOver() || Double.isFinite(trial.best())) {
                throw e;
            }
        }
    }

    private static Technique.Builder<DoubleGene, Double, ?> auto(CostlyTrial trial, int workers) {
        Technique.Builder<DoubleGene, Double, ?> auto =
                Auto.builder(trial.engine().build());
        return workers > 1 ? auto.workers(workers) : auto;
    }

    private static void plates(CostlyTrial trial) {
        RandomGenerator random = new SplittableRandom(trial.seed());
        try (Study<Variables.Values, Double> study = Study.builder(trial.variables(), Optimize.MINIMUM)
                .evaluations(trial.budget())
                .seed(trial.seed())
                .build()) {
            List<Study.Trial<Variables.Values>> plate;
            do {
                plate = study.ask(PLATE);
                List<Study.Trial<Variables.Values>> done = new ArrayList<>(study.pending());
                if (!plate.isEmpty()) {
                    done.remove(plate.get(random.nextInt(plate.size())));
                }
                Numbers.shuffle(done, random);
                done.forEach(one -> study.tell(one.number(), trial.evaluateOrNaN(one.value())));
            } while (!plate.isEmpty());
        }
    }

    private static void random(CostlyTrial trial) {
        RandomGenerator random = new SplittableRandom(trial.seed());
        while (!trial.isOver()) {
            trial.evaluateAt(random.doubles(trial.problem().dimension()).toArray());
        }
    }

    private static void engine(CostlyTrial trial) {
        Engine<DoubleGene, Double> engine = Engine.builder(trial::evaluateOrNaN, trial.variables())
                .minimizing()
                .executor(Runnable::run)
                .build();
        RandomRegistry.using(
                new SplittableRandom(trial.seed()),
                random -> engine.stream().limit(result -> !trial.isOver()).forEach(result -> {}));
    }

    private static void bobyqa(CostlyTrial trial) {
        int dimension = trial.problem().dimension();
        RandomGenerator random = new SplittableRandom(trial.seed());
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (double[] start = filled(dimension, 0.5);
                !trial.isOver();
                start = random.doubles(dimension).toArray()) {
            try {
                new BOBYQAOptimizer(2 * dimension + 1, FIRST_RADIUS, LAST_RADIUS)
                        .optimize(
                                new MaxEval(trial.budget()),
                                new ObjectiveFunction(x -> finite(trial, x, seen)),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new SimpleBounds(filled(dimension, 0), filled(dimension, 1)));
            } catch (MathIllegalStateException ended) {
                // The budget is spent, or rounding has spoilt the model.
            }
        }
    }

    /** BOBYQA needs a number, so a failure gets the worst one met, or the median before any. */
    private static double finite(CostlyTrial trial, double[] parts, DoubleSummaryStatistics seen) {
        double value = trial.evaluateAt(parts);
        if (Double.isFinite(value)) {
            seen.accept(value);
            return value;
        }
        return seen.getCount() > 0 ? seen.getMax() : trial.problem().median();
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
