package org.multimodal.auto.internal.space;

import java.util.random.RandomGenerator;
import org.multimodal.common.internal.util.Numbers;

/**
 * One entry of a vector. All but real ones hold whole numbers.
 *
 * @param min the least value
 * @param max the greatest value
 * @param logarithmic whether it is a positive whole number whose order of magnitude counts
 */
public record Variable(Kind kind, double min, double max, boolean logarithmic) {
    /** The kinds of variable. */
    public enum Kind {
        /** A bit, or the index of one of some options that have no order. */
        LABEL,
        /** A whole number, which the fitness may treat as an amount or as a label. */
        WHOLE,
        REAL,
        /** A place in a permutation. */
        ITEM
    }

    public Variable(Kind kind, double min, double max) {
        this(kind, min, max, false);
    }

    public boolean isReal() {
        return kind == Kind.REAL;
    }

    /** Tells whether some of its values lie between others. */
    public boolean isAmount() {
        return kind == Kind.REAL || (kind == Kind.WHOLE && count() > 2);
    }

    /** Returns the number of values, which is infinite for a real variable. */
    public double count() {
        return isReal() ? Double.POSITIVE_INFINITY : width() + 1;
    }

    public double width() {
        return max - min;
    }

    /** Returns the value that is nearest to a number. */
    public double nearest(double number) {
        return Numbers.clamp(isReal() ? number : Math.rint(number), min, max) + 0.0;
    }

    public double draw(RandomGenerator random) {
        if (logarithmic) {
            return at(random.nextDouble());
        }
        return isReal() ? nearest(min + random.nextDouble() * width()) : min + (double) random.nextLong((long) count());
    }

    /** Draws a value other than the given one. There must be two or more. */
    public double other(double value, RandomGenerator random) {
        if (isReal()) {
            return draw(random);
        }
        if (logarithmic) {
            double drawn = draw(random);
            return drawn != value ? drawn : value < max ? value + 1 : value - 1;
        }
        double drawn = min + (double) random.nextLong((long) width());
        return drawn < value ? drawn : drawn + 1;
    }

    /** Returns where a value lies in the range, from 0 to 1. A whole number has a cell, and lies in its middle. */
    public double part(double value) {
        if (logarithmic) {
            return Math.log(value / (min - 0.5)) / Math.log(ratio());
        }
        return isReal() ? (value - min) / width() : (value - min + 0.5) / count();
    }

    /** Returns the value at a part of the range, which is mirrored at both ends. */
    public double at(double part) {
        double within = Math.abs(part - 2 * Math.rint(part / 2));
        if (logarithmic) {
            return nearest((min - 0.5) * Math.pow(ratio(), within));
        }
        return nearest(min + (isReal() ? within * width() : within * count() - 0.5));
    }

    private double ratio() {
        return (max + 0.5) / (min - 0.5);
    }
}
