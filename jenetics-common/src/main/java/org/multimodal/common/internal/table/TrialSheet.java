package org.multimodal.common.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Dialect;
import org.multimodal.common.internal.journal.TermCells;

/** Writes trials as a table with an empty column for their results. */
public final class TrialSheet {

    /** The name of the column of the trials' numbers. */
    public static final String TRIAL = "trial";

    private TrialSheet() {}

    /**
     * Returns the text of the table.
     *
     * @param trials the point of each number
     * @param terms those of an earlier result, whose limits are filled in
     */
    public static String of(Columns<?> columns, Map<Long, long[]> trials, List<Constrained.Term> terms) {
        List<String> names = new ArrayList<>(List.of(TRIAL));
        names.addAll(columns.headings());
        names.add("fitness");
        TermCells.names(terms.size()).stream().skip(1).forEach(names::add);

        StringBuilder text = new StringBuilder();
        Dialect.PLAIN.append(names, text);
        trials.forEach((number, values) -> {
            List<String> cells = new ArrayList<>(List.of(number.toString()));
            IntStream.range(0, values.length)
                    .forEach(i -> cells.add(columns.isIdle(i, values) ? "" : columns.format(i, values[i])));
            cells.add("");
            terms.forEach(term -> cells.addAll(List.of("", TermCells.limit(term))));
            Dialect.PLAIN.append(cells, text);
        });
        // Without a byte order mark, Excel reads letters beyond ASCII in its own code page.
        return (text.chars().allMatch(c -> c < 128) ? "" : "\ufeff") + text;
    }
}
