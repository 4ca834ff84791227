package org.multimodal.rgaatp;

import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;

/** The samples between two climbs. */
final class SamplingPhase {
    private static final int MIN_PATIENCE = 20;
    private static final int PATIENCE_PER_VARIABLE = 5;

    private final int dimension;
    private @Nullable Point above;
    private @Nullable Point bestAnywhere;
    private @Nullable Point around;
    private long drawn;
    private long drawnAtPass;

    SamplingPhase(int dimension) {
        this.dimension = dimension;
    }

    /** Notes a sample, and whether it passed the plane. */
    void record(Point sample, Move move, boolean passed) {
        drawn++;
        if (passed && (above == null || sample.isBetterThan(above))) {
            above = sample;
            drawnAtPass = drawn;
        } else if (move == Move.ANYWHERE && (bestAnywhere == null || sample.isBetterThan(bestAnywhere))) {
            bestAnywhere = sample;
        } else if (move == Move.AROUND) {
            // The best of these would only be the nearest, and lead back to the same optimum.
            around = sample;
        }
    }

    /** Returns the best sample that passed the plane, if any did. */
    @Nullable
    Point above() {
        return above;
    }

    /** Tells whether samples have failed for long enough. While they keep passing, they are cheaper than a climb. */
    boolean isSpent() {
        return drawn - drawnAtPass >= MIN_PATIENCE + (long) PATIENCE_PER_VARIABLE * dimension + drawnAtPass;
    }

    /**
     * Returns a start below the plane, or null for a random one. The kinds take turns: the best uniform sample tends
     * to lie in a wide basin, so the others look for narrow ones.
     */
    @Nullable
    Point startBelowThePlane(long number) {
        return number % 3 == 0 ? bestAnywhere : number % 3 == 1 ? around : null;
    }
}
