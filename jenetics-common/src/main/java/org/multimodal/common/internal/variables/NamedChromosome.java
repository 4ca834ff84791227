package org.multimodal.common.internal.variables;

import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.util.ISeq;
import java.io.Serializable;
import java.util.Objects;

/** One variable. Stock alterers see a real gene, and whoever knows this class sees its name and its kind. */
public record NamedChromosome(Scale scale, DoubleGene gene) implements Chromosome<DoubleGene>, Serializable {
    public double value() {
        return scale.value(gene.doubleValue());
    }

    @Override
    public DoubleGene get(int index) {
        Objects.checkIndex(index, 1);
        return gene;
    }

    @Override
    public int length() {
        return 1;
    }

    @Override
    public NamedChromosome newInstance(ISeq<DoubleGene> genes) {
        return new NamedChromosome(scale, genes.get(0));
    }

    @Override
    public NamedChromosome newInstance() {
        return new NamedChromosome(scale, gene.newInstance());
    }

    @Override
    public String toString() {
        return scale.name() + "=" + scale.text(value());
    }
}
