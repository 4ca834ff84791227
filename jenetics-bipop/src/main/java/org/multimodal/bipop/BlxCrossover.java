package org.multimodal.bipop;

import io.jenetics.Crossover;
import io.jenetics.DoubleGene;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.random.RandomGenerator;
import org.multimodal.common.internal.geometry.Genes;

/**
 * Blend crossover (BLX-&alpha;): each gene of a child is drawn uniformly from its parents' interval, widened on both
 * sides and cut to the gene's bounds. Its steps shrink with the population, so it refines without a mutator.
 *
 * @param <C> the fitness type
 */
public final class BlxCrossover<C extends Comparable<? super C>> extends Crossover<DoubleGene, C> {
    private final Blend blend;

    /**
     * Creates the crossover.
     *
     * @param probability that a member is crossed, in [0, 1]
     * @param alpha the widening of each side, as a part of the parents' distance; 0.5 is usual
     */
    public BlxCrossover(double probability, double alpha) {
        super(probability);
        this.blend = new Blend(alpha);
    }

    @Override
    protected int crossover(MSeq<DoubleGene> that, MSeq<DoubleGene> other) {
        RandomGenerator random = RandomRegistry.random();
        return Genes.cross(that, other, (a, b) -> new double[] {
            blend.child(a.doubleValue(), b.doubleValue(), a.min(), a.max(), random),
            blend.child(a.doubleValue(), b.doubleValue(), b.min(), b.max(), random)
        });
    }

    @Override
    public String toString() {
        return "BlxCrossover[p=%s, alpha=%s]".formatted(probability(), blend.alpha());
    }
}
