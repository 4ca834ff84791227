package org.multimodal.common.internal.calls;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Genotypes on their way to the fitness, and the answers that have come. Any thread may give one. */
public final class Batch<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final List<Genotype<G>> genotypes;
    private final long generation;
    private final long position;

    private final SplittableRandom random;
    private final Thread owner = Thread.currentThread();
    private final List<@Nullable Answer<G, C>> answers;
    private boolean closed;

    /**
     * Creates a batch.
     *
     * @param position the evaluations that its search has made. Workers serve the search that is furthest behind.
     *
     * @param random for a fitness function that draws random numbers
     */
    public Batch(List<Genotype<G>> genotypes, long generation, long position, SplittableRandom random) {
        this.genotypes = genotypes;
        this.generation = generation;
        this.position = position;

        this.random = random;
        this.answers = new ArrayList<>(Collections.nCopies(genotypes.size(), null));
    }

    public List<Genotype<G>> genotypes() {
        return genotypes;
    }

    public long generation() {
        return generation;
    }

    long position() {
        return position;
    }

    SplittableRandom random() {
        return random;
    }

    /** Tells whether the thread that waits for this batch has been interrupted. */
    boolean isInterrupted() {
        return owner.isInterrupted();
    }

    boolean isOwn() {
        return owner.equals(Thread.currentThread());
    }

    /** Takes an answer, unless nobody waits for it any more. */
    public synchronized void answer(int place, Answer<G, C> answer) {
        if (!closed) {
            answers.set(place, answer);
        }
    }

    public synchronized @Nullable Answer<G, C> answerAt(int place) {
        return answers.get(place);
    }

    /** Returns the places that have no answer. */
    public synchronized List<Integer> open() {
        List<Integer> places = new ArrayList<>(answers.size());
        for (int k = 0; k < answers.size(); k++) {
            if (answers.get(k) == null) {
                places.add(k);
            }
        }
        return places;
    }

    /** Takes no more answers, and returns those that have come, in the order of the genotypes. */
    public synchronized List<Answer<G, C>> close() {
        closed = true;
        List<Answer<G, C>> given = new ArrayList<>(answers.size());
        for (Answer<G, C> answer : answers) {
            if (answer != null) {
                given.add(answer);
            }
        }
        return given;
    }

    /** Takes no more answers, and drops those that have come. */
    public synchronized void discard() {
        closed = true;
        Collections.fill(answers, null);
    }
}
