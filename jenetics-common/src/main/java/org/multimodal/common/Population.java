package org.multimodal.common;

import java.util.List;

/**
 * A set of points that a {@link Model} improves one generation at a time. It belongs to one run, and is used by one
 * thread at a time.
 */
public interface Population {
    /** Advances by one generation. */
    void evolve();

    /** {@return the current members, each of them from the population's arena} */
    List<Point> members();

    /**
     * {@return whether more generations are of no use} Techniques also watch a population's progress, so a model needs
     * this only if it can tell sooner. A converged population may still be asked to evolve.
     */
    default boolean isConverged() {
        return false;
    }

    /**
     * Goes on after a technique has moved the arena's bounds or changed the members, which are then the arena's
     * {@linkplain Arena#startPoints() start points}. A model needs this only to keep what it has learnt, such as a step
     * size.
     *
     * @return false, as by default, to have the model start a new population in the changed arena instead
     */
    default boolean resume() {
        return false;
    }
}
