package org.multimodal.common.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jenetics.Optimize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.csv.Separator;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Dialect;
import org.multimodal.common.internal.journal.TermCells;
import org.multimodal.common.internal.util.AtomicFile;
import org.multimodal.common.internal.util.Require;

/** Writes trials as a table with empty columns for their results, and with what a user has typed into an older one. */
public final class TrialSheet {

    /** A spreadsheet has 16,384 columns. */
    private static final int MOST_RESIDUALS = 16_000;

    private final Columns<?> columns;
    private final ColumnNames unique;

    /** The name of each column, and what stands there at first. */
    private final List<String> names = new ArrayList<>();

    private final List<String> blank = new ArrayList<>();

    /** The older table's place for each column, or -1. */
    private final List<Integer> places = new ArrayList<>();

    private final List<String> above = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();
    private List<List<String>> notes = List.of();
    private char separator = ',';

    /** The fitness is an earlier result, which gives the columns and the limits. */
    public TrialSheet(Columns<?> columns, @Nullable Object like, Optimize direction) {
        this.columns = columns;
        this.unique = new ColumnNames(columns.names());
        addColumn(unique.trial(), "");
        columns.names().forEach(name -> addColumn(name, ""));
        addResultColumns(Measures.of(like == null ? (Object) 0.0 : like), direction);
    }

    private void addColumn(String name, String cell) {
        names.add(Spelling.name(name));
        blank.add(cell);
    }

    private void addResultColumns(Measures like, Optimize direction) {
        if (like.residualCount() > 0) {
            Require.that(
                    like.residualCount() <= MOST_RESIDUALS,
                    "The number of residuals in a table",
                    like.residualCount(),
                    "at most 16,000");
            IntStream.range(0, like.residualCount()).forEach(k -> addColumn(ResultColumns.residual(k), ""));
            return;
        }
        like.objectives(direction).forEach(each -> addColumn(unique.next(ResultColumns.nameOf(each, like)), ""));
        for (int k = 0; k < like.terms().size(); k++) {
            String name = like.termNames().get(k);
            addColumn(unique.next(name), "");
            addColumn(
                    unique.next(TermCells.limitName(name, k)),
                    Spelling.padded(TermCells.limit(like.terms().get(k))));
        }
    }

    /** Takes over the notes of an older table, and those of its columns in which they or some rows have anything. */
    public void continueFrom(TrialTable<?> older, List<List<String>> kept) {
        Sheet sheet = older.sheet();
        sheet.preamble().lines().stream()
                .filter(line -> !Separator.bare(line).matches("(?i)sep=.?"))
                .forEach(above::add);
        notes = sheet.notes();
        places.add(sheet.trials());
        places.addAll(sheet.variables());
        List<String> results = names.subList(places.size(), names.size());
        List<Integer> found = sheet.results().places().toList();
        // The first result may have brought other columns.
        places.addAll(found.size() == results.size() ? found : sheet.heading().placesOf(results));
        List<List<String>> typed = Stream.concat(kept.stream(), notes.stream()).toList();
        for (int place = 0; place < sheet.heading().cells().size(); place++) {
            if (!places.contains(place) && isFilled(place, typed)) {
                places.add(place);
                addColumn(sheet.heading().cells().get(place), "");
            }
        }
        // The separator may be all that shows whether a comma in such a row is a decimal one.
        separator = typed.isEmpty() ? ',' : sheet.heading().separator();
    }

    private static boolean isFilled(int place, List<List<String>> rows) {
        return rows.stream().anyMatch(cells -> !Sheet.cell(cells, place).isEmpty());
    }

    /** Adds a trial that nobody has touched. */
    public void add(long number, long[] point) {
        List<String> cells = new ArrayList<>(blank);
        cells.set(0, Long.toString(number));
        rows.add(withSettings(cells, point));
    }

    /** Adds a row of the older table. Its settings are spelt anew, if they make a valid point. */
    public void keep(List<String> older, long @Nullable [] point) {
        List<String> cells = moved(older);
        IntStream.range(0, cells.size()).filter(k -> cells.get(k).isEmpty()).forEach(k -> cells.set(k, blank.get(k)));
        rows.add(point == null ? cells : withSettings(cells, point));
    }

    private List<String> moved(List<String> older) {
        return new ArrayList<>(
                places.stream().map(place -> Sheet.cell(older, place)).toList());
    }

    private List<String> withSettings(List<String> cells, long[] point) {
        IntStream.range(0, point.length)
                .filter(i -> !columns.isIdle(i, point))
                .forEach(i -> cells.set(1 + i, Spelling.of(columns.get(i), point[i])));
        return cells;
    }

    public void write(Path file) throws IOException {
        Dialect dialect = new Dialect(separator, false, "\n", UTF_8, List.of());
        StringBuilder text = new StringBuilder();
        above.forEach(line -> text.append(line).append('\n'));
        Stream.of(Stream.of(names), rows.stream(), notes.stream().map(this::moved))
                .flatMap(part -> part)
                .forEach(cells -> dialect.append(cells, text));
        // Without a byte order mark, Excel reads letters beyond ASCII in its own code page.
        AtomicFile.write(file, ((text.chars().allMatch(c -> c < 128) ? "" : "\ufeff") + text).getBytes(UTF_8));
    }
}
