package org.multimodal.bipop.internal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.run.Run;

/** The fitness of the genotypes that a population has met lately. Discrete searches keep meeting the same ones. */
final class FitnessCache<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final int capacity;
    private final Map<Key, Phenotype<G, C>> known = new LinkedHashMap<>(16, 0.75f, true);

    /** Hashes alleles alone: a gene of a permutation would hash all of its possible values too. */
    private record Key(Genotype<?> genotype, int hash) {
        static Key of(Genotype<?> genotype) {
            int hash = 0;
            for (Chromosome<?> chromosome : genotype) {
                for (int i = 0; i < chromosome.length(); i++) {
                    hash = 31 * hash + Objects.hashCode(chromosome.get(i).allele());
                }
            }
            return new Key(genotype, hash);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && hash == key.hash && genotype.equals(key.genotype);
        }
    }

    FitnessCache(int capacity) {
        this.capacity = capacity;
    }

    /** Returns the phenotypes of the genotypes, in their order, and evaluates each unknown one once. */
    List<Phenotype<G, C>> evaluate(List<Genotype<G>> genotypes, Run<G, C> run) {
        List<Key> keys = genotypes.stream().map(Key::of).toList();
        Map<Key, Genotype<G>> unknown = new LinkedHashMap<>();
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
        known.put(Key.of(member.genotype()), member);
    }
}
