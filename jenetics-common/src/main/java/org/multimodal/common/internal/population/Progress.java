package org.multimodal.common.internal.population;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;

/**
 * Judges from costs alone whether a population is worth more evaluations. Its rules compare costs with each other, and
 * waiting with the effort so far, so they hold under any offset or factor.
 */
public final class Progress {
    private static final int MIN_PATIENCE_IN_GENERATIONS = 15;
    private static final int PATIENCE_PER_VARIABLE = 50;
    private static final int RECENT_GENERATIONS = 5;
    /** A population seldom goes on to gain more than this many times the spread of its costs. */
    private static final double GAIN_FACTOR = 10;

    private final int dimension;
    private final Deque<Double> recentMedians = new ArrayDeque<>();
    private double best = Double.NaN;
    private int idleGenerations;
    private long start;
    private long effort;
    private long effortAtGain;

    public Progress(int dimension) {
        this.dimension = dimension;
    }

    /** Notes a generation: the best cost so far, the members' median, and the points tried since the start. */
    public void record(double bestCost, double medianCost, long tried) {
        effort = tried;
        idleGenerations++;
        if (Double.compare(bestCost, best) < 0) {
            best = bestCost;
            idleGenerations = 0;
            effortAtGain = tried;
        }
        recentMedians.addLast(medianCost);
        if (recentMedians.size() > RECENT_GENERATIONS) {
            recentMedians.removeFirst();
        }
    }

    /** Grants the patience of a new population again. */
    public void extend() {
        idleGenerations = 0;
        start = effort;
        effortAtGain = effort;
    }

    /** Tells whether the best has stood for longer than it took to find. */
    public boolean isStalled() {
        long patience = (long) PATIENCE_PER_VARIABLE * dimension + effortAtGain - start;
        // A population that tries nothing new has its generations counted instead.
        return idleGenerations >= MIN_PATIENCE_IN_GENERATIONS
                && Math.max(effort - effortAtGain, idleGenerations) >= patience;
    }

    /** Tells whether the population has settled too far above a cost to get there. */
    public boolean cannotReach(double cost) {
        return cannotReach(cost, GAIN_FACTOR);
    }

    /** Tells the same, for a population that may yet gain so many times the spread of its costs. */
    public boolean cannotReach(double cost, double gainFactor) {
        return best - cost > gainFactor * spread();
    }

    /** Returns how far the worst of the recent medians lies above the best, or NaN in the first generations. */
    public double spread() {
        return recentMedians.size() < RECENT_GENERATIONS ? Double.NaN : Collections.max(recentMedians) - best;
    }
}
