package org.multimodal.common.internal.invariants;

import java.util.function.ToDoubleFunction;

/**
 * A number that a rule may hold fixed, or within limits.
 *
 * @param name what is kept if it is, in words
 * @param function from the {@link Alleles} of a genotype
 * @param rounding by how much two values may differ and still be equal
 */
record Quantity(String name, ToDoubleFunction<double[]> function, double rounding) {
    double of(double[] alleles) {
        return function.applyAsDouble(alleles);
    }

    Quantity negated() {
        return new Quantity(name, alleles -> -of(alleles), rounding);
    }
}
