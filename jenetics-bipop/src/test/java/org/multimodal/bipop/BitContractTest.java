package org.multimodal.bipop;

import io.jenetics.Alterer;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;

class BitContractTest extends DiscreteContract<BitGene> {
    @Override
    Genotype<BitGene> genotype() {
        return Genotype.of(BitChromosome.of(30, 0.5));
    }

    @Override
    Alterer<BitGene, Double> alterer() {
        return new SinglePointCrossover<BitGene, Double>(0.3).andThen(new Mutator<>(0.05));
    }

    @Override
    double score(Genotype<BitGene> genotype) {
        return genotype.chromosome().stream().filter(BitGene::bit).count() - 30;
    }

    @Override
    boolean isInBetterHalf(Genotype<BitGene> genotype) {
        return genotype.gene().bit();
    }
}
