package org.multimodal.bipop.internal;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.stream.Stream;
import org.multimodal.common.internal.population.OptimaList;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.util.Ranking;

/**
 * The best results of searches on any genes. With no distance between genotypes, two are distinct unless they are
 * equal.
 */
final class DistinctOptima<G extends Gene<?, G>, C extends Comparable<? super C>> implements Findings<G, C> {
    private final OptimaList<Phenotype<G, C>> optima;

    DistinctOptima(Ranking ranking) {
        this.optima = new OptimaList<>(ranking.bestFirst(), this::isSame);
    }

    void add(Phenotype<G, C> optimum) {
        if (!Ranking.isNaN(optimum.fitness()) && !optima.knows(optimum)) {
            optima.add(optimum, true, kept -> false);
        }
    }

    private boolean isSame(Phenotype<G, C> a, Phenotype<G, C> b) {
        return AlleleKey.of(a.genotype()).equals(AlleleKey.of(b.genotype()));
    }

    @Override
    public void include(Findings<G, C> other) {
        ((DistinctOptima<G, C>) other).optima.listed().forEach(this::add);
    }

    @Override
    public List<Phenotype<G, C>> ledBy(Phenotype<G, C> best) {
        return Stream.concat(Stream.of(best), optima.besides(best)).toList();
    }
}
