package org.multimodal.nurga;

import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import java.util.random.RandomGenerator;
import org.multimodal.common.internal.geometry.Genes;

/**
 * Bounded polynomial mutation: mostly short steps, in proportion to a gene's range, that stay within its bounds.
 *
 * @param <C> the fitness type
 */
public final class PolynomialMutator<C extends Comparable<? super C>> extends Mutator<DoubleGene, C> {
    private final Polynomial polynomial;

    /**
     * Creates the mutator.
     *
     * @param probability that a gene is mutated, in [0, 1]
     * @param index the higher, the shorter the steps (&eta;<sub>m</sub>); they average 1 / (index + 2) of the range
     */
    public PolynomialMutator(double probability, double index) {
        super(probability);
        this.polynomial = new Polynomial(index);
    }

    @Override
    protected DoubleGene mutate(DoubleGene gene, RandomGenerator random) {
        return Genes.withValue(gene, polynomial.mutate(gene.doubleValue(), gene.min(), gene.max(), random));
    }

    @Override
    public String toString() {
        return "PolynomialMutator[p=%s, index=%s]".formatted(probability(), polynomial.index());
    }
}
