package org.multimodal.auto.internal.archive;

import java.util.BitSet;

/** Which variables have made no difference so far, in the moves that changed one alone. */
public final class Effects {
    private final int[] ties;
    private final BitSet effective = new BitSet();

    public Effects(int dimension) {
        this.ties = new int[dimension];
    }

    public void note(int variable, boolean changedTheFitness) {
        if (changedTheFitness) {
            effective.set(variable);
        } else {
            ties[variable]++;
        }
    }

    /** Such a variable may still matter elsewhere, so it should be tried now and then. */
    public boolean seemsIdle(int variable) {
        return ties[variable] > 0 && !effective.get(variable);
    }
}
