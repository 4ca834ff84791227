package org.multimodal.common.internal.table;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.csv.Cells;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Dialect;
import org.multimodal.common.internal.journal.TermCells;
import org.multimodal.common.internal.util.Criteria;
import org.multimodal.common.internal.util.Require;

/** Writes trials as a table with an empty column for their results. */
public final class TrialSheet {

    /** The name of the column of the trials' numbers. */
    public static final String TRIAL = "trial";

    /** A spreadsheet has 16,384 columns. */
    private static final int MOST_RESIDUALS = 16_000;

    private TrialSheet() {}

    /**
     * Returns the text of the table.
     *
     * @param trials the point of each number
     * @param like an earlier result, which gives the columns and the limits
     */
    public static String of(Columns<?> columns, Map<Long, long[]> trials, @Nullable Object like, Optimize direction) {
        Map<String, String> result =
                like == null ? Map.of(ResultColumns.FITNESS, "") : result(Measures.of(like), direction);
        List<String> names = new ArrayList<>(List.of(TRIAL));
        names.addAll(columns.headings());
        result.keySet().forEach(name -> names.add(Cells.guarded(name)));

        StringBuilder text = new StringBuilder();
        Dialect.PLAIN.append(names, text);
        trials.forEach((number, values) -> {
            List<String> cells = new ArrayList<>(List.of(number.toString()));
            IntStream.range(0, values.length)
                    .forEach(i -> cells.add(columns.isIdle(i, values) ? "" : columns.format(i, values[i])));
            cells.addAll(result.values());
            Dialect.PLAIN.append(cells, text);
        });
        // Without a byte order mark, Excel reads letters beyond ASCII in its own code page.
        return (text.chars().allMatch(c -> c < 128) ? "" : "\ufeff") + text;
    }

    /** Returns the name of each column of a result, and what stands there at first. */
    private static Map<String, String> result(Measures like, Optimize direction) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (like.residualCount() > 0) {
            Require.that(
                    like.residualCount() <= MOST_RESIDUALS,
                    "The number of residuals in a table",
                    like.residualCount(),
                    "at most 16,000");
            IntStream.range(0, like.residualCount()).forEach(k -> cells.put(ResultColumns.residual(k), ""));
            return cells;
        }
        like.objectives(direction).forEach(each -> cells.put(ResultColumns.nameOf(each, like), ""));
        for (int k = 0; k < like.terms().size(); k++) {
            String name = like.termNames().get(k);
            cells.put(cells.containsKey(name) ? Criteria.term(k) : name, "");
            cells.put(TermCells.limitName(name, k), TermCells.limit(like.terms().get(k)));
        }
        return cells;
    }
}
