package org.multimodal.auto.internal.study;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.table.Experiments;
import org.multimodal.common.internal.table.TableRows;

/** Takes what a study lacks from the table that it starts from. That is read each time that the study is opened. */
final class Inheritance<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Trials<G, C> trials;
    private final Columns<G> columns;
    private final Intake<G, C> intake;

    /** Under noise, the study's results at each point for which no row has been found yet. */
    private final Map<LongBuffer, List<StudyEvent>> unmatched = new HashMap<>();

    Inheritance(Log<G, C> log, Columns<G> columns, Intake<G, C> intake) {
        this.trials = log.trials();
        this.columns = columns;
        this.intake = intake;
        log.events().stream()
                .filter(event -> event.kind() == StudyEvent.Kind.KNOWN || event.kind() == StudyEvent.Kind.TOLD)
                .forEach(event -> unmatchedAt(event).add(event));
    }

    /** Takes a table's rows, and returns those that should be run. */
    List<Genotype<G>> take(Experiments<G> table) {
        Object like = intake.like();
        if (table.hasResults() && like != null && !table.suit(like)) {
            return Stream.concat(table.guesses().stream(), table.worthRetrying().stream())
                    .toList();
        }
        List<Genotype<G>> due = new ArrayList<>(table.guesses());
        for (StudyEvent row : lacking(table.trials().isEmpty() ? resultsOf(table, like) : trialsOf(table))) {
            Object result = intake.converted(row.fitness());
            if (row.kind() != StudyEvent.Kind.KNOWN) {
                intake.inherit(row.number(), row.values());
            } else if (table.trials().isEmpty() || intake.suits(result)) {
                intake.know(row.number(), row.values(), result);
            } else {
                due.add(columns.genotype(row.values()));
            }
        }
        return due;
    }

    @SuppressWarnings("unchecked") // C is erased, so a table's results are taken as they are written.
    private List<StudyEvent> resultsOf(Experiments<G> table, @Nullable Object like) {
        return !table.hasResults()
                ? List.of()
                : table.members((C) (like == null ? table.likeItsOwn() : like), 1)
                        .map(row ->
                                new StudyEvent(StudyEvent.Kind.KNOWN, 0, columns.values(row.genotype()), row.fitness()))
                        .toList();
    }

    /** While any trial of an earlier study is pending, its numbers are in use on someone's table, and are kept. */
    private List<StudyEvent> trialsOf(Experiments<G> journal) {
        boolean keepsNumbers = journal.trials().stream().anyMatch(TableRows.Row::isOpen);
        return journal.trials().stream()
                .map(row -> new StudyEvent(
                        row.isOpen() ? StudyEvent.Kind.INHERITED : StudyEvent.Kind.KNOWN,
                        keepsNumbers ? row.trial().orElseThrow() : 0,
                        columns.values(requireNonNull(row.genotype())),
                        row.result()))
                .sorted(Comparator.comparingLong(StudyEvent::number))
                .toList();
    }

    /** Under noise each replicate counts. One that has been corrected in the table since is no further one. */
    private List<StudyEvent> lacking(List<StudyEvent> rows) {
        List<StudyEvent> lacking = new ArrayList<>(rows);
        lacking.removeIf(row ->
                trials.has(row.values()) && !(trials.isNoisy() && row.kind().hasAResult()));
        lacking.removeIf(row -> match(row, own -> Objects.equals(own.fitness(), row.fitness())));
        lacking.removeIf(row -> match(row, own -> own.kind() == StudyEvent.Kind.KNOWN));
        return lacking;
    }

    private boolean match(StudyEvent row, Predicate<StudyEvent> test) {
        List<StudyEvent> own = unmatchedAt(row);
        return own.stream().filter(test).findFirst().map(own::remove).orElse(false);
    }

    private List<StudyEvent> unmatchedAt(StudyEvent event) {
        return unmatched.computeIfAbsent(LongBuffer.wrap(event.values()), point -> new ArrayList<>());
    }
}
