package org.multimodal.benchmarks.measure;

import io.jenetics.DoubleGene;
import io.jenetics.MeanAlterer;
import io.jenetics.Mutator;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;

/** One run on one problem. It counts the calls of the function itself, so that no solver is taken at its word. */
public final class Trial implements ToDoubleFunction<double[]> {
    private final Problem problem;
    private final long budget;
    private final double tolerance;
    private final long seed;

    private int workers;
    private long nanosEach;
    private double sigma;
    private Duration timeLimit = Duration.ZERO;
    private long started;
    private long evaluations;
    private long solvedAfter;
    private double best = Double.POSITIVE_INFINITY;

    public Trial(Problem problem, long budget, double tolerance, long seed) {
        this.problem = problem;
        this.budget = budget;
        this.tolerance = tolerance;
        this.seed = seed;
    }

    /** Returns a trial that no value solves, so that it uses its whole budget. */
    public static Trial endless(Problem problem, long budget, long seed) {
        return new Trial(problem, budget, Double.NEGATIVE_INFINITY, seed);
    }

    /** Has a technique run with so many workers. */
    public Trial withWorkers(int count) {
        this.workers = count;
        return this;
    }

    /**
     * Lets each evaluation sleep, for log-normal times unless sigma is 0, and gives a run the time that busy workers
     * need for the budget.
     */
    public Trial withSleep(Duration mean, double sigma) {
        this.sigma = sigma;
        this.nanosEach = mean.toNanos();
        return withTimeLimit(mean.multipliedBy(budget).dividedBy(Math.max(1, workers)));
    }

    /** Tells a technique a time from now in place of the budget, unless it is zero. What ends later does not count. */
    public Trial withTimeLimit(Duration limit) {
        this.timeLimit = limit;
        this.started = System.nanoTime();
        return this;
    }

    @Override
    public double applyAsDouble(double[] x) {
        return count(x);
    }

    /** Evaluates a point as one of this trial's. */
    public double count(double[] x) {
        if (nanosEach > 0) {
            long nanos = (long) (nanosEach * timeFactor(x, sigma));
            long end = System.nanoTime() + nanos;
            for (long left = nanos; left > 0; left = end - System.nanoTime()) {
                LockSupport.parkNanos(left);
            }
        }
        return note(problem.function().applyAsDouble(x));
    }

    /** Returns a log-normal number with the mean 1, which is the same for the same point. */
    public static double timeFactor(double[] x, double sigma) {
        return Math.exp(sigma * new SplittableRandom(Arrays.hashCode(x)).nextGaussian() - sigma * sigma / 2);
    }

    /** Counts an evaluation that was made elsewhere. */
    public synchronized double note(double value) {
        // A bare engine finishes its generation, but nothing beyond the budget counts.
        if (++evaluations <= budget && value < best && isInTime()) {
            best = value;
            solvedAfter = solvedAfter == 0 && value <= target() ? evaluations : solvedAfter;
        }
        return value;
    }

    private boolean isInTime() {
        return timeLimit.isZero() || System.nanoTime() - started <= timeLimit.toNanos();
    }

    public Problem problem() {
        return problem;
    }

    public long seed() {
        return seed;
    }

    /** Returns an engine with Jenetics' default operators. */
    public Engine<DoubleGene, Double> defaultEngine() {
        return problem.engine(this).build();
    }

    /** Returns an engine with the operators of Jenetics' real-function example. */
    public Engine<DoubleGene, Double> exampleEngine() {
        return problem.engine(this)
                .alterers(new Mutator<>(0.03), new MeanAlterer<>(0.6))
                .build();
    }

    /** Runs a technique with this trial's budget or time limit, its target and its seed. */
    public Outcome<DoubleGene, Double> run(Technique.Builder<DoubleGene, Double, ?> builder) {
        if (workers > 0) {
            builder.workers(workers);
        }
        if (timeLimit.isZero()) {
            builder.evaluations(budget);
        } else {
            builder.timeLimit(timeLimit);
        }
        return builder.target(target()).seed(seed).build().run();
    }

    /** Runs an engine until this trial is over. */
    public void run(Engine<DoubleGene, Double> engine) {
        RandomRegistry.using(
                new SplittableRandom(seed),
                random -> engine.stream().limit(result -> !isOver()).forEach(result -> {}));
    }

    public long budget() {
        return budget;
    }

    public double target() {
        return problem.minimum() + tolerance;
    }

    public boolean isSolved() {
        return solvedAfter > 0;
    }

    public boolean isOver() {
        return isSolved() || evaluations >= budget;
    }

    /** Returns the evaluations up to the solution, or all that were counted if there was none. */
    public long evaluations() {
        return isSolved() ? solvedAfter : Math.min(evaluations, budget);
    }

    public double best() {
        return best;
    }

    public double error() {
        return best - problem.minimum();
    }
}
