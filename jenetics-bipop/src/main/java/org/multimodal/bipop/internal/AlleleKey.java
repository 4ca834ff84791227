package org.multimodal.bipop.internal;

import io.jenetics.Chromosome;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A genotype as the fitness sees it. Jenetics tells equal items of a permutation apart by their index, and hashes all
 * items for each gene.
 */
record AlleleKey(Genotype<?> genotype, int hash) {
    static AlleleKey of(Genotype<?> genotype) {
        int hash = 0;
        for (Chromosome<?> chromosome : genotype) {
            for (int i = 0; i < chromosome.length(); i++) {
                hash = 31 * hash + Objects.hashCode(chromosome.get(i).allele());
            }
        }
        return new AlleleKey(genotype, hash);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AlleleKey key
                && hash == key.hash
                && genotype.length() == key.genotype.length()
                && IntStream.range(0, genotype.length()).allMatch(c -> areAlike(genotype.get(c), key.genotype.get(c)));
    }

    private static boolean areAlike(Chromosome<?> a, Chromosome<?> b) {
        return a instanceof PermutationChromosome
                ? a.length() == b.length()
                        && IntStream.range(0, a.length())
                                .allMatch(i -> a.get(i).allele().equals(b.get(i).allele()))
                : a.equals(b);
    }
}
