package org.multimodal.common.internal.studies;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.internal.csv.Cells;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Defaults;
import org.multimodal.common.internal.journal.FitnessCells;

/** An event of a study as cells: its kind, its number, its result, its variables, and a check of their text. */
record StudyRows(Columns<?> columns, Optimize optimize) {

    private static final String FAILED = "failed";
    private static final String BETWEEN = " / ";

    List<String> names() {
        return Stream.of(
                        List.of("event", "number", "fitness"), columns.headings(), List.of("class", "details", "check"))
                .flatMap(List::stream)
                .toList();
    }

    /** The check covers the row's place, so that rows which were sorted or removed are noticed. */
    private static String check(List<String> cells, long place) {
        return "h" + HexFormat.of().toHexDigits((int) Cells.crc(place + "," + String.join(",", cells)));
    }

    List<String> format(StudyEvent event, long place) {
        Object fitness = event.fitness();
        List<String> cells =
                new ArrayList<>(List.of(event.kind().name().toLowerCase(Locale.ROOT), Long.toString(event.number())));
        FitnessCells kind = fitness == null ? null : FitnessCells.of(fitness, optimize);
        List<String> result = kind != null
                ? kind.format(requireNonNull(fitness))
                : List.of(event.kind().hasAResult() ? FAILED : "");
        cells.add(result.get(0));
        for (int i = 0; i < columns.count(); i++) {
            cells.add(
                    event.values().length == 0 || columns.isIdle(i, event.values())
                            ? ""
                            : columns.format(i, event.values()[i]));
        }
        cells.add(kind == null ? "" : String.join(BETWEEN, kind.facts()));
        cells.add(String.join(BETWEEN, result.subList(1, result.size())));
        cells.add(check(cells, place));
        return cells;
    }

    boolean isIntact(List<String> cells, long place) {
        return cells.size() == columns.count() + 6
                && cells.get(cells.size() - 1).equals(check(cells.subList(0, cells.size() - 1), place));
    }

    /** Reads an intact row. Throws {@link IllegalArgumentException} if it does not fit the variables. */
    StudyEvent parse(List<String> cells) {
        int n = columns.count();
        List<String> settings = cells.subList(3, 3 + n);
        long[] values = settings.stream().allMatch(String::isEmpty) ? new long[0] : values(settings);
        List<String> result = new ArrayList<>(List.of(cells.get(2)));
        result.addAll(List.of(cells.get(4 + n).split(BETWEEN, -1)));
        Object fitness = cells.get(3 + n).isEmpty()
                ? null
                : FitnessCells.parse(List.of(cells.get(3 + n).split(BETWEEN, -1)), optimize)
                        .parse(result);
        return new StudyEvent(
                StudyEvent.Kind.valueOf(cells.get(0).toUpperCase(Locale.ROOT)),
                Long.parseLong(cells.get(1)),
                values,
                fitness);
    }

    /** The header does not show a condition's options, so those may have changed since the row was written. */
    private long[] values(List<String> settings) {
        long[] values = IntStream.range(0, settings.size())
                .mapToLong(i ->
                        settings.get(i).isEmpty() ? Defaults.of(columns.get(i)) : columns.parse(i, settings.get(i)))
                .toArray();
        for (int i = 0; i < values.length; i++) {
            if (columns.isIdle(i, values) && values[i] != Defaults.of(columns.get(i))) {
                throw new IllegalArgumentException(("%s was %s, but its condition now makes it idle."
                                + " Restore the condition, or give this file to startFrom(..) and start a new journal")
                        .formatted(columns.names().get(i), settings.get(i)));
            }
        }
        return values;
    }
}
