package org.multimodal.auto;

import io.jenetics.Alterer;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.SinglePointCrossover;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Engine;
import java.util.stream.IntStream;
import org.multimodal.common.Technique;
import org.multimodal.contract.suite.DiscreteContract;

class AutoPermutationContractTest extends DiscreteContract<EnumGene<Integer>> {
    @Override
    protected Genotype<EnumGene<Integer>> genotype() {
        return Genotype.of(PermutationChromosome.ofInteger(8));
    }

    /** The second alterer breaks permutations, which must then be repaired. */
    @Override
    protected Alterer<EnumGene<Integer>, Double> alterer() {
        return new SwapMutator<EnumGene<Integer>, Double>(0.03).andThen(new SinglePointCrossover<>(0.05));
    }

    @Override
    protected double score(Genotype<EnumGene<Integer>> genotype) {
        return -IntStream.range(0, 8)
                .filter(i -> genotype.chromosome().get(i).allele() != i)
                .count();
    }

    @Override
    protected boolean isInBetterHalf(Genotype<EnumGene<Integer>> genotype) {
        return genotype.gene().allele() < 4;
    }

    @Override
    protected Technique.Builder<EnumGene<Integer>, Double, ?> builder(Engine<EnumGene<Integer>, Double> engine) {
        return Auto.builder(engine);
    }
}
