package org.multimodal.auto.internal.schedule;

import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.fitness.Mean;

/** What the user gets of a run. Unless a search says otherwise here, that is the best evaluation. */
public interface Incumbent {
    /**
     * Reports a point as the best, with the mean of fresh draws.
     *
     * @param assured whether those are enough to end the run at its target
     */
    void believe(double[] x, Mean<Object> draws, boolean assured);

    /**
     * Goes back to the best evaluation, since the fitness seems exact. If that is confirmed, it may meet the target.
     */
    void trustTheBest(boolean confirmed);

    boolean meetsTheTarget(Object fitness);

    /** Tells the listeners that a strategy with this best solution is given up. */
    void restarted(Solution best);
}
