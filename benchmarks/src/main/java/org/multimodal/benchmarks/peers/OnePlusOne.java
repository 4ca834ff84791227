package org.multimodal.benchmarks.peers;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.multimodal.benchmarks.measure.Trial;
import org.multimodal.common.Box;

/** A (1+1) evolution strategy with the one-fifth success rule, restarted at a uniform point when its step vanishes. */
public final class OnePlusOne {
    /** Steps are fractions of the ranges. */
    private static final double FIRST_STEP = 0.2;

    private static final double LAST_STEP = 1e-8;

    private OnePlusOne() {}

    public static void solve(Trial trial) {
        RandomGenerator random = new SplittableRandom(trial.seed());
        while (!trial.isOver()) {
            climb(trial, trial.problem().domain(), random);
        }
    }

    private static void climb(Trial trial, Box domain, RandomGenerator random) {
        double[] parent = domain.sample(random);
        double cost = trial.applyAsDouble(parent);
        double damping = Math.sqrt(parent.length + 1);
        for (double step = FIRST_STEP; step > LAST_STEP && !trial.isOver(); ) {
            double[] child = parent.clone();
            for (int i = 0; i < child.length; i++) {
                child[i] += step * domain.width(i) * random.nextGaussian();
            }
            child = domain.clamp(child);
            double childCost = trial.applyAsDouble(child);
            boolean success = childCost < cost;
            step = Math.min(1, step * Math.exp((success ? 0.8 : -0.2) / damping));
            if (success) {
                parent = child;
                cost = childCost;
            }
        }
    }
}
