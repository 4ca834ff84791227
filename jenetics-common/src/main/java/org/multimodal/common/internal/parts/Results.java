package org.multimodal.common.internal.parts;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;

/** Changes the results of a plain engine. */
final class Results {
    private Results() {}

    static <G extends Gene<?, G>, C extends Comparable<? super C>> EvolutionResult<G, C> with(
            EvolutionResult<G, C> result, ISeq<Phenotype<G, C>> population) {
        return EvolutionResult.of(
                result.optimize(),
                population,
                result.generation(),
                result.totalGenerations(),
                result.durations(),
                result.killCount(),
                result.invalidCount(),
                result.alterCount());
    }
}
