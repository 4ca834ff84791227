package org.multimodal.auto.internal.space;

import java.util.random.RandomGenerator;
import org.multimodal.common.internal.util.Numbers;

/**
 * One variable of a solution. Its value is a long: a whole number, an index, or the bits of a double.
 *
 * @param min the least value
 * @param max the greatest value
 */
public record Slot(Kind kind, long min, long max) {
    /** The kinds of variable. */
    public enum Kind {
        /** A bit, or one of some options that have no order. */
        LABEL,
        /** A whole number, which may be an amount or a label. */
        WHOLE,
        REAL,
        /** A place in a permutation. */
        ITEM
    }

    static Slot real(double min, double max) {
        return new Slot(Kind.REAL, Double.doubleToLongBits(min), Double.doubleToLongBits(Math.nextDown(max)));
    }

    public boolean isNumeric() {
        return kind == Kind.WHOLE || kind == Kind.REAL;
    }

    /** Returns the number of values, which is infinite for a real variable. */
    public double count() {
        return kind == Kind.REAL ? Double.POSITIVE_INFINITY : max - min < 0 ? width() : (max - min) + 1.0;
    }

    public double width() {
        return number(max) - number(min);
    }

    public double number(long value) {
        return kind == Kind.REAL ? Double.longBitsToDouble(value) : (double) value;
    }

    /** Returns the value that is nearest to a number. */
    public long nearest(double number) {
        return kind == Kind.REAL
                ? Double.doubleToLongBits(Numbers.clamp(number, number(min), number(max)) + 0.0)
                : Math.max(min, Math.min(max, Math.round(number)));
    }

    /** Returns a value moved by a step, as far as the bounds allow. Whole numbers beyond 2^53 stay exact. */
    public long moved(long value, double step) {
        if (kind == Kind.REAL) {
            return nearest(number(value) + step);
        }
        long whole = Math.round(step);
        long sum = value + whole;
        boolean overflows = ((value ^ sum) & (whole ^ sum)) < 0;
        return overflows ? (whole > 0 ? max : min) : Math.max(min, Math.min(max, sum));
    }

    /** Draws a value other than the given one. The slot must have two or more. */
    public long other(long value, RandomGenerator random) {
        if (kind == Kind.REAL) {
            return nearest(number(min) + random.nextDouble() * width());
        }
        long drawn = random.nextLong(min, max);
        return drawn < value ? drawn : drawn + 1;
    }

    /** Returns where a value lies in the range, from 0 to 1. A whole number has a cell, and lies in its middle. */
    public double part(long value) {
        double offset = number(value) - number(min);
        return kind == Kind.REAL ? offset / width() : (offset + 0.5) / count();
    }

    /** Returns the value at a part of the range, which is mirrored at both ends. */
    public long at(double part) {
        double within = Math.abs(part - 2 * Math.rint(part / 2));
        return nearest(number(min) + (kind == Kind.REAL ? within * width() : within * count() - 0.5));
    }
}
