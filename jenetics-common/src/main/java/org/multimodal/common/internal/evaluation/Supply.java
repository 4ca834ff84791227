package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Batch;
import org.multimodal.common.internal.calls.Brake;
import org.multimodal.common.internal.calls.Calls;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.journal.History;
import org.multimodal.common.internal.journal.Journal;
import org.multimodal.common.internal.journal.JournalException;

/**
 * Where the gates of one run get their answers: from the journal if it has them, and else from the evaluator. It also
 * holds the turn, which lets one thread at a time run a search, the user's operators or the listeners.
 */
public final class Supply<G extends Gene<?, G>, C extends Comparable<? super C>> {

    private final Calls<G, C> calls;
    private final Brake brake;
    private final @Nullable Journal<G, C> journal;
    private final JournalQueue<G, C> queue;
    private final ReentrantLock turn = new ReentrantLock(true);

    /** How a gate treats a genotype that the journal cannot answer, while rows of it are unused. */
    public enum Mode {
        /** The search has left the recorded course. */
        ALONE,
        /** The rows may be those of another island, so it is evaluated. */
        ISLAND,
        /** The island ends, whether rows are unused or not. */
        REHEARSAL
    }

    /** Unwinds a search that has left the recorded course, before it has paid for anything. */
    @SuppressWarnings("serial") // It never leaves the driver.
    public static final class Diverged extends RuntimeException {
        public Diverged() {
            super("The search is not the one in the journal.", null, false, false);
        }
    }

    public Supply(Calls<G, C> calls, Brake brake, @Nullable Journal<G, C> journal) {
        this.calls = calls;
        this.brake = brake;
        this.journal = journal;
        this.queue = new JournalQueue<>(journal == null ? members -> {} : journal::record);
    }

    public Brake brake() {
        return brake;
    }

    public @Nullable History<G, C> history() {
        return journal == null ? null : journal.history();
    }

    /** Answers what the journal has of a batch. */
    void replay(Batch<G, C> batch, Mode mode) {
        if (journal != null) {
            replay(batch, journal.history(), mode);
        }
    }

    /** Starts the evaluations of what is still open, and returns the task that waits for them. */
    Runnable start(Batch<G, C> batch, Mode mode) {
        if (journal != null) {
            if (batch.open().isEmpty()) {
                return () -> {};
            }
            if (mode == Mode.REHEARSAL) {
                throw new Stop(StopReason.INTERRUPTED);
            }
            if (mode == Mode.ALONE && journal.history().hasUnusedRows()) {
                throw new Diverged();
            }
            journal.hold();
        }
        long ticket = queue.ticket();
        Runnable wait = calls.start(batch, places -> note(batch, places, ticket));
        return () -> withoutTheTurn(wait);
    }

    private void replay(Batch<G, C> batch, History<G, C> history, Mode mode) {

        for (int k = 0; k < batch.genotypes().size(); k++) {
            Phenotype<G, C> member = history.take(batch.genotypes().get(k), batch.generation());
            // Another island may have taken this one's row, for a point that both have asked for.
            member = member == null && mode == Mode.REHEARSAL
                    ? history.any(batch.genotypes().get(k), batch.generation())
                    : member;
            if (member != null) {
                batch.answer(
                        k, new Answer<>(member, member.isEvaluated() ? null : Failure.recorded(member.genotype())));
            }
        }
    }

    /** Records new evaluations as soon as they end, so that a crash loses only those under way. */
    private void note(Batch<G, C> batch, List<Integer> places, long ticket) {
        List<Phenotype<G, C>> members = new ArrayList<>(places.size());
        for (int place : places) {
            Answer<G, C> answer = batch.answerAt(place);
            if (answer != null) {
                requireRecordable(batch, place, answer.member());
                members.add(answer.member());
            }
        }
        if (journal != null) {
            queue.add(members, ticket);
        }
    }

    /** Keeps the latest failures out of the journal, since they say nothing of their points. */
    void noteAnOutage() {
        queue.noteAnOutage();
    }

    /** Writes the latest failures to the journal. */
    public void flush() {
        queue.flush();
    }

    private void requireRecordable(Batch<G, C> batch, int place, Phenotype<G, C> member) {
        try {
            if (journal != null) {
                journal.requireRecordable(batch.genotypes().get(place), member);
            }
        } catch (JournalException e) {
            // Its fitness may not even be comparable with the journal's.
            batch.discard();
            throw e;
        }
    }

    /** Runs a task when no other thread has the turn. */
    public <T extends @Nullable Object> T withTheTurn(Supplier<T> task) {
        turn.lock();
        try {
            return task.get();
        } finally {
            turn.unlock();
        }
    }

    /** Lets other threads have the turn while this one waits. */
    public void withoutTheTurn(Runnable wait) {
        if (!turn.isHeldByCurrentThread()) {
            wait.run();
            return;
        }
        turn.unlock();
        try {
            wait.run();
        } finally {
            turn.lock();
        }
    }

    public void interrupt() {
        calls.interrupt();
    }

    /** Ends the workers, and lets go of the journal. */
    public void rest() {
        calls.rest();
        if (journal != null) {
            journal.release();
        }
    }
}
