package org.multimodal.common.internal.parts;

import org.multimodal.common.internal.util.Numbers;

/**
 * Tells when the population of a plain engine is not worth more generations. Mutation brings small gains for ever, so
 * one that lags behind the best so far is judged by whether its gains could close the gap.
 */
public final class Patience {
    /** Before this many generations, a population's best may be a lucky draw that it has yet to catch up with. */
    private static final int MIN_GENERATIONS = 30;

    /** Gains are summed over stretches of this part of the population's age. */
    private static final int STRETCHES = 3;

    /** A population is trusted to gain so many times as much again as in its last stretch. */
    private static final double GAIN_FACTOR = 5;

    private long generations;
    private long generationsAtGain;
    private double best = Double.NaN;
    private long stretchEnd = MIN_GENERATIONS / 2;
    private double bestBeforeStretch = Double.NaN;

    /** Notes a generation with its least cost, and tells whether it should be the population's last. */
    public boolean endsWith(double cost, double bestSoFar) {
        generations++;
        if (Double.compare(cost, best) < 0) {
            generationsAtGain = Numbers.agree(cost, best) ? generationsAtGain : generations;
            best = cost;
        }
        boolean hopeless = false;
        if (generations == stretchEnd) {
            hopeless = best - bestSoFar > GAIN_FACTOR * (bestBeforeStretch - best);
            bestBeforeStretch = best;
            stretchEnd += Math.max(MIN_GENERATIONS / 2, generations / STRETCHES);
        }
        return hopeless || generations - generationsAtGain >= MIN_GENERATIONS + generationsAtGain;
    }
}
