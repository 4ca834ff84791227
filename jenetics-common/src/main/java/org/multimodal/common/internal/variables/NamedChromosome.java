package org.multimodal.common.internal.variables;

import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.util.ISeq;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;

/**
 * One variable. Stock alterers see a real gene, and whoever knows this class sees its name and its kind.
 *
 * @param conditions what must all hold for it to be active: one for each variable that it depends on, directly or not
 */
public record NamedChromosome(Scale scale, List<Condition> conditions, DoubleGene gene)
        implements Chromosome<DoubleGene>, Serializable {
    public NamedChromosome {
        // A population that release 0.2.0 has serialised has none.
        conditions = Objects.requireNonNullElse(conditions, List.of());
    }

    /** Tells whether a genotype's chromosome is a variable with a condition that is not met. */
    public static boolean isIdle(Genotype<?> genotype, int position) {
        if (genotype.get(position) instanceof NamedChromosome named) {
            for (Condition condition : named.conditions) {
                if (genotype.get(condition.parentOf(position)) instanceof NamedChromosome parent
                        && !condition.isMetBy(parent.scale.index(parent.gene))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the value that the fitness sees, if this chromosome has a position in a genotype. */
    public double valueIn(Genotype<?> genotype, int position) {
        return isIdle(genotype, position) ? scale.middle() : value();
    }

    /** Returns the value of the gene, be the variable idle or not. */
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
        return new NamedChromosome(scale, conditions, genes.get(0));
    }

    @Override
    public NamedChromosome newInstance() {
        return new NamedChromosome(scale, conditions, gene.newInstance());
    }

    @Override
    public String toString() {
        return scale.name() + "=" + scale.text(value());
    }
}
