package org.multimodal.auto.internal.plan;

import java.util.Set;

/**
 * All that a plan depends on.
 *
 * @param reals the real variables
 * @param wholes the whole numbers that are amounts: the fitness changes less for a near value than for a far one
 * @param labels the bits, options and other whole numbers
 * @param items the places in permutations
 * @param budget the evaluations, or {@link #ENDLESS}
 * @param known the points that were known at the start
 * @param workers how many evaluations are wanted side by side
 */
public record Facts(
        int reals, int wholes, int labels, int items, long budget, int known, int workers, Set<Fact> flags) {
    public static final long ENDLESS = Long.MAX_VALUE;

    public boolean has(Fact fact) {
        return flags.contains(fact);
    }

    boolean isEndless() {
        return budget == ENDLESS;
    }

    /** Tells whether there are real variables, but no more than other amounts. */
    boolean isMostlyWhole() {
        return reals > 0 && wholes >= reals;
    }

    public int variables() {
        return reals + wholes + labels + items;
    }

    /** Returns the variables some of whose values lie between others. */
    public int amounts() {
        return reals + wholes;
    }

    /** Returns the part of the variables that is not real. */
    double discretePart() {
        return 1 - (double) reals / Math.max(1, variables());
    }

    /** Returns the part of the amounts that is whole numbers. */
    double wholePart() {
        return (double) wholes / Math.max(1, amounts());
    }
}
