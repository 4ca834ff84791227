package org.multimodal.common.internal.fitness;

import io.jenetics.Optimize;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;

/** What the library needs to know of a fitness that may be {@link Constrained}. */
public final class Terms {
    private Terms() {}

    public static boolean isInfeasible(Object fitness) {
        Measures measures = Measures.of(fitness);
        return !measures.isFeasible() || (measures.isConstrained() && Double.isNaN(measures.objective()));
    }

    /** Returns why a fitness does not suit a direction or an earlier fitness of its run, or null if it does. */
    public static @Nullable String mismatch(Object fitness, Optimize direction, @Nullable Object earlier) {
        if (!(fitness instanceof Constrained value)) {
            return Vectors.refusal(fitness);
        }
        if (value.optimize() != direction) {
            return direction == Optimize.MINIMUM
                    ? "Constrained.maximize(..) needs an engine that is maximizing(), but this one is minimizing()."
                    : "Constrained.minimize(..) needs an engine that is minimizing(), but this one is maximizing().";
        }
        return earlier == null ? null : mismatch(Measures.of(earlier), Measures.of(value));
    }

    private static @Nullable String mismatch(Measures first, Measures next) {
        return first.terms().size() == next.terms().size() || first.hasGivenUp() || next.hasGivenUp()
                ? null
                : "A Constrained fitness must keep its number of terms, but had %d and then %d."
                        .formatted(first.terms().size(), next.terms().size());
    }

    /** Returns a value that has no terms yet. */
    public static Constrained without(Optimize direction, double objective) {
        return direction == Optimize.MINIMUM ? Constrained.minimize(objective) : Constrained.maximize(objective);
    }
}
