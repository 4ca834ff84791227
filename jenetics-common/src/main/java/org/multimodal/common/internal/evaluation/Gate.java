package org.multimodal.common.internal.evaluation;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Batches;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.calls.TracingEvaluator;
import org.multimodal.common.internal.journal.Journal;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.common.internal.util.Ranking;

/** The one way to the user's fitness. It keeps the budget and the best so far, and knows when the run must end. */
public final class Gate<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Jenetics splits a batch into at least so many tasks, so a multiple of it leaves no thread idle. */
    public static final int MIN_TASKS = 6;

    private final RunContext<G, C> run;
    private final long budget;
    private final @Nullable C target;
    private final @Nullable Journal<G, C> journal;
    private final SplittableRandom fitnessRandom;
    private final TracingEvaluator<G, C> evaluator;
    private long evaluations;
    private boolean varies;
    private boolean closed;
    private @Nullable Phenotype<G, C> best;

    /**
     * The same, or the journal's best once that counts. The search never sees it, so that its course depends on its
     * seed alone, and a second resumption takes the same one.
     */
    private @Nullable Phenotype<G, C> reported;

    private List<Phenotype<G, C>> lastBatch = List.of();

    public Gate(
            RunContext<G, C> run,
            @Nullable Long budget,
            @Nullable C target,
            @Nullable Journal<G, C> journal,
            SplittableRandom fitnessRandom) {
        this.run = run;
        this.budget = budget != null ? budget : Long.MAX_VALUE;
        this.target = target;
        this.journal = journal;
        this.fitnessRandom = fitnessRandom;
        this.evaluator = new TracingEvaluator<>(run.engine());
    }

    /**
     * Evaluates admitted genotypes and returns their phenotypes in the same order.
     *
     * @throws Stop if the run has ended, or the budget covers only a part of the batch, which is evaluated first
     */
    public List<Phenotype<G, C>> evaluate(List<Genotype<G>> genotypes) {
        if (genotypes.isEmpty()) {
            return List.of();
        }
        StopReason reason = stopReason();
        if (reason != null) {
            throw new Stop(reason);
        }
        run.requireSameFitness();
        List<Genotype<G>> affordable = genotypes.subList(0, (int) Math.min(genotypes.size(), remaining()));
        // Each batch has a generator of its own, so that replayed ones do not shift the noise of later ones.
        RandomGenerator random = fitnessRandom.split();
        List<Phenotype<G, C>> batch =
                journal == null ? count(call(affordable, random)) : resume(affordable, random, journal);
        if (batch.size() < genotypes.size()) {
            throw new Stop(requireNonNull(stopReason()));
        }
        return batch;
    }

    private List<Phenotype<G, C>> count(List<Phenotype<G, C>> batch) {
        evaluations += batch.size();
        adopt(batch);
        return batch;
    }

    /** Takes what the journal has, and evaluates and records the rest. */
    private List<Phenotype<G, C>> resume(List<Genotype<G>> genotypes, RandomGenerator random, Journal<G, C> records) {
        List<@Nullable C> answers = new ArrayList<>(genotypes.size());
        List<Genotype<G>> unknown = new ArrayList<>();
        for (Genotype<G> genotype : genotypes) {
            C answer = records.answer(genotype);
            answers.add(answer);
            if (answer == null) {
                unknown.add(genotype);
            }
        }
        // Held back while the file has answers, or a limit on steady fitness would end a stream during its replay.
        if (records.hasLeftTheOrder() && !unknown.isEmpty()) {
            report(records.best());
        }
        records.hold();
        List<Phenotype<G, C>> fresh = unknown.isEmpty() ? List.of() : call(unknown, random);
        List<Phenotype<G, C>> batch = new ArrayList<>(genotypes.size());
        Iterator<Phenotype<G, C>> next = fresh.iterator();
        for (int k = 0; k < genotypes.size(); k++) {
            C answer = answers.get(k);
            batch.add(
                    answer == null
                            ? next.next()
                            : Phenotype.of(genotypes.get(k), run.generation().number(), answer));
        }
        records.requireRecordable(unknown, fresh);
        // Recorded before a listener can throw, and counted even if the disk is full.
        try {
            records.record(fresh);
        } finally {
            count(batch);
        }
        return batch;
    }

    /** Takes note of valid members that have their fitness already. */
    public void adopt(List<Phenotype<G, C>> members) {
        run.requireSameFitness();
        lastBatch = members;
        for (Phenotype<G, C> member : members) {
            varies |= best != null
                    && !Ranking.isNaN(best.fitness())
                    && !Ranking.isNaN(member.fitness())
                    && run.ranking().compare(member.fitness(), best.fitness()) != 0;
            best = run.ranking().isBetter(member, best) ? member : best;
        }
        report(best);
    }

    private void report(@Nullable Phenotype<G, C> member) {
        if (member != null && run.ranking().isBetter(member, reported)) {
            reported = member;
            if (!Ranking.isNaN(member.fitness())) {
                run.emit(new Event.Improved<>(evaluations, member));
            }
        }
    }

    /** Forgets every fitness value, since the function has changed. */
    public void forget() {
        if (journal != null) {
            throw Stop.failure(
                    "The fitness function has changed, as a FitnessNullifier says, and a journal cannot"
                            + " follow that: its values are of the old one. Start a new run with a new file.",
                    null);
        }
        varies = false;
        best = null;
        reported = null;
        lastBatch = List.of();
    }

    /** Ends the search. The best of its journal counts now, even if it has not got that far. */
    public void close() {
        if (journal != null) {
            report(journal.best());
        }
        best = reported;
        closed = true;
    }

    public long evaluations() {
        return evaluations;
    }

    public boolean hasBudget() {
        return budget != Long.MAX_VALUE;
    }

    public long remaining() {
        return budget - evaluations;
    }

    /** Tells whether so many evaluations can be made now. */
    public boolean affords(int count) {
        return !closed && stopReason() == null && remaining() >= count;
    }

    public OptionalLong remainingIfLimited() {
        return hasBudget() ? OptionalLong.of(remaining()) : OptionalLong.empty();
    }

    public @Nullable Phenotype<G, C> best() {
        return best;
    }

    public @Nullable Phenotype<G, C> reported() {
        return reported;
    }

    public List<Phenotype<G, C>> lastBatch() {
        return lastBatch;
    }

    /** Tells whether all values met so far are equal, NaN aside. */
    public boolean isConstant() {
        return !varies;
    }

    public boolean hasMetANumber() {
        return reported != null && !Ranking.isNaN(reported.fitness());
    }

    /** Returns why the run must end now, or null if it may go on. */
    public @Nullable StopReason stopReason() {
        if (target != null && reported != null && run.ranking().compare(reported.fitness(), target) <= 0) {
            return StopReason.TARGET;
        }
        if (remaining() == 0) {
            return StopReason.BUDGET;
        }
        return Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : null;
    }

    private List<Phenotype<G, C>> call(List<Genotype<G>> genotypes, RandomGenerator random) {
        long started = System.nanoTime();
        List<Phenotype<G, C>> batch = RandomScope.call(
                random,
                () -> Batches.evaluate(evaluator, genotypes, run.generation().number()));
        run.generation().countEvaluation(System.nanoTime() - started);
        return batch;
    }
}
