package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.journal.History;

/** Answers, free of charge, what earlier searches in the journal have evaluated. */
final class Recall<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final History<G, C> history;

    /** Each point is free once. Otherwise a search in a small space would never spend its budget. */
    private final Set<Integer> used = new HashSet<>();

    Recall(History<G, C> history) {
        this.history = history;
    }

    /** Returns a member for each genotype, and has those evaluated that are not known. */
    List<Phenotype<G, C>> evaluate(
            List<Genotype<G>> genotypes,
            long generation,
            Function<List<Genotype<G>>, List<Phenotype<G, C>>> evaluator) {
        List<@Nullable Phenotype<G, C>> known = new ArrayList<>(genotypes.size());
        List<Genotype<G>> unknown = new ArrayList<>();
        for (Genotype<G> genotype : genotypes) {
            int row = history.earlierRow(genotype);
            boolean free = row >= 0 && used.add(row);
            known.add(free ? history.member(genotype, generation, row) : null);
            if (!free) {
                unknown.add(genotype);
            }
        }
        Iterator<Phenotype<G, C>> fresh = evaluator.apply(unknown).iterator();
        return known.stream()
                .map(member -> member != null ? member : fresh.next())
                .toList();
    }
}
