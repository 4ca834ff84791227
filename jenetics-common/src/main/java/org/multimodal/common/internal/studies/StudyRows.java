package org.multimodal.common.internal.studies;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.internal.csv.Cells;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.FitnessType;
import org.multimodal.common.internal.journal.TermCells;
import org.multimodal.common.internal.util.Numbers;

/** An event of a study as cells: its kind, its number, its result, its variables, and a check of their text. */
record StudyRows(Columns<?> columns, Optimize optimize) {

    private static final String FAILED = "failed";
    private static final String BETWEEN_TERMS = " / ";

    List<String> names() {
        return Stream.of(List.of("event", "number", "fitness"), columns.headings(), List.of("class", "terms", "check"))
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
        cells.add(
                fitness != null
                        ? Numbers.isPlain(fitness)
                                ? fitness.toString()
                                : Double.toString(Measures.of(fitness).objective())
                        : event.kind() == StudyEvent.Kind.TOLD ? FAILED : "");
        for (int i = 0; i < columns.count(); i++) {
            cells.add(
                    event.values().length == 0 || columns.isIdle(i, event.values())
                            ? ""
                            : columns.format(i, event.values()[i]));
        }
        cells.add(fitness == null ? "" : FitnessType.of(fitness).toString());
        cells.add(
                fitness == null
                        ? ""
                        : Measures.of(fitness).terms().stream()
                                .map(term -> term.value() + BETWEEN_TERMS + TermCells.limit(term))
                                .collect(Collectors.joining(BETWEEN_TERMS)));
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
        long[] values = settings.stream().allMatch(String::isEmpty)
                ? new long[0]
                : columns.canonical(IntStream.range(0, n)
                        .mapToLong(i -> settings.get(i).isEmpty() ? 0 : columns.parse(i, settings.get(i)))
                        .toArray());
        FitnessType type = FitnessType.named(cells.get(3 + n)).orElse(null);
        Number fitness = type == null ? null : type.parse(cells.get(2));
        if (fitness != null && type == FitnessType.CONSTRAINED) {
            fitness = TermCells.parse(
                    optimize, fitness.doubleValue(), List.of(cells.get(4 + n).split(BETWEEN_TERMS, -1)));
        }
        return new StudyEvent(
                StudyEvent.Kind.valueOf(cells.get(0).toUpperCase(Locale.ROOT)),
                Long.parseLong(cells.get(1)),
                values,
                fitness);
    }
}
