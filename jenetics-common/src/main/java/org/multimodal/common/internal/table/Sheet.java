package org.multimodal.common.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jenetics.Optimize;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    private final List<Integer> variables;
    private final ResultColumns results;

    /** The names of a journal's objectives, if it has given them. */
    private final List<String> objectives = new ArrayList<>();

    /** That of the journal's format, or 0 for any other table. */
    private int version;

    /** Whether it is the journal of a study, of whose rows only some are results. */
    private boolean ofAStudy;

    /** The variables, spelt as that version has them. */
    private Columns<?> columns;

    /** The fitness is a value like the results, if one is known. */
    Sheet(Lines lines, Columns<?> latest, Optimize direction, @Nullable Object like) throws IOException {
        this.lines = lines;
        this.columns = latest;
        this.heading = find();
        List<String> names = names();
        // A journal's own columns come first, and a variable may have the name of one.
        List<String> wanted = Stream.concat(
                        version > 0
                                ? Stream.concat(
                                        Stream.of("evaluation"),
                                        objectives.isEmpty() ? Stream.of(ResultColumns.FITNESS) : objectives.stream())
                                : Stream.empty(),
                        names.stream())
                .toList();
        this.variables = heading.placesOf(wanted).subList(wanted.size() - names.size(), wanted.size());
        if (version == 0 || variables.contains(-1)) {
            requireOnce(Stream.concat(names.stream(), Stream.of(ResultColumns.FITNESS))
                    .toList());
        }
        this.results = new ResultColumns(this, direction, like);
    }

    /** Returns the first column with a name that is no variable's, or -1. */
    int placeOf(String name) {
        return heading.placesOf(name).stream()
                .filter(place -> !variables.contains(place))
                .findFirst()
                .orElse(-1);
    }

    private List<String> names() {
        return version > 0 ? columns.headings() : columns.names();
    }

    private Heading find() throws IOException {
        List<String> names = names();
        List<String> missing = names;
        String nearest = "";
        int notes = 0;
        for (String line = lines.next(); line != null && notes < MOST_NOTES; line = lines.next()) {
            String bare = Header.bare(line);
            if (bare.startsWith(Header.TITLE)) {
                version = Header.version(bare);
                columns = columns.inVersion(version);
                names = names();
            }
            noteAFact(bare);
            notes += bare.startsWith("#") ? 0 : 1;
            Heading found = Heading.of(line, lines, names);
            List<String> lacking = version > 0 && bare.startsWith("# ") ? names : found.missing(names);
            if (lacking.isEmpty()) {
                return new Heading(found.separator(), requireClosed(lines.cells(line, found.separator())));
            }
            if (lacking.size() < missing.size()) {
                missing = lacking;
                nearest = " in line " + lines.number();
            }
        }
        throw new IllegalArgumentException("has no column named \"%s\"%s. Its heading must name each variable: %s%s."
                .formatted(
                        missing.get(0),
                        nearest,
                        String.join(", ", names.subList(0, Math.min(8, names.size()))),
                        names.size() > 8 ? " and so on" : ""));
    }

    /** Takes in a line that may belong to a journal's header. */
    private void noteAFact(String line) {
        ofAStudy |= line.startsWith("# jenetics-multimodal study ");
        if (version > 0 && line.contains(" index among ")) {
            columns.ranges()
                    .forEach(range -> Header.requireSameItems(line.substring(1).strip(), range));
        }
        if (version > 0 && line.matches("# objective \\d+ m\\w+ [\\w.*+%-]+")) {
            objectives.add(URLDecoder.decode(line.substring(line.lastIndexOf(' ') + 1), UTF_8));
        }
    }

    private void requireOnce(List<String> names) {
        for (String name : names) {
            List<Integer> places = heading.placesOf(name);
            if (places.size() > 1) {
                throw fault(places.get(1), "repeats the name of column " + (places.get(0) + 1));
            }
        }
        if (variables.contains(-1)) {
            throw new IllegalArgumentException("lacks the column of a variable in line " + lines.number() + ".");
        }
        if (names.contains("x1")
                && !names.contains("x0")
                && !heading.placesOf("x0").isEmpty()) {
            throw fault(heading.placesOf("x0").get(0), "may be the first variable, but those are counted from x1");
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
                    version > 0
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
            if (!isNote
                    && !isTorn(cells)
                    && (!ofAStudy || cells.get(0).matches("told|known"))
                    && !cells.equals(heading.cells())
                    && used().anyMatch(place -> !cell(cells, place).isEmpty())) {
                return cells;
            }
        }
        return null;
    }

    /** Tells whether a row of a journal has only a part of its result in the column "fitness". */
    boolean hidesItsClass(List<String> cells) {
        return ofAStudy
                ? !cell(cells, placeOf("class")).matches("|fitness Double")
                : version > 0 && placeOf("packed residuals 1") >= 0;
    }

    /** A journal may end in a row that a crash has cut short. */
    private boolean isTorn(List<String> cells) {
        return version > 0
                && !lines.isTerminated()
                && placeOf("check") >= 0
                && cell(cells, placeOf("check")).length() < 9;
    }

    /**
     * Without a column of results all rows are guesses, which must not happen just because that has another name.
     * Returns the fault if a row may have such a one.
     */
    Optional<IllegalArgumentException> strayResult(List<String> cells, Numerals numerals) {
        return IntStream.range(0, results.exist() ? 0 : cells.size())
                .filter(place -> numerals.isNumber(cells.get(place))
                        && !variables.contains(place)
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
            if (!(columns.get(i) instanceof Column.Choice choice
                    && choice.options().has(cell))) {
                numerals.note(cell);
            }
        }
        results.places().forEach(place -> numerals.note(cell(cells, place)));
    }

    private Stream<Integer> used() {
        return Stream.concat(variables.stream(), results.places());
    }

    List<Integer> variables() {
        return variables;
    }

    ResultColumns results() {
        return results;
    }

    char separator() {
        return heading.separator();
    }

    Columns<?> columns() {
        return columns;
    }

    long line() {
        return lines.number();
    }
}
