package org.multimodal.common.internal.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.util.Numbers;

/** Turns a table's results into values of the class of the fitness. */
public final class Results {
    private Results() {}

    /** Tells whether a result is within the range of a plain class of number. */
    public static boolean fits(Object like, Number result) {
        double value = result.doubleValue();
        if (!Double.isFinite(value)) {
            return like instanceof Double || like instanceof Float;
        }
        double taken = ((Number) as(like, result)).doubleValue();
        return Numbers.holdsFractions(like) ? Double.isFinite(taken) : taken == value;
    }

    /** Returns a result in the class of a fitness that it suits. Its terms get the limits of that fitness. */
    @SuppressWarnings("unchecked") // Each branch has just seen the class of the fitness.
    public static <C> C as(C like, Object result) {
        if (result instanceof Constrained row && like instanceof Constrained today) {
            return (C) judged(row, today);
        }
        if (result instanceof BigInteger whole && like instanceof Long) {
            return (C) Long.valueOf(whole.longValue());
        }
        if (result instanceof BigInteger whole && like instanceof BigDecimal) {
            return (C) new BigDecimal(whole);
        }
        return result instanceof Number number && !like.getClass().isInstance(result)
                ? Numbers.like(like, number.doubleValue())
                : (C) result;
    }

    private static Constrained judged(Constrained row, Constrained today) {
        Constrained value = Terms.without(
                today.objectives(),
                row.objectives().stream()
                        .mapToDouble(Constrained.Objective::value)
                        .toArray());
        for (int k = 0; k < row.terms().size(); k++) {
            Constrained.Term limits = today.terms().get(k);
            value = value.between(today.termNames().get(k), row.terms().get(k).value(), limits.min(), limits.max());
        }
        return value;
    }
}
