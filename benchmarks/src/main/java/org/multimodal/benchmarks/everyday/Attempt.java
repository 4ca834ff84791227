package org.multimodal.benchmarks.everyday;

import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.multimodal.benchmarks.measure.Searcher;
import org.multimodal.common.Technique;

/**
 * One run on a model. It counts the calls of the function itself, and ends early at a planted optimum.
 *
 * @param <X> the genes as an array
 */
final class Attempt<X> {
    private final Model<X> model;
    private final long budget;
    private final long seed;
    private final double leastCost;
    private long evaluations;
    private double bestCost = Double.POSITIVE_INFINITY;

    Attempt(Model<X> model, long budget, long seed) {
        this.model = model;
        this.budget = budget;
        this.seed = seed;
        X planted = model.planted();
        leastCost = planted == null ? Double.NEGATIVE_INFINITY : model.cost(planted);
    }

    /** Evaluates a point. A search may finish its generation, but nothing beyond the budget counts. */
    double cost(X point) {
        double cost = model.cost(point);
        if (!isOver()) {
            evaluations++;
            bestCost = Math.min(bestCost, cost);
        }
        return cost;
    }

    Engine<?, Double> engine() {
        return model.encoding()
                .engine(point -> model.signed(cost(point)))
                .optimize(model.optimize())
                .build();
    }

    void run(Searcher searcher) {
        Technique.Builder<?, Double, ?> builder = searcher.builder(engine(), false);
        if (Double.isFinite(leastCost)) {
            builder.target(model.signed(leastCost));
        }
        builder.evaluations(budget).seed(seed).build().run();
    }

    void runBareEngine() {
        RandomRegistry.using(
                random(), random -> engine().stream().limit(result -> !isOver()).forEach(result -> {}));
    }

    Encoding<X> encoding() {
        return model.encoding();
    }

    /** Returns a new generator with the run's seed. */
    RandomGenerator random() {
        return new SplittableRandom(seed);
    }

    long budget() {
        return budget;
    }

    /** Returns the share of the budget that is spent. */
    double progress() {
        return (double) evaluations / budget;
    }

    boolean isOver() {
        return evaluations >= budget || bestCost <= leastCost;
    }

    double bestFitness() {
        return model.signed(bestCost);
    }
}
