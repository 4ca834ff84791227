package org.multimodal.auto.internal.portfolio;

import java.util.Arrays;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Numbers;

/**
 * Users type large bounds where they know none, and parameters differ by orders of magnitude. So if the bounds are
 * large, or the best values are small beside them, the amounts are also searched by order of magnitude.
 */
final class Magnitudes {
    /** Values are small if they lie so many decades below their bounds on average. Random ones lie 0.43 below. */
    private static final double SMALL = 1.5;

    /** A single value counts with at most so many, since it may just be zero. */
    private static final double MOST_DECADES = 4;

    /** Sizes are told apart down to this, or to a millionth of the bound if that is less. */
    private static final double FLOOR = 1e-4;

    /** A bound of this size is seldom a natural one. */
    private static final double LARGE_BOUND = 1e4;

    /** The plain coordinates have so many evaluations for each variable first, which solve an easy problem. */
    private static final long HEAD_START = 20;

    private final Context context;

    private final int[] reals;
    private final boolean large;
    private final long from;
    private double judged = Double.NaN;
    private boolean small;

    Magnitudes(Context context) {
        this.context = context;

        this.reals = context.space().free(variable -> floor(variable) > 0);
        this.large = context.space()
                        .free(variable -> variable.isReal()
                                && bound(variable) >= LARGE_BOUND
                                && least(variable) < 1e-3 * bound(variable))
                        .length
                > 0;
        this.from = context.budget().spent() + HEAD_START * reals.length;
    }

    /** Returns the floor of a variable's coordinate, which is 0 if its values are all of one size. */
    static double floor(Variable variable) {
        return variable.isReal() && variable.width() > 1e-9 * bound(variable)
                ? Math.max(least(variable), Numbers.clamp(FLOOR, 1e-290 * bound(variable), 1e-6 * bound(variable)))
                : 0;
    }

    /** Returns the greatest size that a variable can have. */
    private static double bound(Variable variable) {
        return Math.max(-variable.min(), variable.max());
    }

    private static double least(Variable variable) {
        return Math.abs(Numbers.clamp(0, variable.min(), variable.max()));
    }

    /** Tells whether a search by magnitude may pay. */
    boolean matter() {
        Solution best = context.archive().best();
        if (best != null && best.cost() != judged && !large && reals.length < Plan.MANY) {
            judged = best.cost();
            small = Arrays.stream(reals)
                            .mapToDouble(i -> Math.min(
                                    MOST_DECADES,
                                    Math.log10(bound(context.space().variable(i)) / Math.abs(best.x()[i]))))
                            .sum()
                    > SMALL * reals.length;
        }
        return context.budget().spent() >= from && (large || small);
    }
}
