package org.multimodal.benchmarks.measure;

import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import org.multimodal.benchmarks.bbob.MixedBbob;
import org.multimodal.benchmarks.bbob.Targets;

/** One run on a function of bbob-mixint with ten variables. The seed is the instance. */
public final class MixedTrial {
    public static final long BUDGET = 10_000;

    private static final int DIMENSION = 10;

    private final MixedBbob problem;
    private final long budget;
    private final long seed;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

    public MixedTrial(int function, long budget, long seed) {
        this.problem = new MixedBbob(function, (int) seed, DIMENSION);
        this.budget = budget;
        this.seed = seed;
    }

    /** Runs a search, and returns the share of the targets that it has reached. */
    public double share(Searcher searcher) {
        searcher.builder(engine(), false)
                .evaluations(budget)
                .target(problem.minimum() + Targets.LAST)
                .seed(seed)
                .build()
                .run();
        return reached();
    }

    public double shareOfBareEngine() {
        Engine<?, Double> engine = engine();
        RandomRegistry.using(
                new SplittableRandom(seed),
                random -> engine.stream()
                        .limit(result -> values.getCount() < budget)
                        .forEach(result -> {}));
        return reached();
    }

    private Engine<?, Double> engine() {
        return problem.engine(value -> {
            if (values.getCount() < budget) {
                values.accept(value);
            }
        });
    }

    private double reached() {
        return Targets.share(values.getMin() - problem.minimum());
    }
}
