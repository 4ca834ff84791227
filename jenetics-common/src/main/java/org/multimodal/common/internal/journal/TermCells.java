package org.multimodal.common.internal.journal;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;

/**
 * The cells that a {@link Constrained} fitness adds to a row: whether it is feasible, and each term's value and limit.
 */
final class TermCells {
    private static final Pattern LIMIT =
            Pattern.compile("at most (\\S+)|at least (\\S+)|between (\\S+) and (\\S+)", Pattern.CASE_INSENSITIVE);

    private TermCells() {}

    static int count(Object fitness) {
        return fitness instanceof Constrained value ? value.terms().size() : 0;
    }

    static List<String> names(int terms) {
        return terms == 0
                ? List.of()
                : Stream.concat(
                                Stream.of("feasible"),
                                IntStream.rangeClosed(1, terms)
                                        .boxed()
                                        .flatMap(k -> Stream.of("term " + k, "limit " + k)))
                        .toList();
    }

    /** The cells of an evaluation that has failed are empty. */
    static List<String> format(@Nullable Number fitness, int terms) {
        if (!(fitness instanceof Constrained value) || terms == 0) {
            return Collections.nCopies(names(terms).size(), "");
        }
        List<String> cells = new ArrayList<>(List.of(value.isFeasible() ? "yes" : "no"));
        for (Constrained.Term term : value.terms()) {
            cells.add(Double.toString(term.value()));
            cells.add(
                    term.min() == Double.NEGATIVE_INFINITY
                            ? "at most " + term.max()
                            : term.max() == Double.POSITIVE_INFINITY
                                    ? "at least " + term.min()
                                    : "between " + term.min() + " and " + term.max());
        }
        return cells;
    }

    /** Reads a value and a limit for each term. Throws {@link NumberFormatException} with the cell that is neither. */
    static Constrained parse(Optimize optimize, double objective, List<String> cells) {
        Constrained value =
                optimize == Optimize.MINIMUM ? Constrained.minimize(objective) : Constrained.maximize(objective);
        for (int k = 0; k < cells.size(); k += 2) {
            Matcher limit = LIMIT.matcher(cells.get(k + 1));
            if (!limit.matches()) {
                throw new NumberFormatException(cells.get(k + 1));
            }
            value = value.between(
                    Double.parseDouble(cells.get(k)),
                    side(limit, 2, 3, Double.NEGATIVE_INFINITY),
                    side(limit, 1, 4, Double.POSITIVE_INFINITY));
        }
        return value;
    }

    private static double side(Matcher limit, int alone, int ofTwo, double open) {
        String text = limit.group(alone) != null ? limit.group(alone) : limit.group(ofTwo);
        return text == null ? open : Double.parseDouble(text);
    }
}
