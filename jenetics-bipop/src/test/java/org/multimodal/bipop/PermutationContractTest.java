package org.multimodal.bipop;

import io.jenetics.Alterer;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.SinglePointCrossover;
import io.jenetics.SwapMutator;
import java.util.stream.IntStream;

class PermutationContractTest extends DiscreteContract<EnumGene<Integer>> {
    @Override
    Genotype<EnumGene<Integer>> genotype() {
        return Genotype.of(PermutationChromosome.ofInteger(8));
    }

    /** The second alterer breaks permutations, which must then be repaired. */
    @Override
    Alterer<EnumGene<Integer>, Double> alterer() {
        return new SwapMutator<EnumGene<Integer>, Double>(0.03).andThen(new SinglePointCrossover<>(0.05));
    }

    @Override
    double score(Genotype<EnumGene<Integer>> genotype) {
        return -IntStream.range(0, 8)
                .filter(i -> genotype.chromosome().get(i).allele() != i)
                .count();
    }

    @Override
    boolean isInBetterHalf(Genotype<EnumGene<Integer>> genotype) {
        return genotype.gene().allele() < 4;
    }
}
