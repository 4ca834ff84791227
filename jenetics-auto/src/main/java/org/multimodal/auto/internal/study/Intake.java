package org.multimodal.auto.internal.study;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.table.Results;
import org.multimodal.common.internal.table.TableRows;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Require;

/**
 * Checks results, and turns them into events. Its methods throw {@link IllegalArgumentException}, and change nothing.
 */
final class Intake<G extends Gene<?, G>, C extends Comparable<? super C>> {

    private final Trials<G, C> trials;
    private final Columns<G> columns;
    private final List<StudyEvent> events = new ArrayList<>();
    private final Map<Long, StudyEvent> ending = new HashMap<>();
    private @Nullable Object like;
    private int added;

    Intake(Trials<G, C> trials, Columns<G> columns) {
        this.trials = trials;
        this.columns = columns;
        Phenotype<G, C> best = trials.run.gate().best();
        this.like = best == null ? null : best.fitness();
    }

    /** Returns a whole result, which shows the kind of fitness, or null if there is none yet. */
    @Nullable
    Object like() {
        return like == null || Measures.of(like).hasGivenUp() ? null : like;
    }

    /** Returns the events for all that it has taken. */
    List<StudyEvent> events() {
        return events;
    }

    /** Takes a result, which is null for a failure. The point is null if the trial was run as it was proposed. */
    void tell(long number, long @Nullable [] point, @Nullable Object fitness) {
        StudyEvent earlier = ending.getOrDefault(number, trials.ended.get(number));
        if (earlier != null && earlier.kind() == StudyEvent.Kind.TOLD && Objects.equals(earlier.fitness(), fitness)) {
            return;
        }
        long[] proposed = pending(number);
        end(new StudyEvent(StudyEvent.Kind.TOLD, number, point == null ? proposed : point, checked(fitness)));
    }

    void withdraw(long number) {
        pending(number);
        end(StudyEvent.of(StudyEvent.Kind.WITHDRAWN, number));
    }

    private void end(StudyEvent event) {
        ending.put(event.number(), event);
        events.add(event);
    }

    private long[] pending(long number) {
        StudyEvent earlier = ending.getOrDefault(number, trials.ended.get(number));
        Trials.Pending<G> trial = trials.pending.get(number);
        if (earlier == null && trial != null) {
            return trial.values;
        }
        throw new IllegalArgumentException(
                earlier == null
                        ? "There is no trial %d: the study has had %d so far."
                                .formatted(number, trials.nextNumber() - 1)
                        : earlier.kind() == StudyEvent.Kind.WITHDRAWN
                                ? "Trial %d has been withdrawn.".formatted(number)
                                : "Trial %d has a result already: %s."
                                        .formatted(number, Objects.requireNonNullElse(earlier.fitness(), "failed")));
    }

    /** Opens a trial at a point of the user's, and returns its number. */
    long add(long[] point) {
        long number = trials.nextNumber() + added++;
        events.add(new StudyEvent(StudyEvent.Kind.ADDED, number, point, null));
        return number;
    }

    /** Takes a row of the table that the study starts from, unless its point is known. */
    void know(Phenotype<G, C> row) {
        long[] point = columns.values(row.genotype());
        if (!trials.has(point)) {
            events.add(new StudyEvent(StudyEvent.Kind.KNOWN, 0, point, checked(row.fitness())));
        }
    }

    /** Takes a row of a table of trials. One without a number is a point of the user's. */
    void take(TableRows.Row<G> row) {
        Genotype<G> genotype = row.genotype();
        if (row.isOpen()) {
            return;
        }
        try {
            if (genotype == null) {
                throw new IllegalArgumentException(
                        "A setting is outside its bounds or no option, or the constraint refuses it.");
            }
            long[] point = columns.values(genotype);
            Object fitness = converted(row.result());
            if (row.trial().isPresent()) {
                tell(row.trial().getAsLong(), point, fitness);
            } else if (trials.ended.values().stream()
                    .noneMatch(
                            told -> Arrays.equals(told.values(), point) && Objects.equals(told.fitness(), fitness))) {
                end(new StudyEvent(StudyEvent.Kind.TOLD, add(point), point, checked(fitness)));
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot be taken, because of " + row.place() + ". " + e.getMessage(), e);
        }
    }

    /** A plain number gets the class of the earlier results, if that holds it. */
    private @Nullable Object converted(@Nullable Object result) {
        if (!(result instanceof Number number) || !Numbers.isPlain(result)) {
            return result;
        }
        Object wanted = like == null ? (Object) 0.0 : like;
        if (!Numbers.isPlain(wanted)) {
            return Ranking.isNaN(result) ? null : result;
        }
        return Results.fits(wanted, number) ? Results.as(wanted, result) : result;
    }

    private @Nullable Object checked(@Nullable Object fitness) {
        if (fitness == null) {
            return null;
        }
        String mismatch = like != null && like.getClass() != fitness.getClass() && !(like instanceof Enum)
                ? "The study's results are of the class %s, but this one is a %s."
                        .formatted(
                                like.getClass().getSimpleName(),
                                fitness.getClass().getSimpleName())
                : Terms.mismatch(fitness, trials.run.ranking().optimize(), like);
        if (mismatch != null) {
            throw new IllegalArgumentException(mismatch);
        }
        Require.that(
                !trials.run.isNoisy() || Mean.takes(fitness),
                "Under noisy(), the class of a result",
                fitness.getClass().getSimpleName(),
                "Constrained with one objective, or one of the JDK's immutable numbers");
        like = like == null || like() == null || Ranking.isNaN(like) ? fitness : like;
        return fitness;
    }
}
