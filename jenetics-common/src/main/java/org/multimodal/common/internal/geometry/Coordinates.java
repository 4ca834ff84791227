package org.multimodal.common.internal.geometry;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import org.multimodal.common.Box;

/** Translates between genotypes of one shape and points of a box. */
public interface Coordinates<G extends Gene<?, G>> {
    Box domain();

    /** Returns the genotype with valid genes that is nearest to a point. */
    Genotype<G> encode(double[] x);

    double[] decode(Genotype<G> genotype);
}
