package org.multimodal.common.internal.table;

import io.jenetics.Optimize;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/** Judges the results that a study has started from by its own first result, which has today's class and limits. */
public final class KnownResults {
    private final Optimize direction;

    /** The limits that the known results give each term. If there are several, it is computed for each point. */
    private final Map<Integer, Set<List<Double>>> limits = new HashMap<>();

    private @Nullable Object own;

    public KnownResults(Optimize direction) {
        this.direction = direction;
    }

    /** Tells whether a result shows all about its kind, so that no later one need take its place. */
    public static boolean isWhole(@Nullable Object result) {
        return result != null && !Measures.of(result).hasGivenUp() && !Ranking.isNaN(result);
    }

    public void noteKnown(@Nullable Object result) {
        List<Constrained.Term> terms = result instanceof Constrained value ? value.terms() : List.of();
        for (int k = 0; k < terms.size(); k++) {
            limits.computeIfAbsent(k, term -> new HashSet<>())
                    .add(List.of(terms.get(k).min(), terms.get(k).max()));
        }
    }

    public void noteOwn(@Nullable Object result) {
        own = result == null || isWhole(own) ? own : result;
    }

    /** Returns the study's first whole result, or else any of its own, or else null. */
    public @Nullable Object own() {
        return own;
    }

    /** Returns a known result as it counts today, or null if it is of another kind. */
    public @Nullable Object judged(Object known) {
        Object like = own;
        if (like == null || like instanceof Enum) {
            return known;
        }
        if (Numbers.isPlain(like) && Numbers.isPlain(known)) {
            return Results.fits(like, (Number) known) ? Results.as(like, known) : null;
        }
        if (like.getClass() != known.getClass() || Terms.mismatch(known, direction, like) != null) {
            return null;
        }
        return known instanceof Constrained row && isWhole(row) && isWhole(like)
                ? Results.as(withComputedLimitsOf(row, (Constrained) like), row)
                : known;
    }

    /** A limit that was computed for one point says nothing about another. */
    private Constrained withComputedLimitsOf(Constrained row, Constrained today) {
        Constrained value =
                Terms.without(today.objectives(), new double[today.objectives().size()]);
        for (int k = 0; k < today.terms().size(); k++) {
            boolean isComputed = limits.getOrDefault(k, Set.of()).size() > 1;
            Constrained.Term term = (isComputed ? row : today).terms().get(k);
            value = value.between(today.termNames().get(k), term.value(), term.min(), term.max());
        }
        return value;
    }
}
