package org.multimodal.benchmarks.measure;

import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.SplittableRandom;
import org.multimodal.benchmarks.discrete.DiscreteProblem;
import org.multimodal.common.Technique;

/** One run on a discrete problem. It counts the calls of the function itself. */
public final class DiscreteTrial {
    private final DiscreteProblem problem;
    private final long budget;
    private final long seed;
    private long evaluations;
    private double best = Double.POSITIVE_INFINITY;

    public DiscreteTrial(DiscreteProblem problem, long budget, long seed) {
        this.problem = problem;
        this.budget = budget;
        this.seed = seed;
    }

    /** Evaluates a point. A bare engine finishes its generation, but nothing beyond the budget counts. */
    public double count(int[] x) {
        double cost = problem.cost().applyAsDouble(x);
        if (!isOver()) {
            evaluations++;
            best = Math.min(best, cost);
        }
        return cost;
    }

    public Engine<?, Double> engine() {
        return problem.engine(this::count);
    }

    public void run(Technique.Builder<?, Double, ?> builder) {
        if (!Double.isNaN(problem.optimum())) {
            builder.target(problem.optimum());
        }
        builder.evaluations(budget).seed(seed).build().run();
    }

    public void runBareEngine() {
        RandomRegistry.using(
                new SplittableRandom(seed),
                random -> engine().stream().limit(result -> !isOver()).forEach(result -> {}));
    }

    public DiscreteProblem problem() {
        return problem;
    }

    public long seed() {
        return seed;
    }

    public boolean isSolved() {
        return best <= problem.optimum();
    }

    public boolean isOver() {
        return isSolved() || evaluations >= budget;
    }

    public long evaluations() {
        return evaluations;
    }

    public double best() {
        return best;
    }
}
