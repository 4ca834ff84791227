package org.multimodal.auto.internal.plan;

/** What may be true of a problem. The first are known at the start, and the others show during the run. */
public enum Fact {
    /** The engine may keep a rule, so only few of our moves are legal. */
    RULE,
    /** There are 3 to 1,000 discrete variables and no permutation, and each has at most 8 values. */
    FEW_VALUES,
    /** At least half of the amounts have enough values for a slope. */
    SLOPES,
    /** The user has said that the fitness may be random. */
    NOISY,
    /** The fitness is the residuals of a fit, and there are real variables to fit. */
    RESIDUALS,
    /** The fitness has several objectives. */
    OBJECTIVES,
    /** The step test has yet to tell whether the whole numbers are amounts. They count as labels until then. */
    UNTESTED,
    /** No change of a discrete variable has ever changed the fitness. */
    IDLE_LABELS,
    /** A limit has ruled out a point that would else be the best. */
    LIMITS,
    /** The bowl test has met hills, and descents reach the optima between them without getting stuck at kinks. */
    HILLS,
    /** The smoothness test has found neither kinks nor steps. */
    SMOOTH,
    /** The bounds of real variables are huge, or the best values are far smaller than their bounds. */
    WIDE_BOUNDS,
    /** The gains have sunk into the noise. */
    IN_THE_NOISE,
    /** The noise falls as the fitness gets better. */
    FADING_NOISE,
    /** The last evaluations are due, for standard errors. No search may move the best point any more. */
    CLOSING
}
