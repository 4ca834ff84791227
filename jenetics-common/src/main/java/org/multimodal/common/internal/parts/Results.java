package org.multimodal.common.internal.parts;

import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.stream.Stream;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.util.Ranking;

/** Makes populations and results for a plain engine. */
public final class Results {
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

    /** Returns a new population in a box, to follow a result. */
    public static <C extends Comparable<? super C>> List<Phenotype<DoubleGene, C>> drawnIn(
            Box box, Encoding encoding, EvolutionResult<DoubleGene, C> result) {
        return Stream.generate(() -> Phenotype.<DoubleGene, C>of(
                        encoding.encode(box.sample(RandomRegistry.random())), result.generation() + 1))
                .limit(result.population().size())
                .toList();
    }

    /** Returns the cost of a result's best member, with NaN as the worst. */
    public static double leastCost(EvolutionResult<?, ?> result) {
        Ranking ranking = new Ranking(result.optimize());
        return result.population().stream()
                .map(member -> ranking.cost(member.fitness()))
                .min(Double::compare)
                .orElse(Double.NaN);
    }

    /** Returns a new population with the best so far in the first place, as young as the others. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> List<Phenotype<G, C>> ledBy(
            Phenotype<G, C> best, List<Phenotype<G, C>> members) {
        return Stream.concat(
                        Stream.of(best.withGeneration(members.get(0).generation())),
                        members.stream().skip(1))
                .toList();
    }
}
