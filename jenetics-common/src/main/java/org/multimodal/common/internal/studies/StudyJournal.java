package org.multimodal.common.internal.studies;

import io.jenetics.Optimize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.multimodal.common.internal.csv.CsvException;
import org.multimodal.common.internal.csv.Lines;
import org.multimodal.common.internal.csv.Separator;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Dialect;
import org.multimodal.common.internal.journal.FitnessType;
import org.multimodal.common.internal.journal.Header;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.journal.JournalFile;

/** The file of a study's events. It is locked while it is open, and what {@link #append} has taken is on the disk. */
public final class StudyJournal {

    private static final String TITLE = "# jenetics-multimodal study version ";

    private final JournalFile file;
    private final StudyRows rows;
    private final List<StudyEvent> events = new ArrayList<>();
    private long seed;
    private long count;

    /** The offset after the last thing worth keeping, and whether a line ends there. */
    private long end;

    private boolean terminated = true;

    /** Locks and reads a file, or begins it with a seed. Throws {@link JournalException} if it cannot be used. */
    public StudyJournal(Path path, Columns<?> columns, Optimize optimize, long seed) {
        this.rows = new StudyRows(columns, optimize);
        this.seed = seed;
        try {
            this.file = new JournalFile(path);
            open();
        } catch (CsvException e) {
            throw new JournalException(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new JournalException("cannot be used", e);
        }
    }

    private void open() throws IOException {
        file.hold();
        try {
            Lines lines = new Lines(file::read);
            if (readHeader(lines)) {
                readEvents(lines);
            } else {
                writeHeader();
            }
        } catch (IOException | RuntimeException e) {
            file.release();
            throw e;
        }
    }

    /** Tells whether the file has a whole header. A crash may have left a part of one, and then no event. */
    private boolean readHeader(Lines lines) throws IOException {
        String line = lines.next();
        if (line == null || (!lines.isTerminated() && (TITLE + Header.VERSION).startsWith(line))) {
            return false;
        }
        requireTitle(Header.bare(line));
        List<String> facts = new ArrayList<>();
        for (line = lines.next(); line != null && Header.isFact(line); line = lines.next()) {
            facts.add(Header.bare(line).substring(1).strip());
        }
        if (line == null || !lines.isTerminated()) {
            return false;
        }
        // Each result names its own class, since the header is older than the first.
        facts.add(Math.min(2, facts.size()), "fitness " + FitnessType.DOUBLE);
        Header header = Header.parse(Header.VERSION, facts);
        header.requireProblem(rows.optimize(), rows.columns().ranges());
        if (!Objects.equals(Separator.split(heading(), ','), lines.cells(line, ','))) {
            throw new JournalException("has other columns than " + String.join(", ", rows.names())
                    + ", so a variable was renamed or a spreadsheet has saved it.");
        }
        seed = header.seed();
        end = lines.end();
        return true;
    }

    private static void requireTitle(String title) {
        if (!title.startsWith(TITLE)) {
            throw new JournalException("is not that of a study: it must begin with \"" + TITLE + Header.VERSION + "\"."
                    + " To go on from a run or a table, use startFrom(file).");
        }
        if (!title.equals(TITLE + Header.VERSION)) {
            throw new JournalException("has format version %s, which this release cannot read. Use a newer release."
                    .formatted(title.substring(TITLE.length())));
        }
    }

    private void writeHeader() throws IOException {
        StringBuilder text = new StringBuilder(TITLE + Header.VERSION + "\n");
        Stream.concat(
                        Stream.of(
                                "seed " + seed,
                                "direction " + rows.optimize().name().toLowerCase(Locale.ROOT)),
                        rows.columns().ranges().stream())
                .forEach(fact -> text.append("# ").append(fact).append('\n'));
        write(text.append(heading()).append('\n'));
    }

    private String heading() {
        StringBuilder text = new StringBuilder();
        Dialect.PLAIN.append(rows.names(), text);
        return text.substring(0, text.length() - 1);
    }

    /** A crash may have cut off the last row, or the last request. Nobody has been told of either. */
    private void readEvents(Lines lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = Objects.requireNonNullElse(lines.cellsOfALog(line, ','), List.of());
            if (rows.isIntact(cells, events.size())) {
                add(cells, lines);
            } else if (lines.isTerminated()) {
                throw new JournalException(
                        "is damaged in line " + lines.number() + ": its cells do not match its check,"
                                + " so it or the rows above were changed. Use the original.");
            }
        }
        events.subList((int) count, events.size()).clear();
    }

    private void add(List<String> cells, Lines lines) {
        try {
            events.add(rows.parse(cells));
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new JournalException(
                    "does not fit the variables in line %s: %s.".formatted(lines.number(), e.getMessage()));
        }
        if (!events.get(events.size() - 1).kind().isPartOfARequest()) {
            count = events.size();
            end = lines.end();
            terminated = lines.isTerminated();
        }
    }

    public long seed() {
        return seed;
    }

    /** Returns the events that the file had when it was opened. */
    public List<StudyEvent> events() {
        return events;
    }

    /** Adds events in one write. Nothing is written if one has a fitness that has no text. */
    public void append(List<StudyEvent> more) {
        StringBuilder text = new StringBuilder(terminated ? "" : "\n");
        for (int k = 0; k < more.size(); k++) {

            Dialect.PLAIN.append(rows.format(more.get(k), count + k), text);
        }
        try {
            write(text);
        } catch (IOException e) {
            throw new JournalException("cannot be written", e);
        }
        count += more.size();
    }

    private void write(StringBuilder text) throws IOException {
        file.write(end, Dialect.PLAIN.bytes(text));
        file.force();
        end = file.length();
        terminated = true;
    }

    public void close() {
        try {
            file.release();
        } catch (IOException e) {
            throw new JournalException("cannot be closed", e);
        }
    }
}
