package org.multimodal.bipop.internal;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.run.Run;

/** Populations that an engine's operators evolve, for any genes and any fitness. */
final class EngineDemes<G extends Gene<?, G>, C extends Comparable<? super C>> implements Demes<G, C> {

    private final Run<G, C> run;
    private final @Nullable Engine<G, C> exploiterEngine;
    private final DistinctOptima<G, C> optima;
    private final Newcomers<G, C> newcomers;
    private List<Phenotype<G, C>> startPopulation;

    EngineDemes(Run<G, C> run, @Nullable Engine<G, C> exploiterEngine, List<Phenotype<G, C>> startPopulation) {
        this.run = run;
        this.optima = new DistinctOptima<>(run.ranking());
        this.exploiterEngine = exploiterEngine;
        this.newcomers = new Newcomers<>(run);
        this.startPopulation = startPopulation;
    }

    @Override
    public Deme<G, C> explorer() {
        List<Phenotype<G, C>> members = startPopulation;
        startPopulation = List.of();
        return new EngineDeme<>(this, run, run.engine(), members);
    }

    Newcomers<G, C> newcomers() {
        return newcomers;
    }

    Deme<G, C> exploiter(Deme<G, C> explorer) {
        return exploiterEngine == null ? explorer : new EngineDeme<>(this, run, exploiterEngine, explorer.members());
    }

    @Override
    public DistinctOptima<G, C> findings() {
        return optima;
    }
}
