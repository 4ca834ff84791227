package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Holds failed evaluations back from a journal until one that started later has worked. If the function has stopped
 * working instead, they are never written, and a resumed run tries their points again.
 */
final class JournalQueue<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Consumer<List<Phenotype<G, C>>> journal;
    private final List<Phenotype<G, C>> held = new ArrayList<>();

    /** How many failures have been held in all, and how many of those have been written since. */
    private long failures;

    private long written;
    private boolean broken;

    JournalQueue(Consumer<List<Phenotype<G, C>>> journal) {
        this.journal = journal;
    }

    /** Returns the ticket of evaluations that start now. */
    synchronized long ticket() {
        return failures;
    }

    /** Takes evaluations that started in this order, and have ended. */
    synchronized void add(List<Phenotype<G, C>> members, long ticket) {
        int worked = members.size();
        while (worked > 0 && !members.get(worked - 1).isEvaluated()) {
            worked--;
        }
        if (worked > 0) {
            write((int) Math.max(0, ticket - written), members.subList(0, worked));
        }
        held.addAll(members.subList(worked, members.size()));
        failures += members.size() - worked;
    }

    synchronized void noteAnOutage() {
        broken = true;
    }

    /** Writes all that is held, unless the function has stopped working. */
    synchronized void flush() {
        if (!broken && !held.isEmpty()) {
            write(held.size(), List.of());
        }
    }

    private void write(int released, List<Phenotype<G, C>> members) {
        List<Phenotype<G, C>> rows = new ArrayList<>(held.subList(0, released));
        held.subList(0, released).clear();
        written += released;
        rows.addAll(members);
        journal.accept(rows);
    }
}
