package org.multimodal.common.internal.journal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.csv.Heading;
import org.multimodal.common.internal.csv.Lines;

/**
 * What a journal holds, apart from its rows, and where to go on writing.
 *
 * @param rows their format, or null if the journal has yet to begin
 * @param count their number
 * @param dialect how the file is spelt
 * @param end the offset after the last thing worth keeping
 * @param terminated whether a line ends there
 */
record Contents(@Nullable Rows rows, long count, Dialect dialect, long end, boolean terminated) {
    private static final Contents EMPTY = new Contents(null, 0, Dialect.PLAIN, 0, true);

    /** The user may have put so many lines of their own above the title, and above the names. */
    private static final int MOST_NOTES = 20;

    /** Checks a whole file, and passes on each of its rows with its offset. */
    static Contents read(JournalFile file, Optimize optimize, Columns<?> columns, ObjLongConsumer<Rows.Row> sink)
            throws IOException {
        Lines lines = new Lines(file::read);
        String line = lines.next();
        if (line == null || (!lines.isTerminated() && Header.TITLE.startsWith(line))) {
            return EMPTY;
        }
        int notes = 0;
        for (; line != null && !Header.bare(line).startsWith(Header.TITLE) && notes < MOST_NOTES; line = lines.next()) {
            notes++;
        }
        int version = Header.version(line == null ? "" : Header.bare(line));
        List<String> facts = new ArrayList<>();
        line = readFacts(lines, facts);
        // The header is written with the first batch, so a crash may leave a part of it, and then no evaluation.
        if (notes == 0 && (line == null || !lines.isTerminated())) {
            return EMPTY;
        }
        Header header = Header.parse(version, facts);
        Rows rows = new Rows(header, columns);
        header.requireProblem(optimize, rows.columns().ranges());
        return readRows(lines, rows, heading(line, lines, rows.names()), sink);
    }

    /** Reads a row once more, given its offset and its number. */
    Rows.Row reread(JournalFile file, long offset, long number) {
        try {
            Lines lines = new Lines((from, buffer) -> file.read(offset + from, buffer));
            return requireNonNull(rows)
                    .parse(
                            dialect.pick(requireNonNull(
                                    lines.cellsOfALog(requireNonNull(lines.next()), dialect.separator()))),
                            number);
        } catch (IOException | IllegalArgumentException e) {
            throw new JournalException("cannot be read again", e);
        }
    }

    /** Returns the first line that is none. */
    private static @Nullable String readFacts(Lines lines, List<String> facts) throws IOException {
        String line = lines.next();
        for (; line != null && Header.isFact(line); line = lines.next()) {
            facts.add(Header.bare(line).substring(1).strip());
        }
        return line;
    }

    private static Heading heading(@Nullable String first, Lines lines, List<String> names) throws IOException {
        long number = lines.number();
        List<String> missing =
                first == null ? names : Heading.of(first, lines, names).missing(names);
        String line = first;
        for (int notes = 0; line != null && notes < MOST_NOTES; line = lines.next(), notes++) {
            Heading heading = Heading.of(line, lines, names);
            if (!heading.placesOf(names).contains(-1)) {
                return new Heading(
                        heading.separator(),
                        Objects.requireNonNullElse(lines.cells(line, heading.separator()), heading.cells()));
            }
        }
        throw new JournalException("is damaged in line %s: it lacks the column %s."
                .formatted(number, missing.isEmpty() ? "of a variable" : missing.get(0)));
    }

    private static Contents readRows(Lines lines, Rows rows, Heading heading, ObjLongConsumer<Rows.Row> sink)
            throws IOException {
        boolean plain = heading.cells().size() == rows.names().size()
                && heading.placesOf(rows.names())
                        .equals(IntStream.range(0, heading.cells().size())
                                .boxed()
                                .toList());
        Dialect dialect = new Dialect(
                heading.separator(),
                false,
                lines.lineEnd(),
                lines.charset(),
                plain ? List.of() : heading.placesOf(rows.names()));
        boolean decimalComma = false;
        long count = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            long number = lines.number();
            long start = lines.start();
            List<String> cells = dialect.pick(
                    Objects.requireNonNullElse(lines.cellsOfALog(line, dialect.separator()), List.of("\"")));
            try {
                sink.accept(rows.parse(cells, count + 1), start);
            } catch (IllegalArgumentException e) {
                // A cell too few in a line that has its check is damage, even at the end.
                boolean torn = plain
                        ? rows.isCutShort(cells, count + 1) && !line.matches(".*[hr]\\p{XDigit}{8}\\W*")
                        : !lines.isTerminated() && lines.end() - start < 4L * line.length() + 4;
                if (torn && lines.next() == null) {
                    return new Contents(rows, count, dialect.with(decimalComma), start, true);
                }
                throw new JournalException("%s in line %s: %s."
                        .formatted(
                                e instanceof Rows.Mismatch ? "does not fit the engine" : "is damaged",
                                number,
                                e.getMessage()));
            }
            count++;
            decimalComma |= dialect.separator() != ',' && rows.hasDecimalComma(cells);
        }
        return new Contents(rows, count, dialect.with(decimalComma), lines.end(), lines.isTerminated());
    }
}
