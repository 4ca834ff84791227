package org.multimodal.rgaatp;

import org.multimodal.common.Arena;
import org.multimodal.common.Box;

/** The neighbourhood of a climb, and its end. */
sealed interface StepSize {
    /** Returns half the neighbourhood's side along a variable. */
    double delta(int variable);

    /** Notes whether a round was strictly better. A tie is no gain, or a plateau would never end a climb. */
    void record(boolean gained);

    boolean isConverged();

    /** The paper's rule. */
    final class Fixed implements StepSize {
        private final double delta;
        private final int patience;
        private long failures;

        Fixed(double delta, int patience) {
            this.delta = delta;
            this.patience = patience;
        }

        @Override
        public double delta(int variable) {
            return delta;
        }

        @Override
        public void record(boolean gained) {
            failures = gained ? 0 : failures + 1;
        }

        @Override
        public boolean isConverged() {
            return failures >= patience;
        }
    }

    /** A delta that follows success, as a fraction of each range. */
    final class Adaptive implements StepSize {
        private static final double FIRST = 0.1;
        private static final double LAST = 1e-8;

        private final Box bounds;
        private double fraction = FIRST;

        Adaptive(Arena arena) {
            this.bounds = arena.bounds();
        }

        @Override
        public double delta(int variable) {
            return fraction * bounds.width(variable);
        }

        @Override
        public void record(boolean gained) {
            fraction = gained ? Math.min(1, 2 * fraction) : Math.max(LAST / 2, fraction / 2);
        }

        @Override
        public boolean isConverged() {
            return fraction < LAST;
        }
    }
}
