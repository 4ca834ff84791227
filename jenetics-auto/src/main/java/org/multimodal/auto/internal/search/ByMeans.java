package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.multimodal.auto.internal.noise.Replicates;
import org.multimodal.auto.internal.space.Enumeration;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.internal.evaluation.Belief;
import org.multimodal.common.internal.evaluation.SearchContext;

/** The best of a noisy study. Its user adds replicates at any time, so the search's own belief is only a candidate. */
public final class ByMeans {
    private ByMeans() {}

    /**
     * Returns the best point with the mean of all its results. It is empty where the search's belief stands: if single
     * results can be trusted, or if the space is large and no point of the user's is concerned. There the first draw of
     * a point is the luckiest of many, and the search's fresh draws are the better estimate.
     *
     * @param own the points that the user has added or given in a table
     */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> Optional<Belief<G, C>> best(
            SearchContext<G, C> search, Space<G> space, List<Phenotype<G, C>> results, List<Genotype<G>> own) {
        Phenotype<G, C> believed = search.ledger().reported();
        double error = search.ledger().standardError();
        if (!search.isNoisy() || believed == null) {
            return Optional.empty();
        }
        Replicates replicates = new Replicates(space, search.ranking(), results.size());
        results.stream()
                .filter(Phenotype::isEvaluated)
                .forEach(result -> replicates.add(space.decode(result.genotype()), result.fitness()));
        if (error == 0 && replicates.seemExact()) {
            return Optional.empty();
        }
        double[] favourite = error > 0 ? space.decode(believed.genotype()) : null;
        Set<Long> keys = own.stream().map(space::decode).map(space::key).collect(Collectors.toSet());
        boolean open = favourite == null
                || keys.contains(space.key(favourite))
                || new Enumeration(space).size() <= results.size();

        return replicates
                .best(favourite)
                .filter(best -> open || keys.contains(space.key(best.getKey())))
                .map(best -> new Belief<>(
                        Observations.member(
                                search, space, best.getKey(), best.getValue().value()),
                        replicates.withHonestError(best.getValue()).uncertainty(),
                        null));
    }
}
