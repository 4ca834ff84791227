package org.multimodal.common.internal.table;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.csv.CsvException;
import org.multimodal.common.internal.csv.Lines;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.journal.JournalFile;

/** Reads the rows of a table as genotypes and results. */
public final class TableRows<G extends Gene<?, G>> {

    static final String IS_A_JOURNAL =
            "is the journal of this run or of one under way. A run goes on from its own journal by itself.";

    private final Engine<G, ?> engine;
    private final Columns<G> columns;
    private final List<Integer> readingOrder;
    private final @Nullable Object like;

    /**
     * One row.
     *
     * @param trial the number in its column of trials, if that was asked for and is filled in
     * @param genotype null if the row is outside the bounds or refused by the constraint
     * @param place its line, and the cell that is outside its bounds if there is one
     * @param isOpen whether it has no result yet
     * @param result null if it is open or has failed
     */
    public record Row<G extends Gene<?, G>>(
            long line,
            OptionalLong trial,
            @Nullable Genotype<G> genotype,
            String place,
            boolean isOpen,
            @Nullable Object result) {}

    /** The fitness is a value like the results, if one is known. */
    public TableRows(Engine<G, ?> engine, Columns<G> columns, @Nullable Object like) {
        this.like = like;
        this.engine = engine;
        this.columns = columns;
        this.readingOrder = columns.parentsFirst();
    }

    /**
     * Passes on each row of a file, or throws {@link IllegalArgumentException} with the place and the cause of a fault.
     *
     * @param ofTrials whether it must have columns for the trials' numbers and their results
     * @return false if no row was passed on, since only the fitness can tell whether other columns are its results
     */
    public boolean read(Path file, boolean ofTrials, Consumer<Row<G>> sink) {
        try {
            if (!Files.isRegularFile(file)) {
                throw new IllegalArgumentException(Files.exists(file) ? "is not a file." : "does not exist.");
            }
            if (JournalFile.isHeld(file)) {
                throw new IllegalArgumentException(IS_A_JOURNAL);
            }
            return readTwice(file, ofTrials, sink);
        } catch (IllegalArgumentException | CsvException | JournalException e) {
            throw new IllegalArgumentException(describe(file, e.getMessage()), e);
        } catch (IOException e) {
            throw new IllegalArgumentException(describe(file, "cannot be read: " + e), e);
        }
    }

    static String describe(Path file, @Nullable String fault) {
        return "The table " + file + " " + fault;
    }

    /** The first pass learns the decimal mark. */
    private boolean readTwice(Path file, boolean ofTrials, Consumer<Row<G>> sink) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            Lines.Bytes bytes = (offset, buffer) ->
                    Channels.newInputStream(channel.position(offset)).readNBytes(buffer, 0, buffer.length);
            Sheet first = new Sheet(new Lines(bytes), columns, engine.optimize(), like);
            first.columns().warnOfNumberedOptions(file);
            int trials = ofTrials ? first.placeOf(TrialSheet.TRIAL) : -1;
            if (ofTrials && (trials < 0 || !first.results().exist())) {
                throw new IllegalArgumentException("needs the columns \"trial\" and \"%s\"."
                                .formatted(first.results().firstName())
                        + (like == null ? " Others can be read once tell(..) has shown the fitness." : ""));
            }
            Numerals numerals = new Numerals(first.separator());
            boolean clear = true;
            for (List<String> cells = first.next(); cells != null; cells = first.next()) {
                clear &= isClear(first, cells, numerals);
                first.note(cells, numerals);
            }
            Sheet sheet = new Sheet(new Lines(bytes), columns, engine.optimize(), like);
            for (List<String> cells = sheet.next(); cells != null; cells = sheet.next()) {
                Row<G> row = row(sheet, cells, numerals, trials);
                if (clear) {
                    sink.accept(row);
                }
            }
            return clear;
        }
    }

    /** Tells whether a row's result can be read. If the fitness is known, one that cannot is a fault. */
    private boolean isClear(Sheet sheet, List<String> cells, Numerals numerals) {
        Optional<IllegalArgumentException> stray = sheet.strayResult(cells, numerals);
        if (stray.isPresent() && like != null) {
            throw stray.get();
        }
        return stray.isEmpty() && (like != null || !sheet.hidesItsClass(cells));
    }

    private Row<G> row(Sheet sheet, List<String> cells, Numerals numerals, int trials) {
        List<OptionalLong> values = values(sheet, cells, new VariableCells(numerals));
        int outside = values.indexOf(OptionalLong.empty());
        boolean isOpen = sheet.results().areEmpty(cells);
        return new Row<>(
                sheet.line(),
                Sheet.cell(cells, trials).isEmpty()
                        ? OptionalLong.empty()
                        : sheet.read(
                                cells,
                                trials,
                                text -> new VariableCells(numerals).whole(text, Long.MIN_VALUE, Long.MAX_VALUE)),
                genotype(values),
                "line " + sheet.line()
                        + (outside < 0
                                ? ""
                                : ", where "
                                        + sheet.describe(
                                                cells, sheet.variables().get(outside))),
                isOpen,
                isOpen ? null : sheet.results().read(cells, numerals));
    }

    /** Returns a row's variables, with none for those outside their bounds. The cell of an idle one is not read. */
    private List<OptionalLong> values(Sheet sheet, List<String> cells, VariableCells reader) {
        long[] point = new long[columns.count()];
        List<OptionalLong> values = new ArrayList<>(Collections.nCopies(point.length, OptionalLong.of(0)));
        for (int i : readingOrder) {
            if (!columns.isIdle(i, point)) {
                values.set(i, value(sheet, cells, reader, i));
                // No condition is met by this, so the row is skipped for the parent, whatever its heirs hold.
                point[i] = values.get(i).orElse(Long.MIN_VALUE);
            }
        }
        return values;
    }

    private OptionalLong value(Sheet sheet, List<String> cells, VariableCells reader, int i) {
        return sheet.read(
                cells,
                sheet.variables().get(i),
                cell -> reader.read(
                        sheet.columns().get(i),
                        sheet.columns().isBits() ? columns.get(i).format(Long.parseLong(cell)) : cell));
    }

    /** Returns a row's genotype, or null if that is not valid. */
    private @Nullable Genotype<G> genotype(List<OptionalLong> values) {
        Genotype<G> genotype = values.contains(OptionalLong.empty())
                ? null
                : columns.genotype(columns.canonical(
                        values.stream().mapToLong(OptionalLong::getAsLong).toArray()));
        return genotype != null && genotype.isValid() && engine.constraint().test(Phenotype.of(genotype, 1))
                ? genotype
                : null;
    }
}
