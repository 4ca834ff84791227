package org.multimodal.common.internal.variables;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.multimodal.common.internal.util.Require;

/**
 * Evenly spaced numbers. They are computed as decimals, since three binary steps of 0.1 make 0.30000000000000004.
 *
 * @param steps how many lie between the first number and the last
 */
public record Grid(BigDecimal first, BigDecimal last, BigDecimal step, int steps) implements Serializable {
    /** So many digits survive a double and a spreadsheet, and leave out the error of a computed bound. */
    private static final MathContext DIGITS = new MathContext(15);

    /** A number within this part of a step from one of the grid's differs from it only by rounding. */
    private static final double ROUNDING = 1e-6;

    /** A finer step, relative to the bounds, would be lost in the last of those digits. */
    private static final double FINEST = 1e-12;

    /** A step with more decimals is a fraction such as a third, and zeros to match it would only be noise. */
    private static final int MOST_PADDING = 9;

    /** Returns the numbers from min up to max, which is one of them if a whole number of steps leads there. */
    public static Grid of(String name, double min, double max, double step) {
        Require.positive("The step of " + name, step);
        double steps = (max - min) / step;
        Require.that(
                steps < Integer.MAX_VALUE && step >= FINEST * Math.max(Math.abs(min), Math.abs(max)),
                "The step of " + name,
                step,
                "at least 1e-12 of its bounds and leave fewer than 2^31 values");
        BigDecimal first = decimal(min);
        BigDecimal width = decimal(step);
        double exact = decimal(max).subtract(first).doubleValue() / step;
        int whole = (int) (exact + ROUNDING);
        BigDecimal last =
                exact - whole < ROUNDING ? decimal(max) : first.add(width.multiply(BigDecimal.valueOf(whole)));
        return new Grid(first, last, width, whole);
    }

    private static BigDecimal decimal(double number) {
        return new BigDecimal(number, DIGITS).stripTrailingZeros();
    }

    private BigDecimal decimalAt(long index) {
        return steps == 0
                ? first
                : first.multiply(BigDecimal.valueOf(steps - index))
                        .add(last.multiply(BigDecimal.valueOf(index)))
                        .divide(BigDecimal.valueOf(steps), DIGITS);
    }

    public double at(long index) {
        return decimalAt(index).doubleValue();
    }

    /** Returns a number with as many decimals as the others, such as 0.30 between 0.25 and 0.35. */
    public String text(long index) {
        BigDecimal number = decimalAt(index).stripTrailingZeros();
        int decimals = Math.max(first.scale(), step.scale());
        return number.setScale(Math.max(number.scale(), decimals > MOST_PADDING ? 0 : decimals))
                .toPlainString();
    }

    /** Returns the index of a number, or -1 if it is none of the grid's. */
    public long indexOf(double number) {
        return indexOf(number, 0);
    }

    /** The same for a number that may be off by so much. */
    public long indexOf(double number, double error) {
        long index = Math.round((number - first.doubleValue()) / step.doubleValue());
        if (index < 0 || index > steps) {
            return -1;
        }
        double nearest = at(index);
        double rounding = ROUNDING * step.doubleValue() + 4 * Math.ulp(nearest);
        return Math.abs(number - nearest) <= error + rounding ? index : -1;
    }

    @Override
    public String toString() {
        return "from " + text(0) + " to " + text(steps) + " in steps of " + step.toPlainString();
    }
}
