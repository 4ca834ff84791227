package org.multimodal.common.internal.util;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;

/** Arithmetic that Java 17 lacks. */
public final class Numbers {
    private static final double ROUNDING = 1e-14;

    private static final Map<Class<?>, DoubleFunction<Number>> CONVERSIONS = Map.of(
            Double.class,
            Double::valueOf,
            Float.class,
            value -> (float) value,
            Long.class,
            Math::round,
            Integer.class,
            value -> (int) Math.round(value),
            Short.class,
            value -> (short) Math.round(value),
            Byte.class,
            value -> (byte) Math.round(value),
            BigDecimal.class,
            BigDecimal::valueOf,
            BigInteger.class,
            value -> BigDecimal.valueOf(Math.rint(value)).toBigInteger());

    private Numbers() {}

    /** Tells whether two costs differ by no more than rounding. */
    public static boolean agree(double a, double b) {
        return Double.compare(a, b) == 0 || (Double.isFinite(a) && Math.abs(b - a) <= ROUNDING * Math.abs(a));
    }

    /** Returns the nearest value between the bounds. NaN stays NaN. */
    public static double clamp(double value, double min, double max) {
        return value < min ? min : value > max ? max : value;
    }

    /** Draws a positive number whose logarithm is uniform. */
    public static double logUniform(RandomGenerator random, double min, double max) {
        return min * Math.pow(max / min, random.nextDouble());
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Multiplies a vector by a factor, in place. */
    public static void scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    /** Adds a multiple of a vector to a target, in place. */
    public static void addScaled(double[] target, double factor, double[] vector) {
        addScaled(target, factor, vector, target.length);
    }

    /** Does the same for only the first so many elements. */
    public static void addScaled(double[] target, double factor, double[] vector, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += factor * vector[i];
        }
    }

    /** Applies a Givens rotation to two rows, from one column on. */
    public static void rotate(double[] a, double[] b, double cosine, double sine, int first) {
        for (int j = first; j < a.length; j++) {
            double old = a[j];
            a[j] = cosine * old + sine * b[j];
            b[j] = cosine * b[j] - sine * old;
        }
    }

    /** Shuffles in place; {@code Collections.shuffle} takes a {@code RandomGenerator} only from Java 21 on. */
    public static void shuffle(List<?> list, RandomGenerator random) {
        for (int i = list.size() - 1; i > 0; i--) {
            Collections.swap(list, i, random.nextInt(i + 1));
        }
    }

    /** Returns the indices of the values, least first and NaN last. Equal ones keep their order. */
    public static int[] order(double[] values) {

        double[] sorted = values.clone();
        Arrays.sort(sorted);
        // Java sorts no indices without boxing them, so each value looks up its rank instead.
        int[] order = new int[values.length];
        int[] ties = new int[values.length];
        for (int k = 0; k < values.length; k++) {
            int rank = countBelow(values[k], sorted);
            order[rank + ties[rank]++] = k;
        }
        return order;
    }

    private static int countBelow(double value, double[] sorted) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Double.compare(sorted[middle], value) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Tells whether an object is one of the JDK's immutable numbers. */
    public static boolean isPlain(Object value) {
        return CONVERSIONS.containsKey(value.getClass());
    }

    /** Returns the number of the same plain class as another that is nearest to a value. */
    @SuppressWarnings("unchecked") // Each conversion returns the class that it is listed under.
    public static <C> C like(C other, double value) {
        return (C) requireNonNull(CONVERSIONS.get(other.getClass())).apply(value);
    }

    public static boolean holdsFractions(Object number) {
        return number instanceof Double || number instanceof Float || number instanceof BigDecimal;
    }
}
