package org.multimodal.common;

/** Why a run ended. Later releases may add reasons. */
public enum StopReason {
    /** The budget of evaluations is spent. */
    BUDGET,
    /** The best fitness is at least as good as the target. */
    TARGET,
    /** The running thread was interrupted, and its flag is still set. Or a study was closed before its end. */
    INTERRUPTED,
    /** RGAATP has drawn its limit of samples in a row without passing the plane. */
    PLANE_NOT_PASSED,
    /** The run is over, and the fitness was NaN at every point. */
    ONLY_NAN,
    /** The run ended with a {@link SearchException}. */
    FAILED,

    /** The time limit has passed. */
    TIME_LIMIT,

    /** Every valid point of a small discrete space has been evaluated, so the best is the global optimum. */
    EXHAUSTED
}
