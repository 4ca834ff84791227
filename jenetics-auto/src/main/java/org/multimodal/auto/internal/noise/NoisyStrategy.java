package org.multimodal.auto.internal.noise;

import org.multimodal.auto.internal.strategy.Iterative;

/** A search under noise. It never says that a point is good, but only which one it would bet on. */
abstract class NoisyStrategy extends Iterative {
    /** Returns the point that it would bet on. */
    abstract double[] proposal();

    /** Tells whether it has got as far as it can without many more draws. */
    abstract boolean hasSettled();

    /** Tells whether the noise that it meets keeps getting smaller. */
    boolean isNoiseFalling() {
        return false;
    }

    @Override
    public final boolean resamples() {
        return true;
    }
}
