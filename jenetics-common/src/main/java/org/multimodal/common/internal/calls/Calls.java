package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import java.util.List;
import java.util.function.Consumer;

/** A way to have the user's evaluator answer batches. */
public interface Calls<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /**
     * Starts to evaluate the open places of a batch, and returns the task that waits until no more of it is under way.
     * Places stay open if the brake is on or the thread is interrupted.
     *
     * @param ended is told the places of evaluations as soon as they have ended, perhaps on another thread
     */
    Runnable start(Batch<G, C> batch, Consumer<List<Integer>> ended);

    /** Interrupts the evaluations under way, and lets no more start. */
    default void interrupt() {}

    /** Ends all threads. The next batch starts new ones. */
    default void rest() {}
}
