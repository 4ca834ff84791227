package org.multimodal.common.internal.table;

import io.jenetics.Gene;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A table of trials, as a user has filled it in. */
public final class TrialTable<G extends Gene<?, G>> {
    private final List<TableRows.Row<G>> rows = new ArrayList<>();
    private final Sheet sheet;

    /** Reads a file, or throws {@link IllegalArgumentException} with the place and the cause of a fault. */
    public TrialTable(TableRows<G> reader, Path file) {
        this.sheet = reader.read(file, true, rows::add).sheet();
    }

    public List<TableRows.Row<G>> rows() {
        return rows;
    }

    /** Tells whether a row holds a measurement or a note. */
    public boolean hasEntries(TableRows.Row<G> row) {
        return IntStream.range(0, row.cells().size())
                .filter(place -> !row.cells().get(place).isEmpty())
                .anyMatch(place -> place != sheet.trials()
                        && !sheet.variables().contains(place)
                        && !sheet.results().isALimit(place));
    }

    Sheet sheet() {
        return sheet;
    }
}
