package org.multimodal.auto.internal.plan;

import java.util.Locale;

/** The strategies of Auto. The docs and {@code Outcome.strategies()} use these names. */
public enum Part {
    SAMPLE,
    STEP_TEST,
    ANNEALING,
    PYRAMID,
    BREEDING,
    GAUSSIAN_PROCESS,
    SURVEY,
    TRUST_REGION,
    SMOOTHNESS_TEST,
    DESCENT,
    AXIS_SCAN,
    BOWL_TEST,
    EVOLUTION_STRATEGY,
    FRESH_STARTS,
    HOPS,
    ITEM_HOPS,
    POPULATIONS,
    SMALL_BOXES,
    REALS_ALONE,
    REFINEMENT,
    FORKS,
    L_SHADE,
    MAGNITUDES,
    OPTIMUM_TESTS,
    GAUSS_NEWTON,
    FIT_RESTARTS,
    STANDARD_ERRORS,
    VARIATIONS,
    WEIGHTED_SUMS,
    REPEATS,
    NOISY_STARTS,
    NOISY_WINNER;

    /** Returns its place in {@link #values()}. */
    @SuppressWarnings("EnumOrdinal") // The scheduler keeps its figures in arrays, which no file ever holds.
    public int index() {
        return ordinal();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
