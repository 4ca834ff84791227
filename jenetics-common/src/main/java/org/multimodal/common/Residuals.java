package org.multimodal.common;

import java.io.Serial;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;

/**
 * The fitness of a fit: the differences between a model and the data. As a number it is their sum of squares, so any
 * engine that is {@code minimizing()} takes it.
 *
 * <pre>{@code
 * Residuals fitness(double[] p) {
 *     return Residuals.of(IntStream.range(0, y.length).mapToDouble(k -> model(p, t[k]) - y[k]).toArray());
 * }
 * }</pre>
 *
 * <p>{@code Auto} and {@code Study} also use each residual, which takes far fewer evaluations, and give the standard
 * errors of the parameters as a {@link Fit}. Every call of a fitness function must give the same number of residuals,
 * unless their sum is NaN or infinite. Values are immutable.
 */
public final class Residuals extends Number implements Comparable<Residuals> {
    @Serial
    private static final long serialVersionUID = 1L;

    /** A row of the journal must hold them. */
    private static final int MOST = 1_000_000;

    /** The residuals. */
    private final double[] values;

    /** The sum of their squares. */
    private final double sum;

    private Residuals(double[] values) {
        this.values = values;
        this.sum = Numbers.dot(values, values);
    }

    /**
     * {@return the fitness with some residuals} If the measurements differ in precision, divide each residual by the
     * standard deviation of its own.
     *
     * @param residuals from 1 to 1,000,000 of them. One that is NaN makes the point rank worst.
     * @throws IllegalArgumentException if there are none, or too many
     */
    public static Residuals of(double... residuals) {
        Require.that(
                residuals.length >= 1 && residuals.length <= MOST,
                "The number of residuals",
                residuals.length,
                "between 1 and 1,000,000");
        return new Residuals(residuals.clone());
    }

    /** {@return the number of residuals} */
    public int length() {
        return values.length;
    }

    /** {@return a copy of the residuals} */
    public double[] toArray() {
        return values.clone();
    }

    /** Returns the sum of squares. */
    @Override
    public double doubleValue() {
        return sum;
    }

    @Override
    public float floatValue() {
        return (float) sum;
    }

    @Override
    public long longValue() {
        return (long) sum;
    }

    @Override
    public int intValue() {
        return (int) sum;
    }

    /** Orders two values by their sums of squares. Values that tie need not be {@linkplain #equals equal}. */
    @Override
    public int compareTo(Residuals other) {
        return Double.compare(sum, other.sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Residuals that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** Returns the sum of squares. */
    @Override
    public String toString() {
        return Double.toString(sum);
    }
}
