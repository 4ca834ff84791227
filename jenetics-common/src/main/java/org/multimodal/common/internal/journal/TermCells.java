package org.multimodal.common.internal.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.util.Criteria;

/**
 * The cells that a {@link Constrained} fitness adds to a row: whether it is feasible, and each term's value and limit.
 */
public final class TermCells {
    private static final Pattern LIMIT =
            Pattern.compile("at most ?(.+)|at least ?(.+)|between (.+?) and (.+)", Pattern.CASE_INSENSITIVE);

    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    private TermCells() {}

    static List<String> names(List<String> terms) {
        List<String> names = new ArrayList<>(terms.isEmpty() ? List.of() : List.of("feasible"));
        IntStream.range(0, terms.size()).forEach(k -> names.addAll(List.of(terms.get(k), limitName(terms.get(k), k))));
        return names;
    }

    /** Returns the name of the column with the limit of a term, given its name and its index from 0. */
    public static String limitName(String term, int index) {
        return term.equals(Criteria.term(index)) ? "limit " + (index + 1) : term + " limit";
    }

    static List<String> format(Measures value) {
        List<String> cells =
                new ArrayList<>(List.of(Terms.isInfeasible(value.fitness()) || value.hasGivenUp() ? "no" : "yes"));
        for (Constrained.Term term : value.terms()) {
            cells.add(Double.toString(term.value()));
            cells.add(limit(term));
        }
        return cells;
    }

    public static String limit(Constrained.Term term) {
        return term.min() == Double.NEGATIVE_INFINITY
                ? "at most " + term.max()
                : term.max() == Double.POSITIVE_INFINITY
                        ? "at least " + term.min()
                        : "between " + term.min() + " and " + term.max();
    }

    /** Adds the terms in some cells to a value. Throws {@link NumberFormatException} if a cell cannot be read. */
    static Constrained parse(Constrained objectives, List<String> names, List<String> cells) {
        Constrained value = objectives;
        for (int k = 0; k < names.size() && !cells.get(1 + 2 * k).isEmpty(); k++) {
            Constrained.Term limits = limits(cells.get(2 + 2 * k), Double::parseDouble);
            value = value.between(names.get(k), Double.parseDouble(cells.get(1 + 2 * k)), limits.min(), limits.max());
        }
        return value;
    }

    /** Returns the limits in a cell, as a term with no value. */
    public static Constrained.Term limits(String cell, ToDoubleFunction<String> number) {
        Matcher limit = LIMIT.matcher(SPACES.matcher(cell).replaceAll(" "));
        if (!limit.matches()) {
            throw new NumberFormatException("is not like \"at most 5\", \"at least 5\" or \"between 4 and 5\"");
        }
        String min = limit.group(2) != null ? limit.group(2) : limit.group(3);
        String max = limit.group(1) != null ? limit.group(1) : limit.group(4);
        return new Constrained.Term(
                Double.NaN,
                min == null ? Double.NEGATIVE_INFINITY : number.applyAsDouble(min),
                max == null ? Double.POSITIVE_INFINITY : number.applyAsDouble(max));
    }
}
