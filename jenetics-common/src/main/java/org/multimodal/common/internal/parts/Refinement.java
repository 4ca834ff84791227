package org.multimodal.common.internal.parts;

/** How a plain engine's population closes in on its optimum. */
public enum Refinement {
    /** Stock operators on real variables, whose steps never shrink. */
    BY_CHANCE,
    /** A zoom window is at work, or the variables are discrete. */
    STEADY,
    /** The zoom window has nothing more to try. */
    DONE
}
