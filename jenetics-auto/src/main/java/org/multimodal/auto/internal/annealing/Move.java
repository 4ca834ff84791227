package org.multimodal.auto.internal.annealing;

/** A change of a solution. Its features tell a {@link Predictor} what it takes away and what it brings. */
interface Move {
    void apply(double[] values);

    /** Adds the features that the move changes in a solution. One without any is never screened. */
    default void describe(double[] values, Predictor.Features features) {}

    /** Takes the rise in cost that the move has caused. */
    default void learn(double rise) {}
}
