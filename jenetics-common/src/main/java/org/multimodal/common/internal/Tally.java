package org.multimodal.common.internal;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionDurations;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStatistics;
import io.jenetics.util.ISeq;
import java.time.Duration;

/** The counts and times of the current generation, as {@link EvolutionStatistics} reads them. */
final class Tally {
    int killed;
    int invalid;
    int altered;
    long offspringSelectionNanos;
    long survivorsSelectionNanos;
    long alterNanos;
    long evaluationNanos;
    private final long started = System.nanoTime();

    <G extends Gene<?, G>, C extends Comparable<? super C>> EvolutionResult<G, C> toResult(
            Optimize optimize, ISeq<Phenotype<G, C>> population, long generation) {
        EvolutionDurations durations = new EvolutionDurations(
                Duration.ofNanos(offspringSelectionNanos),
                Duration.ofNanos(survivorsSelectionNanos),
                Duration.ofNanos(alterNanos),
                Duration.ZERO,
                Duration.ZERO,
                Duration.ofNanos(evaluationNanos),
                Duration.ofNanos(System.nanoTime() - started));
        return EvolutionResult.of(optimize, population, generation, durations, killed, invalid, altered);
    }
}
