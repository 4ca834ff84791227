package org.multimodal.common.internal.evaluation;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.calls.Batch;
import org.multimodal.common.internal.calls.Failure;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.journal.History;

/** The one way to the user's fitness: a ledger that has its own evaluations made, as far as the budget goes. */
public final class Gate<G extends Gene<?, G>, C extends Comparable<? super C>> extends Ledger<G, C> {
    /** Jenetics splits a batch into at least so many tasks, so a multiple of it leaves no thread idle. */
    public static final int MIN_TASKS = 6;

    private final SearchContext<G, C> run;
    private final Supply<G, C> supply;
    private final Supply.Mode mode;
    private final Runnable requireSameFitness;
    private final Consumer<List<Answer<G, C>>> paid;
    private final List<Recall<G, C>> recalls = new ArrayList<>();

    /** The evaluations that have their part of the budget, and have yet to be counted. */
    private long ordered;

    private final Outage outage = new Outage();
    private boolean closed;
    private List<Phenotype<G, C>> lastBatch = List.of();

    /** The last point that has been paid for and has not failed. */
    private @Nullable Genotype<G> worked;

    public Gate(
            SearchContext<G, C> run,
            @Nullable Long budget,
            @Nullable C target,
            Supply<G, C> supply,
            Supply.Mode mode,
            Runnable requireSameFitness,
            Consumer<List<Answer<G, C>>> paid) {
        super(run, budget, target);
        this.run = run;
        this.supply = supply;
        this.mode = mode;
        this.requireSameFitness = requireSameFitness;
        this.paid = paid;
        History<G, C> history = supply.history();
        if (history != null && history.earlierCount() > 0) {
            recall(new Recall<>(
                    history::earlierRow,
                    (genotype, row) -> history.member(genotype, run.generation().number(), row)));
        }
    }

    /**
     * Takes earlier results in place of evaluations from now on. With noise, a point is asked for to get a new draw.
     */
    public void recall(Recall<G, C> earlier) {
        if (!run.isNoisy()) {
            recalls.add(0, earlier);
        }
    }

    /** Returns the earlier result for a genotype, which has no fitness if that evaluation failed, or else null. */
    public @Nullable Phenotype<G, C> recalled(Genotype<G> genotype) {
        Phenotype<G, C> member = null;
        for (int k = 0; k < recalls.size() && member == null; k++) {
            member = recalls.get(k).member(genotype);
        }
        return member;
    }

    /**
     * Evaluates admitted genotypes and returns their phenotypes in the same order. One whose failure is tolerated comes
     * back without a fitness.
     *
     * @throws Stop if the run has ended, or the budget covers only a part of the batch, which is evaluated first
     */
    public List<Phenotype<G, C>> evaluate(List<Genotype<G>> genotypes) {
        if (genotypes.isEmpty()) {
            return List.of();
        }
        requireReady();
        if (recalls.isEmpty()) {
            return pay(genotypes);
        }
        List<@Nullable Phenotype<G, C>> known = new ArrayList<>(genotypes.size());
        genotypes.forEach(genotype -> known.add(recalled(genotype)));
        Iterator<Phenotype<G, C>> fresh = pay(IntStream.range(0, known.size())
                        .filter(k -> known.get(k) == null)
                        .mapToObj(genotypes::get)
                        .toList())
                .iterator();
        return known.stream()
                .map(member -> member != null ? member : fresh.next())
                .toList();
    }

    @Override
    public void requireRunning() {
        supply.brake().throwIfFailed();
        super.requireRunning();
    }

    /** Throws if the run has ended or its fitness function has changed. */
    void requireReady() {
        requireRunning();
        requireSameFitness.run();
    }

    private List<Phenotype<G, C>> pay(List<Genotype<G>> genotypes) {
        return checked(call(genotypes));
    }

    /** Returns the members of some answers, once it is clear that their failures are no outage. */
    List<Phenotype<G, C>> checked(List<Answer<G, C>> answers) {
        List<Phenotype<G, C>> shown = lastBatch;
        for (int left = outage.isSuspected() ? outage.controls() : 0;
                outage.isSuspected() && worked != null && remaining() > ordered;
                left--) {
            requireRunning();
            Failure failure = call(List.of(worked)).get(0).failure();
            if (failure != null && left == 1) {
                supply.noteAnOutage();
                throw failure.toStop("A point that has worked now fails every time, so the run has ended. ");
            }
        }
        lastBatch = shown;
        List<Phenotype<G, C>> members = new ArrayList<>(answers.size());
        answers.forEach(answer -> members.add(answer.member()));
        return members;
    }

    private List<Answer<G, C>> call(List<Genotype<G>> genotypes) {
        return genotypes.isEmpty() ? List.of() : whole(collect(order(genotypes)), genotypes.size());
    }

    /** Sets aside as much of the budget as is left for some genotypes, and answers those that the journal has. */
    Order<G, C> order(List<Genotype<G>> genotypes) {
        // Each batch has a generator of its own, so that replayed ones do not shift the noise of later ones.
        Batch<G, C> batch = new Batch<>(
                genotypes.subList(0, (int) Math.min(genotypes.size(), remaining() - ordered)),
                run.generation().number(),
                evaluations() + ordered,
                run.fitnessRandom.split());
        ordered += batch.genotypes().size();
        return new Order<>(batch, supply, mode);
    }

    /** Waits for an order, and counts what has come of it. */
    List<Answer<G, C>> collect(Order<G, C> order) {
        long started = System.nanoTime();
        List<Answer<G, C>> answers;
        try {
            order.await();
        } finally {
            run.generation().countEvaluation(System.nanoTime() - started);
            answers = order.close();
            ordered -= order.size();
            count(answers);
        }
        return answers;
    }

    /** Returns the answers to a batch of a size, and ends the run if some are missing. */
    List<Answer<G, C>> whole(List<Answer<G, C>> answers, int size) {
        supply.brake().throwIfFailed();
        if (answers.size() < size) {
            throw new Stop(requireNonNull(stopReason()));
        }
        return answers;
    }

    @Override
    public List<Phenotype<G, C>> count(List<Answer<G, C>> answers) {
        for (Answer<G, C> answer : answers) {
            outage.note(answer.failure() != null);
            worked = answer.failure() == null ? answer.member().genotype() : worked;
        }
        paid.accept(answers);
        lastBatch = super.count(answers);
        return lastBatch;
    }

    @Override
    public void countEarlier(History<G, C> history) {
        super.countEarlier(history);
        worked = Optional.ofNullable(history.best()).map(Phenotype::genotype).orElse(null);
    }

    /** Takes note of valid members that have their fitness already. */
    public void adopt(List<Phenotype<G, C>> members) {
        requireSameFitness.run();
        lastBatch = members;
        consider(members);
    }

    /** Reports the point that an earlier noisy search ended with, by the mean of its draws. */
    public void believeEarlier(Map.Entry<Genotype<G>, Mean<C>> end) {
        Phenotype<G, C> member = Phenotype.of(
                end.getKey(), run.generation().number(), end.getValue().value());
        if (member.isValid() && run.problem().constraint().test(member)) {
            believe(new Belief<>(member, end.getValue().standardError(), null));
        }
    }

    @Override
    public void forget() {
        if (supply.history() != null) {
            throw Stop.failure(
                    "The fitness function has changed, as a FitnessNullifier says, and a journal cannot"
                            + " follow that: its values are of the old one. Start a new run with a new file.",
                    null);
        }
        recalls.clear();
        super.forget();
        lastBatch = List.of();
    }

    /** Ends the search. The best of its journal counts now, even if it has not got that far. */
    public void close() {
        closed = true;
        History<G, C> history = supply.history();
        if (history != null && mode == Supply.Mode.ALONE) {
            if (history.hasUnusedRows()) {
                history.end().or(history::earlierEnd).ifPresent(this::believeEarlier);
            }
            consider(history.unbeaten());
        }
    }

    /** Tells whether so many evaluations can be made now. */
    public boolean affords(int count) {
        return !closed && stopReason() == null && remaining() >= count;
    }

    public List<Phenotype<G, C>> lastBatch() {
        return lastBatch;
    }

    @Override
    public @Nullable StopReason stopReason() {
        StopReason reason = super.stopReason();
        return reason != null ? reason : supply.brake().reason();
    }
}
