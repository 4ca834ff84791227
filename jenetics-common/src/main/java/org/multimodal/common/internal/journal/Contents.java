package org.multimodal.common.internal.journal;

import io.jenetics.Optimize;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.variables.Scale;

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

    /** Checks a whole file, and passes on each of its rows. */
    static Contents read(JournalFile file, Optimize optimize, Columns<?> columns, Consumer<Rows.Row> sink)
            throws IOException {
        Lines lines = new Lines(file);
        String title = lines.next();
        // Some programs announce their separator to a spreadsheet.
        title = title != null && title.startsWith("sep=") ? lines.next() : title;
        if (title == null || (!lines.isTerminated() && Header.TITLE.startsWith(title))) {
            return EMPTY;
        }
        if (title.replace("\0", "").contains(Header.TITLE) && title.indexOf('\0') >= 0) {
            throw new JournalException("was saved as UTF-16 or UTF-32. Save it as CSV in UTF-8.");
        }
        int version = Header.version(Dialect.bare(title));
        List<String> facts = new ArrayList<>();
        String line = lines.next();
        for (; line != null && Dialect.bare(line).startsWith("#"); line = lines.next()) {
            facts.add(Dialect.bare(line).substring(1).strip());
        }
        // The header is written with the first batch, so a crash may leave a part of it, and then no evaluation.
        if (line == null || !lines.isTerminated()) {
            return EMPTY;
        }
        Header header = Header.parse(version, facts);
        header.requireProblem(optimize, columns.ranges());
        return readRows(
                lines, new Rows(header, columns), dialect(line, lines, new Rows(header, columns)), sink, file.length());
    }

    private static Dialect dialect(String names, Lines lines, Rows rows) {
        Dialect dialect = new Dialect(Dialect.separatorOf(names), false, lines.lineEnd());
        if (!keys(dialect.split(names)).equals(keys(rows.names()))) {
            throw new JournalException(
                    "is damaged in line %s: the columns must be evaluation, fitness, %s to %s and check."
                            .formatted(
                                    lines.number(),
                                    rows.names().get(2),
                                    rows.names().get(rows.columns().count() + 1)));
        }
        return dialect;
    }

    private static List<String> keys(List<String> names) {
        return names.stream().map(Scale::key).toList();
    }

    private static Contents readRows(Lines lines, Rows rows, Dialect named, Consumer<Rows.Row> sink, long length)
            throws IOException {
        Dialect dialect = named;
        long count = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            long number = lines.number();
            long start = lines.start();
            // A power cut may leave zeros where the end of the file should be.
            List<String> cells = dialect.split(line.replace("\0", ""));
            // A cell too few in a line that has its check is damage, even at the end.
            if (rows.isCutShort(cells, count + 1)
                    && !line.matches(".*[hr]\\p{XDigit}{8}\\W*")
                    && lines.next() == null) {
                return new Contents(rows, count, dialect, start, true);
            }
            try {
                sink.accept(rows.parse(cells, ++count));
            } catch (IllegalArgumentException e) {
                throw new JournalException("is damaged in line %s: %s.".formatted(number, e.getMessage()));
            }
            if (!dialect.decimalComma() && dialect.separator() != ',' && line.indexOf(',') >= 0) {
                dialect = new Dialect(dialect.separator(), true, dialect.lineEnd());
            }
        }
        return new Contents(rows, count, dialect, length, lines.isTerminated());
    }
}
