package org.multimodal.auto;

import io.jenetics.Alterer;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import io.jenetics.engine.Engine;
import org.multimodal.common.Technique;
import org.multimodal.contract.suite.DiscreteContract;

class AutoBitContractTest extends DiscreteContract<BitGene> {
    @Override
    protected Genotype<BitGene> genotype() {
        return Genotype.of(BitChromosome.of(30, 0.5));
    }

    @Override
    protected Alterer<BitGene, Double> alterer() {
        return new SinglePointCrossover<BitGene, Double>(0.3).andThen(new Mutator<>(0.05));
    }

    @Override
    protected double score(Genotype<BitGene> genotype) {
        return genotype.chromosome().stream().filter(BitGene::bit).count() - 30;
    }

    @Override
    protected boolean isInBetterHalf(Genotype<BitGene> genotype) {
        return genotype.gene().bit();
    }

    @Override
    protected Technique.Builder<BitGene, Double, ?> builder(Engine<BitGene, Double> engine) {
        return Auto.builder(engine);
    }
}
