package org.multimodal.common.internal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.StopReason;

/** The one way to the user's fitness. It keeps the budget and the best so far, and knows when the run must end. */
public final class Gate<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Run<G, C> run;
    private final long budget;
    private final @Nullable C target;
    private long evaluations;
    private @Nullable Phenotype<G, C> best;
    private List<Phenotype<G, C>> lastBatch = List.of();

    Gate(Run<G, C> run, Settings<G, C> settings) {
        this.run = run;
        this.budget = settings.evaluations() != null ? settings.evaluations() : Long.MAX_VALUE;
        this.target = settings.target();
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
        int count = (int) Math.min(genotypes.size(), remaining());
        List<Phenotype<G, C>> batch = call(genotypes.subList(0, count));
        evaluations += count;
        adopt(batch);
        if (count < genotypes.size()) {
            throw new Stop(requireNonNull(stopReason()));
        }
        return batch;
    }

    /** Takes note of valid members that have their fitness already. */
    public void adopt(List<Phenotype<G, C>> members) {
        lastBatch = members;
        Phenotype<G, C> improved = null;
        for (Phenotype<G, C> member : members) {
            if (run.ranking().isBetter(member, best)) {
                best = member;
                improved = member;
            }
        }
        if (improved != null && !Ranking.isNaN(improved.fitness())) {
            run.emit(new Event.Improved<>(evaluations, improved));
        }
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

    public OptionalLong remainingIfLimited() {
        return hasBudget() ? OptionalLong.of(remaining()) : OptionalLong.empty();
    }

    public @Nullable Phenotype<G, C> best() {
        return best;
    }

    List<Phenotype<G, C>> lastBatch() {
        return lastBatch;
    }

    boolean hasMetANumber() {
        return best != null && !Ranking.isNaN(best.fitness());
    }

    /** Returns why the run must end now, or null if it may go on. */
    @Nullable
    StopReason stopReason() {
        if (target != null && best != null && run.ranking().compare(best.fitness(), target) <= 0) {
            return StopReason.TARGET;
        }
        if (remaining() == 0) {
            return StopReason.BUDGET;
        }
        return Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : null;
    }

    private List<Phenotype<G, C>> call(List<Genotype<G>> genotypes) {
        long started = System.nanoTime();
        List<Phenotype<G, C>> batch = RandomScope.call(
                run.fitnessRandom(), () -> Batches.evaluate(run.engine(), genotypes, run.generation()));
        run.tally().evaluationNanos += System.nanoTime() - started;
        return batch;
    }
}
