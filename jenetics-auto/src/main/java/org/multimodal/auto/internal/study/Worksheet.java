package org.multimodal.auto.internal.study;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.table.TableRows;
import org.multimodal.common.internal.table.TrialSheet;
import org.multimodal.common.internal.table.TrialTable;

/** Compares a table of trials with its study: which results are new, and what else a user has typed. */
final class Worksheet<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Stands for the number of a row that has none. */
    private static final long OWN = 0;

    private final Path file;
    private final TrialTable<G> table;
    private final Log<G, C> log;
    private final Columns<G> columns;

    /** The events of each trial. The first has the point that was handed out. */
    private final Map<Long, List<StudyEvent>> events = new HashMap<>();

    Worksheet(Path file, TableRows<G> reader, Log<G, C> log, Columns<G> columns) {
        this.file = file;
        this.table = new TrialTable<>(reader, file);
        this.log = log;
        this.columns = columns;
        log.events().stream()
                .filter(event -> event.values().length > 0 && event.number() > 0)
                .forEach(event -> events.computeIfAbsent(event.number(), number -> new ArrayList<>())
                        .add(event));
    }

    /** Passes on the results that are new, or throws {@link IllegalArgumentException} if a row is at fault. */
    void tell(Intake<G, C> intake) {
        List<Long> unmatched = ownTrials();
        List<TableRows.Row<G>> filled =
                table.rows().stream().filter(row -> !row.isOpen()).toList();
        check(filled.stream().filter(row -> row.trial().isPresent()), row -> tellNumbered(row, intake));
        check(filled.stream().filter(row -> row.trial().isEmpty()), row -> tellOwn(row, intake, unmatched));
    }

    private void check(Stream<TableRows.Row<G>> rows, Consumer<TableRows.Row<G>> action) {
        rows.forEach(row -> {
            try {
                action.accept(row);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        TableRows.describe(file, "cannot be taken, because of " + row.place() + ". " + e.getMessage()),
                        e);
            }
        });
    }

    private void tellNumbered(TableRows.Row<G> row, Intake<G, C> intake) {
        long number = row.trial().orElseThrow();
        long[] point = requirePoint(row);
        Object fitness = intake.converted(row.result());
        StudyEvent told = intake.resultOf(number);
        if (told != null && !Rounding.isSamePoint(columns, told.values(), point)) {
            throw new IllegalArgumentException(("Trial %d has a result already, for other settings. Restore them."
                            + " If they were wrong, void that result with amend(%d, ..) and NaN,"
                            + " and give the right ones a row without a number.")
                    .formatted(number, number));
        }
        if (!wasTold(number, point, fitness)) {
            intake.tell(number, point, fitness);
        }
    }

    /** Each earlier trial stands for one row, so equal replicates all count, and none counts twice. */
    private void tellOwn(TableRows.Row<G> row, Intake<G, C> intake, List<Long> unmatched) {
        long[] point = requirePoint(row);
        Object fitness = intake.converted(row.result());
        unmatched.stream()
                .filter(number -> wasTold(number, point, fitness))
                .findFirst()
                .ifPresentOrElse(unmatched::remove, () -> intake.addTold(point, fitness));
    }

    /** A result that has been amended may still stand in the table. */
    private boolean wasTold(long number, long[] point, @Nullable Object fitness) {
        return events.getOrDefault(number, List.of()).stream()
                .anyMatch(event -> event.kind().hasAResult()
                        && Rounding.isSamePoint(columns, event.values(), point)
                        && Rounding.isSameResult(event.fitness(), fitness));
    }

    /**
     * Returns the user's own trials that may have come from this table. They cannot have if it was written after them:
     * if it has a later trial, and none that had ended before.
     */
    private List<Long> ownTrials() {
        NavigableSet<Long> listed = new TreeSet<>();
        table.rows().forEach(row -> row.trial().ifPresent(listed::add));
        List<Long> own = new ArrayList<>();
        boolean isOlder = false;
        for (StudyEvent event : log.events()) {
            long number = event.number();
            isOlder |= event.kind().hasAResult() && listed.contains(number);
            boolean mayBeOwn = event.kind() == StudyEvent.Kind.ADDED || event.kind() == StudyEvent.Kind.KNOWN;
            if (mayBeOwn && !listed.contains(number) && (isOlder || listed.higher(number) == null)) {
                own.add(number);
            }
        }
        return own;
    }

    private long @Nullable [] pointOf(TableRows.Row<G> row) {
        Genotype<G> genotype = row.genotype();
        return genotype == null ? null : columns.values(genotype);
    }

    private long[] requirePoint(TableRows.Row<G> row) {
        long[] point = pointOf(row);
        if (point == null) {
            throw new IllegalArgumentException(
                    "A setting is outside its bounds or no option, or the constraint refuses it.");
        }
        return point;
    }

    /**
     * Copies the rows that wait for a result, and adds the other pending trials. Throws {@link
     * IllegalArgumentException} if a user has typed into the open row of a trial that has ended.
     */
    void carryOver(TrialSheet sheet, Map<Long, long[]> pending) {
        List<TableRows.Row<G>> open =
                table.rows().stream().filter(TableRows.Row::isOpen).toList();
        List<TableRows.Row<G>> touched = open.stream()
                .filter(row -> table.hasEntries(row) || !isAsHandedOut(row))
                .toList();
        touched.forEach(row -> row.trial().ifPresent(number -> requirePending(number, row)));
        sheet.continueFrom(table, touched.stream().map(TableRows.Row::cells).toList());
        Map<Long, List<TableRows.Row<G>>> byTrial =
                open.stream().collect(Collectors.groupingBy(row -> row.trial().orElse(OWN)));
        pending.forEach((number, point) -> {
            if (byTrial.containsKey(number)) {
                byTrial.get(number).forEach(row -> sheet.keep(row.cells(), isAsHandedOut(row) ? point : pointOf(row)));
            } else {
                sheet.add(number, point);
            }
        });
        byTrial.getOrDefault(OWN, List.of()).forEach(row -> sheet.keep(row.cells(), pointOf(row)));
    }

    private void requirePending(long number, TableRows.Row<G> row) {
        if (!log.trials().pending.containsKey(number)) {
            throw new IllegalArgumentException(TableRows.describe(
                    file,
                    "has entries in %s, but trial %d is not pending. Delete that row, or write to another file."
                            .formatted(row.place(), number)));
        }
    }

    private boolean isAsHandedOut(TableRows.Row<G> row) {
        List<StudyEvent> own = events.get(row.trial().orElse(OWN));
        long[] point = pointOf(row);
        return own != null
                && point != null
                && Rounding.isSamePoint(columns, own.get(0).values(), point);
    }
}
