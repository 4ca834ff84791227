package org.multimodal.common.internal.invariants;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * A generator that gives a part of its first draws the least or the greatest value. A chromosome that draws from it
 * lies near a corner of its space, where a limit on a sum binds though no even draw would meet it.
 */
final class Skewed implements RandomGenerator {
    private static final double[] PARTS = {1, 0.8, 0.4, 0, 0};

    private final RandomGenerator even;
    private final boolean high;
    private final double part;
    private int left;

    /** Returns one of a series that starts with both corners. Only so many draws are skewed, so that any loop ends. */
    Skewed(int number, int draws) {
        this.even = new SplittableRandom(number);
        this.high = number % 2 == 0;
        this.part = PARTS[number / 2 % PARTS.length];
        this.left = draws;
    }

    private boolean skews() {
        return left-- > 0 && even.nextDouble() < part;
    }

    @Override
    public long nextLong() {
        return !skews() ? even.nextLong() : high ? Long.MAX_VALUE : Long.MIN_VALUE;
    }

    @Override
    public long nextLong(long origin, long bound) {
        return !skews() ? even.nextLong(origin, bound) : high ? bound - 1 : origin;
    }

    @Override
    public int nextInt(int bound) {
        return (int) nextLong(0, bound);
    }

    @Override
    public int nextInt(int origin, int bound) {
        return (int) nextLong(origin, bound);
    }

    @Override
    public double nextDouble() {
        return !skews() ? even.nextDouble() : high ? Math.nextDown(1.0) : 0;
    }

    @Override
    public double nextDouble(double origin, double bound) {
        return Math.min(origin + nextDouble() * (bound - origin), Math.nextDown(bound));
    }
}
