package org.multimodal.common;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Numbers;

/** An axis-parallel box with closed sides. Variables are numbered in gene order, one chromosome after the other. */
public final class Box {
    private final double[] min;
    private final double[] max;

    private Box(double[] min, double[] max) {
        this.min = min;
        this.max = max;
    }

    /**
     * Returns the box between two corners.
     *
     * @param min the lower bound of each variable
     * @param max the upper bound of each variable
     * @return the box
     * @throws IllegalArgumentException if the corners are empty or differ in length, or a side is negative or infinite
     */
    public static Box of(double[] min, double[] max) {
        if (min.length == 0 || min.length != max.length) {
            throw new IllegalArgumentException(
                    "min and max must have the same length, of at least 1, but had %d and %d."
                            .formatted(min.length, max.length));
        }
        for (int i = 0; i < min.length; i++) {
            if (min[i] > max[i] || !Double.isFinite(max[i] - min[i])) {
                throw new IllegalArgumentException(
                        "Variable %d must have a finite range with min <= max, but had [%s, %s]."
                                .formatted(i, min[i], max[i]));
            }
        }
        return new Box(min.clone(), max.clone());
    }

    /** {@return the number of variables} */
    public int dimension() {
        return min.length;
    }

    /**
     * {@return the lower bound of a variable}
     *
     * @param variable the variable's index
     */
    public double min(int variable) {
        return min[variable];
    }

    /**
     * {@return the upper bound of a variable}
     *
     * @param variable the variable's index
     */
    public double max(int variable) {
        return max[variable];
    }

    /**
     * {@return the distance between the bounds of a variable}
     *
     * @param variable the variable's index
     */
    public double width(int variable) {
        return max[variable] - min[variable];
    }

    /**
     * {@return whether a point lies in this box or on its surface}
     *
     * @param x the point's coordinates
     */
    public boolean contains(double[] x) {
        requireDimension(x);
        for (int i = 0; i < x.length; i++) {
            if (!(x[i] >= min[i] && x[i] <= max[i])) {
                return false;
            }
        }
        return true;
    }

    /**
     * {@return the point of this box that is nearest to the given one}
     *
     * @param x the point's coordinates, which are left unchanged
     */
    public double[] clamp(double[] x) {
        requireDimension(x);
        double[] clamped = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            clamped[i] = Numbers.clamp(x[i], min[i], max[i]);
        }
        return clamped;
    }

    /**
     * {@return a point drawn uniformly from this box}
     *
     * @param random the source of randomness
     */
    public double[] sample(RandomGenerator random) {
        double[] x = new double[min.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = Math.min(max[i], min[i] + random.nextDouble() * width(i));
        }
        return x;
    }

    private void requireDimension(double[] x) {
        if (x.length != min.length) {
            throw new IllegalArgumentException(
                    "A point must have %d coordinates, but had %d.".formatted(min.length, x.length));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box box && Arrays.equals(min, box.min) && Arrays.equals(max, box.max);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(min) + Arrays.hashCode(max);
    }

    @Override
    public String toString() {
        return "Box[min=%s, max=%s]".formatted(Arrays.toString(min), Arrays.toString(max));
    }
}
