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
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.multimodal.common.internal.variables.NamedChromosome;

/** A genotype as numbers: one for each gene, and then the place of each item of its short permutations. */
final class Alleles {
    /** Up to so many genes or items, the order of every pair is looked at. */
    static final int MOST_FOR_PAIRS = 40;

    private Alleles() {}

    /** Tells whether a chromosome is of a kind that our own moves change. */
    static boolean areNumbers(Chromosome<?> chromosome) {
        return chromosome instanceof PermutationChromosome
                || chromosome.stream()
                        .allMatch(gene -> gene instanceof DoubleGene
                                || gene instanceof IntegerGene
                                || gene instanceof LongGene
                                || gene instanceof BitGene
                                || gene instanceof CharacterGene);
    }

    static double[] of(Genotype<?> genotype) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (int c = 0; c < genotype.length(); c++) {
            if (genotype.get(c) instanceof NamedChromosome named) {
                // A factory that encodes values leaves idle genes at their defaults, and that is no rule.
                numbers.add(named.scale().amount(named.valueIn(genotype, c)));
            } else {
                genotype.get(c).forEach(gene -> numbers.add(number(gene)));
            }
        }
        for (Chromosome<?> chromosome : genotype) {
            double[] places = new double[placesOf(chromosome)];
            Arrays.fill(places, chromosome.length());
            for (int g = 0; places.length > 0 && g < chromosome.length(); g++) {
                places[(int) number(chromosome.get(g))] = g;
            }
            Arrays.stream(places).forEach(numbers);
        }
        return numbers.build().toArray();
    }

    /** Returns how many places follow the genes for a chromosome. */
    static int placesOf(Chromosome<?> chromosome) {
        return chromosome instanceof PermutationChromosome<?> items
                        && items.validAlleles().size() <= MOST_FOR_PAIRS
                ? items.validAlleles().size()
                : 0;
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
