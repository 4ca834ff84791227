package org.multimodal.spark;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.util.ISeq;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;

/**
 * Jenetics writes the genes of a {@link PermutationChromosome} and reads one for each allele, which fails for a subset.
 * So that travels as a stand-in, which turns back into it when it is read.
 */
final class Subsets {
    private Subsets() {}

    /** Returns what to send for an argument of the fitness function. */
    static Object sendable(Object argument) {
        if (argument instanceof Genotype<?> genotype && genotype.stream().anyMatch(Subsets::isSubset)) {
            return new GenotypeStandIn<>(
                    genotype.stream().map(Subsets::sendable).toList());
        }
        return argument instanceof PermutationChromosome<?> subset && isSubset(subset) ? standIn(subset) : argument;
    }

    private static boolean isSubset(Chromosome<?> chromosome) {
        return chromosome instanceof PermutationChromosome<?> items
                && items.length() != items.validAlleles().length();
    }

    private static <A> Object standIn(PermutationChromosome<A> subset) {
        return new SubsetStandIn<>(
                subset.validAlleles(),
                subset.stream().map(EnumGene::alleleIndex).toList());
    }

    private record SubsetStandIn<A>(ISeq<A> alleles, List<Integer> indices) implements Serializable {
        @Serial
        private Object readResolve() {
            return new PermutationChromosome<>(indices.stream()
                    .map(index -> EnumGene.<A>of(index, alleles))
                    .collect(ISeq.toISeq()));
        }
    }

    private record GenotypeStandIn<G extends Gene<?, G>>(List<Object> chromosomes) implements Serializable {
        @Serial
        @SuppressWarnings("unchecked") // They are the chromosomes of one genotype again.
        private Object readResolve() {
            return Genotype.of(chromosomes.stream()
                    .map(chromosome -> (Chromosome<G>) chromosome)
                    .toList());
        }
    }
}
