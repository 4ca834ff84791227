package org.multimodal.common.internal.journal;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;

/**
 * The cells that a {@link Constrained} fitness adds to a row: whether it is feasible, and each term's value and limit.
 */
public final class TermCells {
    private static final Pattern LIMIT =
            Pattern.compile("at most ?(.+)|at least ?(.+)|between (.+?) and (.+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    private TermCells() {}

    public static List<String> names(int terms) {
        return terms == 0
                ? List.of()
                : Stream.concat(
                                Stream.of("feasible"),
                                IntStream.rangeClosed(1, terms)
                                        .boxed()
                                        .flatMap(k -> Stream.of("term " + k, "limit " + k)))
                        .toList();
    }

    /** The cells of an evaluation that has failed are empty, and so are those of terms that a diverged one lacks. */
    static List<String> format(@Nullable Number fitness, int terms) {
        List<String> cells = new ArrayList<>();
        if (fitness != null && terms > 0) {
            Measures value = Measures.of(fitness);
            cells.add(value.isFeasible() && !value.hasGivenUp() ? "yes" : "no");
            for (Constrained.Term term : value.terms()) {
                cells.add(Double.toString(term.value()));
                cells.add(limit(term));
            }
        }
        cells.addAll(Collections.nCopies((terms == 0 ? 0 : 1 + 2 * terms) - cells.size(), ""));
        return cells;
    }

    public static String limit(Constrained.Term term) {
        return term.min() == Double.NEGATIVE_INFINITY
                ? "at most " + term.max()
                : term.max() == Double.POSITIVE_INFINITY
                        ? "at least " + term.min()
                        : "between " + term.min() + " and " + term.max();
    }

    /** Reads a value and a limit for each term. Throws {@link NumberFormatException} if a cell is neither. */
    public static Constrained parse(Optimize optimize, double objective, List<String> cells) {
        Constrained value = Terms.without(optimize, objective);
        for (int k = 0; k < cells.size() && !cells.get(k).isEmpty(); k += 2) {
            Constrained.Term limits = limits(cells.get(k + 1), Double::parseDouble);
            value = value.between(Double.parseDouble(cells.get(k)), limits.min(), limits.max());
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
