package org.multimodal.nurga;

import io.jenetics.Crossover;
import io.jenetics.DoubleGene;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.random.RandomGenerator;
import org.multimodal.common.internal.geometry.Genes;

/**
 * Bounded simulated binary crossover (SBX). Children are spread around the mean of their parents, wherever the origin
 * is, and stay within the genes' bounds.
 *
 * <p>Use it in place of {@code io.jenetics.ext.SimulatedBinaryCrossover}, which in Jenetics 7.2 to 9.0 centres children
 * on half the <em>difference</em> of their parents, and so pulls every search towards zero.
 *
 * @param <C> the fitness type
 */
public final class SbxCrossover<C extends Comparable<? super C>> extends Crossover<DoubleGene, C> {
    private final Sbx sbx;

    /**
     * Creates the crossover.
     *
     * @param probability that a member is crossed, in [0, 1]
     * @param index the higher, the closer children stay to their parents (&eta;<sub>c</sub>); 2 is usual
     */
    public SbxCrossover(double probability, double index) {
        super(probability);
        this.sbx = new Sbx(index);
    }

    @Override
    protected int crossover(MSeq<DoubleGene> that, MSeq<DoubleGene> other) {
        RandomGenerator random = RandomRegistry.random();
        return Genes.cross(
                that, other, (a, b) -> sbx.cross(a.doubleValue(), b.doubleValue(), a.min(), a.max(), random));
    }

    @Override
    public String toString() {
        return "SbxCrossover[p=%s, index=%s]".formatted(probability(), sbx.index());
    }
}
