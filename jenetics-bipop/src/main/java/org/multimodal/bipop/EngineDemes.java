package org.multimodal.bipop;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.util.Ranking;

/** Populations that an engine's operators evolve, for any genes and any fitness. */
final class EngineDemes<G extends Gene<?, G>, C extends Comparable<? super C>> implements Demes<G, C> {
    private static final int MAX_OPTIMA = 256;

    private final Run<G, C> run;
    private final @Nullable Engine<G, C> exploiterEngine;
    private final List<Phenotype<G, C>> optima = new ArrayList<>();
    private List<Phenotype<G, C>> startPopulation;

    EngineDemes(Run<G, C> run, @Nullable Engine<G, C> exploiterEngine, List<Phenotype<G, C>> startPopulation) {
        this.run = run;
        this.exploiterEngine = exploiterEngine;
        this.startPopulation = startPopulation;
    }

    @Override
    public Deme<G, C> explorer() {
        List<Phenotype<G, C>> members = startPopulation;
        startPopulation = List.of();
        return new EngineDeme<>(this, run, run.engine(), members);
    }

    Deme<G, C> exploiter(Deme<G, C> explorer) {
        return exploiterEngine == null ? explorer : new EngineDeme<>(this, run, exploiterEngine, explorer.members());
    }

    /** Adds an optimum. With no distance between genotypes, two are distinct unless they are equal. */
    void save(Phenotype<G, C> optimum) {
        if (!Ranking.isNaN(optimum.fitness())
                && optima.stream().noneMatch(known -> known.genotype().equals(optimum.genotype()))) {
            optima.add(optimum);
            optima.sort(run.ranking().bestFirst());
            optima.subList(Math.min(MAX_OPTIMA, optima.size()), optima.size()).clear();
        }
    }

    @Override
    public List<Phenotype<G, C>> optima(Phenotype<G, C> best) {
        return Stream.concat(
                        Stream.of(best),
                        optima.stream().filter(other -> !other.genotype().equals(best.genotype())))
                .toList();
    }
}
