package org.multimodal.common.internal.geometry;

import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.util.MSeq;
import java.util.List;
import java.util.function.BiFunction;

/** Counts genes, and keeps them valid. */
public final class Genes {
    private Genes() {}

    /** Returns how many genes each chromosome has. */
    public static List<Integer> lengths(Genotype<?> genotype) {
        return genotype.stream().map(Chromosome::length).toList();
    }

    /** Returns a gene with the same bounds and the nearest valid value. */
    public static DoubleGene withValue(DoubleGene gene, double value) {
        return of(value, gene.min(), gene.max());
    }

    /** Returns the nearest valid gene. Its upper bound is exclusive, and -0.0 counts as below 0.0. */
    public static DoubleGene of(double value, double min, double max) {
        return DoubleGene.of(value >= max ? Math.nextDown(max) : value <= min ? min : value, min, max);
    }

    /** Replaces each pair of genes by the two values that a crossover makes of them. Returns the alterations. */
    public static int cross(
            MSeq<DoubleGene> that, MSeq<DoubleGene> other, BiFunction<DoubleGene, DoubleGene, double[]> children) {
        for (int i = 0; i < Math.min(that.length(), other.length()); i++) {
            double[] values = children.apply(that.get(i), other.get(i));
            that.set(i, withValue(that.get(i), values[0]));
            other.set(i, withValue(other.get(i), values[1]));
        }
        return 2;
    }
}
