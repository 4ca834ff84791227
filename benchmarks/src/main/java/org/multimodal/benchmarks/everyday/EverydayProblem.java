package org.multimodal.benchmarks.everyday;

import static org.multimodal.benchmarks.everyday.Instances.clamp;
import static org.multimodal.benchmarks.everyday.Instances.doubles;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.multimodal.benchmarks.measure.Searcher;

/** A problem of the everyday suite. It runs a search, and scores the best fitness that the search found. */
public final class EverydayProblem {
    private final String name;
    private final Model<?> model;
    private final double bestKnown;
    private @Nullable Scale scale;

    EverydayProblem(String name, Model<?> model, double bestKnown) {
        this.name = name;
        this.model = model;
        this.bestKnown = bestKnown;
    }

    public String name() {
        return name;
    }

    public int genes() {
        return model.encoding().length();
    }

    public double bestKnown() {
        return bestKnown;
    }

    Model<?> model() {
        return model;
    }

    /** Runs a technique on this problem's engine, and returns its score, from 0 to 1. */
    public double score(Searcher searcher, long budget, long seed) {
        return score(search(searcher, budget, seed));
    }

    /** Returns 0 for the best of 1,000 random points, and a third more for each tenfold closing of the gap. */
    public double score(double fitness) {
        return scale().score(fitness);
    }

    /** Returns whether a fitness beats the best known one. */
    public boolean isRecord(double fitness) {
        return scale().isRecord(fitness);
    }

    /** Returns the best fitness that a technique finds on this problem's engine. */
    public double search(Searcher searcher, long budget, long seed) {
        Attempt<?> attempt = new Attempt<>(model, budget, seed);
        attempt.run(searcher);
        return attempt.bestFitness();
    }

    /** Returns the best fitness that the bare engine finds. */
    public double evolve(long budget, long seed) {
        Attempt<?> attempt = new Attempt<>(model, budget, seed);
        attempt.runBareEngine();
        return attempt.bestFitness();
    }

    /** Returns the best fitness that textbook annealing finds. */
    public double anneal(long budget, long seed) {
        Attempt<?> attempt = new Attempt<>(model, budget, seed);
        new TextbookAnnealing<>(attempt).run();
        return attempt.bestFitness();
    }

    /** Returns the best fitness that the textbook evolution strategy finds. It needs real genes. */
    public double followStrategy(long budget, long seed) {
        if (!(model.encoding() instanceof Reals genes)) {
            throw new IllegalStateException(
                    "The evolution strategy needs real genes, and %s has none.".formatted(name));
        }
        @SuppressWarnings("unchecked") // Reals encodes arrays of doubles.
        Attempt<double[]> attempt = new Attempt<>((Model<double[]>) model, budget, seed);
        new TextbookStrategy(genes, attempt).run();
        return attempt.bestFitness();
    }

    private synchronized Scale scale() {
        if (scale == null) {
            scale = Scale.of(model, bestKnown);
        }
        return scale;
    }

    @Override
    public String toString() {
        return name;
    }

    /**
     * The measure of the everyday suite. A fitness scores 0 at the baseline, and a third more for each factor of ten by
     * which it closes the gap to the best known value, up to 1.
     *
     * @param best the best known fitness
     * @param baseline the median best of 1,000 random points
     */
    record Scale(double best, double baseline) {
        private static final int DECADES = 3;
        private static final int POINTS = 1000;
        private static final int SAMPLES = 9;

        /** A smaller gain, as a part of the gap, is put down to the rounding of the best known value. */
        private static final double ROUNDING = 1e-5;

        /** Measures a model's baseline, with a fixed seed. */
        static <X> Scale of(Model<X> model, double best) {
            RandomGenerator random = new SplittableRandom(0);
            double[] bests = doubles(
                    SAMPLES,
                    k -> StatUtils.min(
                            doubles(POINTS, i -> model.cost(model.encoding().sample(random)))));
            return new Scale(best, model.signed(StatUtils.percentile(bests, 50)));
        }

        double score(double fitness) {
            double gap = gap(fitness);
            return gap <= 0 ? 1 : clamp(-Math.log10(gap) / DECADES, 0, 1);
        }

        boolean isRecord(double fitness) {
            return gap(fitness) < -ROUNDING;
        }

        private double gap(double fitness) {
            return (fitness - best) / (baseline - best);
        }
    }
}
