package org.multimodal.common.internal;

import io.jenetics.DoubleGene;

/** Keeps genes valid. */
public final class Genes {
    private Genes() {}

    /** Returns a gene with the same bounds and the nearest valid value. */
    public static DoubleGene withValue(DoubleGene gene, double value) {
        return of(value, gene.min(), gene.max());
    }

    /** Returns the nearest valid gene. Its upper bound is exclusive, and -0.0 counts as below 0.0. */
    static DoubleGene of(double value, double min, double max) {
        return DoubleGene.of(value >= max ? Math.nextDown(max) : value <= min ? min : value, min, max);
    }
}
