package org.multimodal.common.internal.invariants;

import io.jenetics.BitGene;
import io.jenetics.CharacterGene;
import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerGene;
import io.jenetics.LongGene;
import io.jenetics.NumericGene;
import io.jenetics.PermutationChromosome;

/** Genes as numbers. */
final class Alleles {
    private Alleles() {}

    /** Tells whether all genes are of kinds that our own moves change. */
    static boolean areNumbers(Genotype<?> genotype) {
        return genotype.stream()
                .allMatch(chromosome -> chromosome instanceof PermutationChromosome
                        || chromosome.stream()
                                .allMatch(gene -> gene instanceof DoubleGene
                                        || gene instanceof IntegerGene
                                        || gene instanceof LongGene
                                        || gene instanceof BitGene
                                        || gene instanceof CharacterGene));
    }

    static double[] of(Genotype<?> genotype) {
        return genotype.stream()
                .flatMapToDouble(chromosome -> chromosome.stream().mapToDouble(Alleles::number))
                .toArray();
    }

    /** Returns each chromosome's values in rising order, which no swap changes. */
    static double[] sorted(Genotype<?> genotype) {
        return genotype.stream()
                .flatMapToDouble(chromosome ->
                        chromosome.stream().mapToDouble(Alleles::number).sorted())
                .toArray();
    }

    /** Sums the differences of two genotypes of one shape: as a part of the range for a real gene, and else 0 or 1. */
    static double distance(Genotype<?> first, Genotype<?> second) {
        double sum = 0;
        for (int c = 0; c < first.length(); c++) {
            Chromosome<?> from = first.get(c);
            Chromosome<?> to = second.get(c);
            for (int g = 0; g < from.length(); g++) {
                double difference = Math.abs(number(from.get(g)) - number(to.get(g)));
                sum += from.get(g) instanceof DoubleGene real
                        ? difference / (real.max() - real.min())
                        : Math.signum(difference);
            }
        }
        return sum;
    }

    private static double number(Gene<?, ?> gene) {
        if (gene instanceof NumericGene<?, ?> number) {
            return number.doubleValue();
        }
        if (gene instanceof BitGene bit) {
            return bit.booleanValue() ? 1 : 0;
        }
        return gene instanceof EnumGene<?> item ? item.alleleIndex() : ((CharacterGene) gene).charValue();
    }
}
