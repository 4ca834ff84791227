package org.multimodal.auto.internal.annealing;

import org.multimodal.auto.internal.strategy.Inequalities;
import org.multimodal.common.internal.util.Numbers;

/**
 * Gives a move between constrained solutions a size: the change of the cost plus that of the weighted violations. Each
 * residual counts in units of its usual change. One factor rises while a walk is infeasible and falls while it is
 * feasible, so that the walk keeps crossing the limits, where the best solutions lie.
 */
final class Penalty {
    private static final double MEMORY = 200;
    private static final double RATE = 1.002;

    /** The part of its time that the walk should be feasible. */
    private static final double FEASIBLE = 0.08;

    private static final double LEAST_FACTOR = 0.02;
    private static final double GREATEST_FACTOR = 1e3;

    /** The mean size of the changes that are not zero: of each residual, and last of the cost. */
    private double[] changes = {};

    private int[] counts = {};
    private double factor = 2;

    double rise(Inequalities from, Inequalities to) {
        int last = from.count();
        if (changes.length == 0) {
            changes = new double[last + 1];
            counts = new int[last + 1];
        }
        note(last, to.cost() - from.cost());
        double worse = 0;
        for (int k = 0; k < last; k++) {
            note(k, to.get(k) - from.get(k));
            double change = Math.max(0, to.get(k)) - Math.max(0, from.get(k));
            worse += change == 0 || changes[k] == 0 ? 0 : change / changes[k];
        }
        factor = Numbers.clamp(
                from.isFeasible() ? factor / Math.pow(RATE, 1 / FEASIBLE - 1) : factor * RATE,
                LEAST_FACTOR,
                GREATEST_FACTOR);
        return to.cost() - from.cost() + factor * (changes[last] > 0 ? changes[last] : 1) * worse;
    }

    private void note(int k, double change) {
        if (change != 0 && Double.isFinite(change)) {
            counts[k] = (int) Math.min(MEMORY, counts[k] + 1);
            changes[k] += (Math.abs(change) - changes[k]) / counts[k];
        }
    }
}
