package org.multimodal.common.internal.journal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;

/** The limits that the rows of a file give each term. A limit may be fixed, or computed for each point. */
public final class Limits {
    private List<Constrained.Term> first = List.of();
    private final BitSet varying = new BitSet();
    private long rows;

    /** Takes note of a row's result, if that has terms. */
    public void add(@Nullable Object result) {
        Measures value = result == null ? null : Measures.of(result);
        if (value != null && !value.terms().isEmpty() && !value.hasGivenUp()) {
            first = rows++ == 0 ? value.terms() : first;
            differing(value).forEach(varying::set);
        }
    }

    private IntStream differing(Measures value) {
        List<Constrained.Term> terms = value.terms();
        return IntStream.range(0, Math.min(first.size(), terms.size()))
                .filter(k -> Double.compare(first.get(k).min(), terms.get(k).min()) != 0
                        || Double.compare(first.get(k).max(), terms.get(k).max()) != 0);
    }

    public int terms() {
        return first.size();
    }

    long rows() {
        return rows;
    }

    /** Tells whether any limit differs from row to row. */
    public boolean vary() {
        return !varying.isEmpty();
    }

    /** Names a limit that is the same in all rows and another in a fitness, or returns null if there is none. */
    public @Nullable String change(Object fitness) {
        Measures value = Measures.of(fitness);
        return differing(value)
                .filter(k -> !varying.get(k))
                .mapToObj(k -> "the limit of %s is \"%s\" in all its rows, and now \"%s\""
                        .formatted(
                                value.termNames().get(k),
                                TermCells.limit(first.get(k)),
                                TermCells.limit(value.terms().get(k))))
                .findFirst()
                .orElse(null);
    }
}
