package org.multimodal.auto.internal.study;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.studies.StudyEvent;
import org.multimodal.common.internal.table.KnownResults;
import org.multimodal.common.internal.table.Results;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Require;

/**
 * Checks results, and turns them into events. Its methods throw {@link IllegalArgumentException}, and change nothing.
 */
final class Intake<G extends Gene<?, G>, C extends Comparable<? super C>> {

    private final Trials<G, C> trials;
    private final List<StudyEvent> events = new ArrayList<>();
    private final Map<Long, StudyEvent> ending = new HashMap<>();
    private @Nullable Object like;

    /** The result whose kind all further ones must have. */
    private @Nullable Object binding;

    private long nextNumber;

    /** The rows of a table fix the kind of fitness. Those of an earlier study do not, since that may have changed. */
    Intake(Log<G, C> log, boolean startsFromATable) {
        this.trials = log.trials();
        this.nextNumber = trials.nextNumber();
        Phenotype<G, C> best = trials.ledger().best();
        this.like = best == null ? null : best.fitness();
        this.binding = startsFromATable ? like : log.ownResult();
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
        StudyEvent earlier = resultOf(number);
        if (earlier != null && Objects.equals(earlier.fitness(), fitness)) {
            return;
        }
        long[] proposed = pending(number);
        end(new StudyEvent(StudyEvent.Kind.TOLD, number, point == null ? proposed : point, checked(fitness)));
    }

    /** Returns the event with a trial's result or failure, or null if it has none. */
    @Nullable
    StudyEvent resultOf(long number) {
        StudyEvent last = ending.getOrDefault(number, trials.ended.get(number));
        return last != null && last.kind().hasAResult() ? last : null;
    }

    /** Returns the event that replaces a trial's result, or null if that is the same. It is none of the events here. */
    @Nullable
    StudyEvent amendment(long number, Object fitness) {
        StudyEvent earlier = resultOf(number);
        if (earlier == null) {
            pending(number);
            throw new IllegalArgumentException("Trial %d has no result to amend. Use tell(..).".formatted(number));
        }
        return fitness.equals(earlier.fitness())
                ? null
                : new StudyEvent(StudyEvent.Kind.AMENDED, number, earlier.values(), checked(fitness));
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
                                : "Trial %d has a result already: %s. If that is wrong, use amend(%d, ..)."
                                        .formatted(
                                                number,
                                                Objects.requireNonNullElse(earlier.fitness(), "failed"),
                                                number));
    }

    /** Opens a trial at a point of the user's, and returns its number. */
    long add(long[] point) {
        long number = nextNumber++;
        events.add(new StudyEvent(StudyEvent.Kind.ADDED, number, point, null));
        return number;
    }

    /** Opens a trial at a point of the user's, and ends it with its result. */
    void addTold(long[] point, @Nullable Object fitness) {
        end(new StudyEvent(StudyEvent.Kind.TOLD, add(point), point, checked(fitness)));
    }

    /** Takes a row of the table that the study starts from. Its number is 0, or a trial's in an earlier study. */
    void know(long number, long[] point, @Nullable Object fitness) {
        events.add(new StudyEvent(StudyEvent.Kind.KNOWN, ifUnused(number), point, checked(fitness)));
    }

    /** Tells whether a row is of the study's kind of fitness. */
    boolean suits(@Nullable Object fitness) {
        return fitness == null || mismatch(fitness) == null;
    }

    /** Opens a trial that is pending in an earlier study, under its number there unless that has been used here. */
    void inherit(long number, long[] point) {
        long own = ifUnused(number) > 0 ? number : nextNumber++;
        events.add(new StudyEvent(StudyEvent.Kind.INHERITED, own, point, null));
    }

    /** Uses up a number and all below it, or returns 0 if it has been used up. */
    private long ifUnused(long number) {
        if (number < nextNumber) {
            return 0;
        }
        nextNumber = number + 1;
        return number;
    }

    /** A plain number gets the class of the earlier results, if that holds it. */
    @Nullable
    Object converted(@Nullable Object result) {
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
        String mismatch = mismatch(fitness);
        if (mismatch != null) {
            throw new IllegalArgumentException(mismatch);
        }
        Require.that(
                !trials.isNoisy() || Mean.takes(fitness),
                "Under noisy(), the class of a result",
                fitness.getClass().getSimpleName(),
                "Constrained with one objective, or one of the JDK's immutable numbers");
        if (!KnownResults.isWhole(binding)) {
            binding = fitness;
            like = fitness;
        }
        return fitness;
    }

    private @Nullable String mismatch(Object fitness) {
        return binding != null && binding.getClass() != fitness.getClass() && !(binding instanceof Enum)
                ? "The study's results are of the class %s, but this one is a %s."
                        .formatted(
                                binding.getClass().getSimpleName(),
                                fitness.getClass().getSimpleName())
                : Terms.mismatch(fitness, trials.ranking().optimize(), binding);
    }
}
