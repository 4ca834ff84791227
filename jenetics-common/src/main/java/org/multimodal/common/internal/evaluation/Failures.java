package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.journal.History;

/** The failures that a run has tolerated. */
final class Failures {
    private long count;
    private @Nullable Failure first;

    /** Counts those among some answers, and tells the listeners of each. */
    <G extends Gene<?, G>, C extends Comparable<? super C>> void add(
            List<Answer<G, C>> answers, RunContext<G, C> run, long evaluations) {
        for (Answer<G, C> answer : answers) {
            Failure failure = answer.failure();
            if (failure != null) {
                first = count++ == 0 ? failure : first;
                run.emit(new Event.Failed<>(
                        evaluations, Optional.of(answer.member().genotype()), failure.cause()));
            }
        }
    }

    /** Counts those among the first so many rows of a journal. */
    void recall(History<?, ?> history, long rows) {
        count = history.failuresAmong(rows);
        first = count > 0 ? Failure.recorded(history.firstFailed()) : null;
    }

    long count() {
        return count;
    }

    @Nullable
    Failure first() {
        return first;
    }
}
