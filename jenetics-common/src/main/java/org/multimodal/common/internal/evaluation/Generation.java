package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionDurations;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStatistics;
import io.jenetics.util.ISeq;
import java.time.Duration;

/** The generation under way: its number, and the counts and times that {@link EvolutionStatistics} reads. */
public final class Generation {
    private final long number;
    private final long started = System.nanoTime();
    private boolean bred;
    private int killed;
    private int invalid;
    private int altered;
    private long offspringSelectionNanos;
    private long survivorsSelectionNanos;
    private long alterNanos;
    private long evaluationNanos;

    public Generation(long number) {
        this.number = number;
    }

    public long number() {
        return number;
    }

    public void countKilled() {
        killed++;
    }

    void countInvalid() {
        invalid++;
    }

    public void countOffspringSelection(long nanos) {
        offspringSelectionNanos += nanos;
    }

    public void countSurvivorsSelection(long nanos) {
        survivorsSelectionNanos += nanos;
    }

    /** Tells whether the engine's operators have made a generation. */
    public boolean isBred() {
        return bred;
    }

    public void countAlterations(int count, long nanos) {
        bred = true;
        altered += count;
        alterNanos += nanos;
    }

    void countEvaluation(long nanos) {
        evaluationNanos += nanos;
    }

    /** Adds what an island has done in its generation. */
    public void include(Generation other) {
        bred = true;
        killed += other.killed;
        invalid += other.invalid;
        altered += other.altered;
        offspringSelectionNanos += other.offspringSelectionNanos;
        survivorsSelectionNanos += other.survivorsSelectionNanos;
        alterNanos += other.alterNanos;
        evaluationNanos = Math.max(evaluationNanos, other.evaluationNanos);
    }

    public <G extends Gene<?, G>, C extends Comparable<? super C>> EvolutionResult<G, C> toResult(
            Optimize optimize, ISeq<Phenotype<G, C>> population) {
        EvolutionDurations durations = new EvolutionDurations(
                Duration.ofNanos(offspringSelectionNanos),
                Duration.ofNanos(survivorsSelectionNanos),
                Duration.ofNanos(alterNanos),
                Duration.ZERO,
                Duration.ZERO,
                Duration.ofNanos(evaluationNanos),
                Duration.ofNanos(System.nanoTime() - started));
        return EvolutionResult.of(optimize, population, number, durations, killed, invalid, altered);
    }
}
