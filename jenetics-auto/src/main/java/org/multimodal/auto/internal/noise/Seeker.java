package org.multimodal.auto.internal.noise;

/** A search under noise. It never says that a point is good, but only which one it would bet on. */
interface Seeker {
    void step();

    /** Returns the point that it would bet on. */
    long[] proposal();

    /** Tells whether it has got as far as it can without many more draws. */
    boolean hasSettled();

    /** Tells whether the noise that it meets keeps getting smaller. */
    default boolean isNoiseFalling() {
        return false;
    }
}
