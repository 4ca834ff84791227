package org.multimodal.auto.internal.schedule;

import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Enumeration;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;

/** Finds new points when the strategies propose only known ones, and knows when a space has none left. */
final class Leftovers {
    /** A point that has failed is tried so often again, or up to the second number while some failures prove random. */
    private static final int RETRIES = 2;

    private static final int RETRIES_IF_RANDOM = 20;

    /** A space that cannot be numbered is used up after so many known draws in a row, and more for each known point. */
    private static final int FRUITLESS_DRAWS = 10_000;

    private static final int FRUITLESS_PER_POINT = 20;

    /** A prime step through the numbers of the points spreads them over the space, and reaches each once. */
    private static final long STEP = 2_654_435_761L;

    private final Context context;
    private final Enumeration enumeration;
    private final boolean hasRules;
    private long next;
    private int pass;
    private boolean anyFailed;
    private boolean anyRecovered;
    private long fruitless;

    /** Only the engine's factory can make points that keep its rules. */
    Leftovers(Context context, boolean hasRules) {
        this.context = context;
        this.enumeration = new Enumeration(context.space());
        this.hasRules = hasRules;
    }

    private boolean isEnumerable() {
        return !hasRules && context.archive().hasRoomFor(enumeration.size());
    }

    /** Tells whether its points are those that have failed. */
    boolean isRetrying() {
        return pass > 0;
    }

    void noteRetry(Solution solution) {
        anyRecovered |= solution.isValid();
    }

    /**
     * Notes that its last point will be evaluated. One that the constraint refuses, or repairs to a known one, is no
     * find.
     */
    void noteAFind() {
        fruitless = 0;
    }

    /** Returns a point that is not known, or null if there is none for now. */
    double @Nullable [] next() {
        return isEnumerable() ? nextInOrder() : nextAtRandom();
    }

    private double @Nullable [] nextInOrder() {
        long size = (long) enumeration.size();
        while (next < size || beginAPass()) {
            double[] x = enumeration.point(next++ * STEP % size);
            boolean failed = context.archive().hasFailed(x);
            if (isRetrying() ? failed : context.archive().known(x) == null) {
                anyFailed = true;
                return x;
            }
            anyFailed |= failed;
        }
        return null;
    }

    /** A pass must know how the last one has ended. */
    private boolean beginAPass() {
        if (!anyFailed || context.budget().pending() > 0 || pass >= (anyRecovered ? RETRIES_IF_RANDOM : RETRIES)) {
            return false;
        }
        pass++;
        next = 0;
        anyFailed = false;
        return true;
    }

    private double @Nullable [] nextAtRandom() {
        Space<?> space = context.space();
        int[] free = hasRules ? new int[0] : space.free(variable -> true);
        while (fruitless++
                < FRUITLESS_DRAWS
                        + (long) FRUITLESS_PER_POINT * context.archive().size()) {
            double[] x = space.draw();
            // The factory may favour a corner, all of whose points are known.
            for (int i : free) {
                x[i] = context.random().nextBoolean() ? x[i] : space.variable(i).draw(context.random());
            }
            if (!hasRules && context.archive().known(x) != null) {
                space.activateOne(x, context.random());
            }
            if (context.archive().known(x) == null) {
                return x;
            }
        }
        return null;
    }
}
