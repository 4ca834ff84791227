package org.multimodal.bipop.internal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.multimodal.common.internal.run.Run;

/** The fitness of the genotypes that a population has met lately. Discrete searches keep meeting the same ones. */
final class FitnessCache<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final int capacity;
    private final Map<AlleleKey, Phenotype<G, C>> known = new LinkedHashMap<>(16, 0.75f, true);

    FitnessCache(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the phenotypes of the genotypes, in their order, and evaluates each unknown one once. */
    List<Phenotype<G, C>> evaluate(List<Genotype<G>> genotypes, Run<G, C> run) {
        List<AlleleKey> keys = genotypes.stream().map(AlleleKey::of).toList();
        Map<AlleleKey, Genotype<G>> unknown = new LinkedHashMap<>();
        for (int k = 0; k < keys.size(); k++) {
            if (!known.containsKey(keys.get(k))) {
                unknown.put(keys.get(k), genotypes.get(k));
            }
        }
        Iterator<Phenotype<G, C>> evaluated =
                run.gate().evaluate(List.copyOf(unknown.values())).iterator();
        unknown.keySet().forEach(key -> known.put(key, evaluated.next()));
        List<Phenotype<G, C>> phenotypes = keys.stream()
                .map(key -> requireNonNull(known.get(key))
                        .withGeneration(run.generation().number()))
                .toList();
        while (known.size() > capacity) {
            known.remove(known.keySet().iterator().next());
        }
        return phenotypes;
    }

    void remember(Phenotype<G, C> member) {
        known.put(AlleleKey.of(member.genotype()), member);
    }
}
