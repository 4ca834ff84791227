package org.multimodal.auto.internal.annealing;

import java.util.random.RandomGenerator;

/** A temperature that needs no scale: it is steered so that a given share of the worse moves is accepted. */
final class Temperature {
    private static final double RATE = 0.05;

    private double value;
    private double share;

    /** Sets the share to accept, which is zero for a plain descent. */
    void aimAt(double accepted) {
        share = accepted;
    }

    /** Draws the greatest rise in cost to accept, which gives the Metropolis rule. */
    double threshold(RandomGenerator random) {
        return share == 0 ? 0 : value * random.nextExponential();
    }

    /** Notes a worse move. Acceptances and refusals cancel out when their ratio is the share. */
    void record(double rise, boolean accepted) {
        if (value == 0 && Double.isFinite(rise)) {
            value = rise / 4;
        }
        if (share > 0) {
            value *= accepted ? 1 - RATE : 1 + RATE * share;
        }
    }

    void recordRefusals(int count) {
        value *= 1 + RATE * share * count;
    }
}
