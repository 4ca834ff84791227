package org.multimodal.common.internal.table;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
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
import org.multimodal.common.internal.journal.Column;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Defaults;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.journal.JournalFile;
import org.multimodal.common.internal.util.SearchProblem;

/** Reads the rows of a table as genotypes and results. */
public final class TableRows<G extends Gene<?, G>> {

    static final String IS_A_JOURNAL =
            "is the journal of this run or of one under way. A run goes on from its own journal by itself.";

    private final SearchProblem<G, ?> problem;
    private final Columns<G> columns;
    private final List<Integer> readingOrder;
    private final @Nullable Object like;

    /**
     * One row.
     *
     * @param cells as they stand in the file
     * @param trial its number in a table of trials or in the journal of a study, if that is filled in
     * @param genotype null if the row is outside the bounds or refused by the constraint
     * @param place its line, and the cell that is outside its bounds if there is one
     * @param isOpen whether it has no whole result yet
     * @param result null if it is open or has failed
     */
    public record Row<G extends Gene<?, G>>(
            long line,
            List<String> cells,
            OptionalLong trial,
            @Nullable Genotype<G> genotype,
            String place,
            boolean isOpen,
            @Nullable Object result) {}

    /** The fitness is a value like the results, if one is known. */
    public TableRows(SearchProblem<G, ?> problem, Columns<G> columns, @Nullable Object like) {
        this.like = like;
        this.problem = problem;
        this.columns = columns;
        this.readingOrder = columns.parentsFirst();
    }

    /**
     * What a reading has shown of a file.
     *
     * @param isClear false if no row was passed on, since only the fitness can tell which columns are its results
     */
    record Reading(Sheet sheet, boolean isClear) {}

    /**
     * Passes on each row of a file, or throws {@link IllegalArgumentException} with the place and the cause of a fault.
     *
     * @param ofTrials whether it must have columns for the trials' numbers and their results
     */
    Reading read(Path file, boolean ofTrials, Consumer<Row<G>> sink) {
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

    /** Returns the message for a fault of a file. */
    public static String describe(Path file, @Nullable String fault) {
        return "The table " + file + " " + fault;
    }

    /** The first pass learns the decimal mark, and which rows of a study's journal count. */
    private Reading readTwice(Path file, boolean ofTrials, Consumer<Row<G>> sink) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            Lines.Bytes bytes = (offset, buffer) ->
                    Channels.newInputStream(channel.position(offset)).readNBytes(buffer, 0, buffer.length);
            Sheet first = new Sheet(new Lines(bytes), columns, problem.optimize(), like, ofTrials);
            first.columns().warnOfNumberedOptions(file);
            StudyTable study = first.preamble().isOfAStudy() ? new StudyTable(first, problem.optimize(), like) : null;
            Numerals numerals = new Numerals(first.heading().separator());
            boolean clear = true;
            for (List<String> cells = first.next(); cells != null; cells = first.next()) {
                if (study == null) {
                    clear &= isClear(first, cells, numerals);
                } else {
                    study.note(cells, first.line());
                }
                first.note(cells, numerals);
            }
            Sheet sheet = new Sheet(new Lines(bytes), columns, problem.optimize(), like, ofTrials);
            for (List<String> cells = sheet.next(); cells != null; cells = sheet.next()) {
                Row<G> row = study == null || study.counts(sheet.line()) ? row(sheet, cells, numerals, study) : null;
                if (clear && row != null) {
                    sink.accept(row);
                }
            }
            return new Reading(sheet, clear);
        }
    }

    /** Tells whether a row's result can be read. If the fitness is known, one that cannot is a fault. */
    private boolean isClear(Sheet sheet, List<String> cells, Numerals numerals) {
        Optional<IllegalArgumentException> stray = sheet.strayResult(cells, numerals);
        if (stray.isPresent() && like != null) {
            throw stray.get();
        }
        return stray.isEmpty() && (like != null || !sheet.hidesItsClass());
    }

    private Row<G> row(Sheet sheet, List<String> cells, Numerals numerals, @Nullable StudyTable study) {
        List<OptionalLong> values = values(sheet, cells, new VariableCells(numerals));
        int outside = values.indexOf(OptionalLong.empty());
        int trials = study == null ? sheet.trials() : study.trials();
        boolean isOpen = study == null ? sheet.results().areOpen(cells, numerals) : study.isPending(cells);
        return new Row<>(
                sheet.line(),
                cells,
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
                isOpen
                        ? null
                        : study == null ? sheet.results().read(cells, numerals) : study.result(sheet, cells, numerals));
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
        int place = sheet.variables().get(i);
        String idleRange = Sheet.cell(cells, place).isEmpty()
                ? sheet.preamble()
                        .conditionalRange(
                                place + 1 - sheet.preamble().leadingColumns().size())
                : "";
        if (!idleRange.isEmpty()) {
            // It was idle under a narrower condition, and had its default. That of another range is not known here.
            Column column = sheet.columns().get(i);
            return column.range().equals(idleRange) ? OptionalLong.of(Defaults.of(column)) : OptionalLong.empty();
        }
        return sheet.read(
                cells,
                place,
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
        return genotype != null && genotype.isValid() && problem.constraint().test(Phenotype.of(genotype, 1))
                ? genotype
                : null;
    }
}
