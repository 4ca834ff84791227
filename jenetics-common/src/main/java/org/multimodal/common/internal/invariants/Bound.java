package org.multimodal.common.internal.invariants;

/**
 * A limit on a quantity, which no genotype of the engine has passed so far and many others do. An equation is two.
 *
 * @param limit the greatest value that was seen, with room for rounding
 * @param free the value from which on the limit would tell the engine's genotypes from no others
 */
record Bound(Quantity quantity, double limit, double free) {
    /** Returns this, raised if need be to take in a genotype. */
    Bound including(double[] alleles) {
        double value = quantity.of(alleles);
        return value > limit ? new Bound(quantity, value + quantity.rounding(), free) : this;
    }

    boolean binds() {
        return limit < free;
    }
}
