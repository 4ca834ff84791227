package org.multimodal.common.internal.table;

import io.jenetics.Optimize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.csv.Heading;
import org.multimodal.common.internal.csv.Lines;
import org.multimodal.common.internal.journal.Column;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Header;
import org.multimodal.common.internal.variables.Scale;

/**
 * The rows of a file, and which of its columns hold what. It throws {@link IllegalArgumentException} for what it cannot
 * read.
 */
final class Sheet {
    /** So many lines may stand above the heading, besides those that begin with "#". */
    private static final int MOST_NOTES = 100;

    /** Columns that only count the rows. */
    private static final Pattern INDEX =
            Pattern.compile("|unnamed\\d*|index|id|no|nr|number|row|run|trial|experiment|evaluation");

    private final Lines lines;
    private final Heading heading;
    private final Preamble preamble;

    /** The columns whose meaning is settled. Several may have one name, and are then claimed from left to right. */
    private final BitSet claimed = new BitSet();

    private final int trials;
    private final List<Integer> variables;
    private final ResultColumns results;

    /** The rows that were passed over since they hold only a user's notes. They are kept for a table of trials. */
    private final List<List<String>> notes = new ArrayList<>();

    /**
     * Reads up to the heading.
     *
     * @param like a value like the results, if one is known
     * @param ofTrials whether the table must have columns for the trials' numbers and their results
     */
    Sheet(Lines lines, Columns<?> latest, Optimize direction, @Nullable Object like, boolean ofTrials)
            throws IOException {
        this.lines = lines;
        this.preamble = new Preamble(latest);
        this.heading = find();
        String trial = new ColumnNames(latest.names()).trial();
        this.trials = ofTrials ? claim(trial, ColumnNames.TRIAL) : -1;
        List<String> leading = preamble.leadingColumns();
        List<Integer> places = leading.stream().map(this::claim).toList();
        this.variables = preamble.names().stream().map(this::claim).toList();
        // A journal's results stand before its variables, and are claimed again below.
        places.stream().skip(1).filter(place -> place >= 0).forEach(claimed::clear);
        ResultColumns wanted = new ResultColumns(this, direction, preamble.isOfAStudy() ? null : like);
        // The table may be older than the first result, which has shown several objectives.
        this.results = ofTrials && !wanted.exist() ? new ResultColumns(this, direction, null) : wanted;
        if (!preamble.isOfAJournal() || variables.contains(-1)) {
            requireOnce();
        }
        if (ofTrials && (trials < 0 || !results.exist())) {
            throw new IllegalArgumentException(
                    "needs the columns \"%s\" and \"%s\".".formatted(trial, wanted.firstName())
                            + (like == null ? " Others can be read once tell(..) has shown the fitness." : ""));
        }
    }

    /** Returns the first column with a name that has not been claimed, or -1. */
    int placeOf(String name) {
        return heading.placesOf(name).stream()
                .filter(place -> !claimed.get(place))
                .findFirst()
                .orElse(-1);
    }

    /** Takes that column for the first of some names which has one, and returns it, or -1. */
    int claim(String... names) {
        OptionalInt found = Stream.of(names)
                .mapToInt(this::placeOf)
                .filter(place -> place >= 0)
                .findFirst();
        found.ifPresent(claimed::set);
        return found.orElse(-1);
    }

    private Heading find() throws IOException {
        List<String> names = preamble.names();
        List<String> missing = names;
        String nearest = "";
        int above = 0;
        for (String line = lines.next(); line != null && above < MOST_NOTES; line = lines.next()) {
            String bare = Header.bare(line);
            above += bare.startsWith("#") ? 0 : 1;
            Heading found = Heading.of(line, lines, names);
            List<String> lacking =
                    bare.startsWith("# jenetics-multimodal ") || (preamble.isOfAJournal() && bare.startsWith("# "))
                            ? names
                            : found.missing(names);
            if (lacking.isEmpty()) {
                return new Heading(found.separator(), requireClosed(lines.cells(line, found.separator())));
            }
            if (lacking.size() < missing.size()) {
                missing = lacking;
                nearest = " in line " + lines.number();
            }
            preamble.add(line);
            names = preamble.names();
        }
        throw new IllegalArgumentException("has no column named \"%s\"%s. Its heading must name each variable: %s%s."
                .formatted(
                        missing.get(0),
                        nearest,
                        String.join(", ", names.subList(0, Math.min(8, names.size()))),
                        names.size() > 8 ? " and so on" : ""));
    }

    private void requireOnce() {
        List<String> names = preamble.names();
        for (String name :
                Stream.concat(names.stream(), Stream.of(ResultColumns.FITNESS)).toList()) {
            List<Integer> places = heading.placesOf(name);
            if (places.size() > 1 && placeOf(name) >= 0) {
                throw fault(places.get(places.size() - 1), "repeats the name of column " + (places.get(0) + 1));
            }
        }
        if (variables.contains(-1)) {
            throw new IllegalArgumentException("lacks the column of a variable in line " + lines.number() + ".");
        }
        if (names.contains("x1") && placeOf("x0") >= 0) {
            throw fault(placeOf("x0"), "may be the first variable, but those are counted from x1");
        }
    }

    private List<String> requireClosed(@Nullable List<String> cells) {
        if (cells == null) {
            throw new IllegalArgumentException("has a quote in line " + lines.number() + " that is never closed.");
        }
        return cells;
    }

    /** Returns the cells of the next row that says anything of the variables or the fitness, or null at the end. */
    @Nullable
    List<String> next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = requireClosed(
                    preamble.isOfAJournal()
                            ? lines.cellsOfALog(line, heading.separator())
                            : lines.cells(line.replace("\0", ""), heading.separator()));
            if (cells.stream().skip(heading.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new IllegalArgumentException("has %d cells in line %d, but names only %d columns."
                                .formatted(
                                        cells.size(),
                                        lines.number(),
                                        heading.cells().size())
                        + " Name each column, and quote a cell that holds the separator, as a decimal comma may.");
            }
            boolean isNote =
                    cells.get(0).startsWith("#") && cells.stream().skip(1).allMatch(String::isEmpty);
            if (isTorn(cells) || cells.equals(heading.cells())) {
                continue;
            }
            if (!isNote
                    && (preamble.isOfAStudy()
                            || used().anyMatch(place -> !cell(cells, place).isEmpty()))) {
                return cells;
            }
            if (trials >= 0) {
                notes.add(cells);
            }
        }
        return null;
    }

    /** Tells whether it is the journal of a fit, which has only a part of each result in the column "fitness". */
    boolean hidesItsClass() {
        return preamble.isOfAJournal() && placeOf("packed residuals 1") >= 0;
    }

    /** A journal may end in a row that a crash has cut short. */
    private boolean isTorn(List<String> cells) {
        List<Integer> checks = heading.placesOf("check");
        return preamble.isOfAJournal()
                && !lines.isTerminated()
                && !checks.isEmpty()
                && cell(cells, checks.get(checks.size() - 1)).length() < 9;
    }

    /**
     * Without a column of results all rows are guesses, which must not happen just because that has another name.
     * Returns the fault if a row may have such a one.
     */
    Optional<IllegalArgumentException> strayResult(List<String> cells, Numerals numerals) {
        return IntStream.range(0, results.exist() ? 0 : cells.size())
                .filter(place -> numerals.isNumber(cells.get(place))
                        && !claimed.get(place)
                        && !INDEX.matcher(Scale.key(heading.cells().get(place))).matches())
                .mapToObj(place -> fault(
                        place,
                        "holds a number, and no column is named \"" + results.firstName()
                                + "\". Give the results that name,"
                                + " or add an empty column of that name to take the rows as guesses"))
                .findFirst();
    }

    static String cell(List<String> cells, int place) {
        return place >= 0 && place < cells.size() ? cells.get(place) : "";
    }

    /** Reads a cell, and names its place if that fails. */
    <T> T read(List<String> cells, int place, Function<String, T> reader) {
        String cell = cell(cells, place);
        try {
            return reader.apply(cell);
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw fault(place, (cell.isEmpty() ? "" : "holds " + quote(cell) + ", which ") + e.getMessage());
        }
    }

    /** Says what a row holds in a column. */
    String describe(List<String> cells, int place) {
        return heading.cells().get(place) + " is " + quote(cell(cells, place));
    }

    private static String quote(String cell) {
        return '"' + cell.substring(0, Math.min(40, cell.length())) + '"';
    }

    private IllegalArgumentException fault(int place, String cause) {
        return new IllegalArgumentException("cannot be read in line %d: column %d (%s) %s."
                .formatted(lines.number(), place + 1, heading.cells().get(place), cause));
    }

    /** Learns the decimal mark from a row. An option such as "1.5" is spelt the same whatever that is. */
    void note(List<String> cells, Numerals numerals) {
        for (int i = 0; i < variables.size(); i++) {
            String cell = cell(cells, variables.get(i));
            if (!(columns().get(i) instanceof Column.Choice choice
                    && choice.options().has(cell))) {
                numerals.note(cell, trials >= 0);
            }
        }
        results.places().forEach(place -> numerals.note(cell(cells, place), false));
    }

    private Stream<Integer> used() {
        return Stream.concat(variables.stream(), results.places());
    }

    /** Returns the column of the trials' numbers, or -1 if that was not asked for. */
    int trials() {
        return trials;
    }

    List<Integer> variables() {
        return variables;
    }

    ResultColumns results() {
        return results;
    }

    Heading heading() {
        return heading;
    }

    Preamble preamble() {
        return preamble;
    }

    List<List<String>> notes() {
        return notes;
    }

    Columns<?> columns() {
        return preamble.columns();
    }

    long line() {
        return lines.number();
    }
}
