package org.multimodal.auto.internal.cma;

import java.util.Arrays;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Weights;

/** The weights and learning rates of CMA-ES, from Table 1 of Hansen's "The CMA Evolution Strategy: A Tutorial". */
final class CmaParameters {
    /** By rank. The parents' are positive with sum 1, and those of the worse half are negative. */
    final double[] weights;

    final double weightSum;
    final int parents;

    /** The tutorial's mu_eff. */
    final double mass;

    final double stepPath;
    final double stepDamping;
    final double shapePath;
    final double rankOne;
    final double rankMu;

    /** The expected length of a standard normal vector. */
    final double normalLength;

    /** How many generations C takes to change enough to need a new factor. */
    final int factorEvery;

    CmaParameters(int n, int offspring, int parents, boolean diagonal) {
        Weights positive = new Weights(parents);
        this.parents = parents;
        this.mass = positive.mass();
        this.stepPath = (mass + 2) / (n + mass + 5);
        this.stepDamping = 1 + 2 * Math.max(0, Math.sqrt((mass - 1) / (n + 1)) - 1) + stepPath;
        this.shapePath = (4 + mass / n) / (n + 4 + 2 * mass / n);
        // A diagonal has fewer entries to learn, and so may learn faster.
        double speed = diagonal ? (n + 2) / 3.0 : 1;
        this.rankOne = speed * 2 / ((n + 1.3) * (n + 1.3) + mass);
        this.rankMu = Math.min(1 - rankOne, speed * 2 * (0.25 + mass - 2 + 1 / mass) / ((n + 2.0) * (n + 2) + mass));
        this.normalLength = Math.sqrt(n) * (1 - 1.0 / (4 * n) + 1 / (21.0 * n * n));
        this.factorEvery = diagonal ? 1 : (int) Math.ceil(0.5 / (n * (rankOne + rankMu)));
        this.weights = negativeWeights(n, offspring);
        for (int rank = 0; rank < parents; rank++) {
            weights[rank] = positive.get(rank);
        }
        this.weightSum = Arrays.stream(weights).sum();
    }

    /** Their sum is the largest that neither inflates C, nor outweighs their number, nor makes C indefinite. */
    private double[] negativeWeights(int n, int offspring) {
        double[] raw = new double[offspring];
        Arrays.setAll(raw, rank -> Math.min(0, Math.log((offspring + 1) / 2.0 / (rank + 1))));
        double sum = -Arrays.stream(raw).sum();
        double negativeMass = sum * sum / Numbers.dot(raw, raw);
        double limit = Math.min(
                Math.min(1 + rankOne / rankMu, 1 + 2 * negativeMass / (mass + 2)),
                (1 - rankOne - rankMu) / (n * rankMu));
        Numbers.scale(raw, limit / sum);
        return raw;
    }
}
