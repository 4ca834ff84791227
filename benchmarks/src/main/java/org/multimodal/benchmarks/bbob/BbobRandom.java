package org.multimodal.benchmarks.bbob;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.multimodal.common.internal.util.Numbers;

/** The generator from which COCO draws the instances of the BBOB functions. */
final class BbobRandom {
    private static final long MODULUS = Integer.MAX_VALUE;

    private BbobRandom() {}

    /** A multiplicative generator behind a shuffling table. */
    static double[] uniform(long seed, int count) {
        long[] table = new long[32];
        long state = seed;
        for (int j = 1; j <= 40; j++) {
            state = 16_807 * state % MODULUS;
            if (j > 8) {
                table[40 - j] = state;
            }
        }
        double[] numbers = new double[count];
        long value = table[0];
        for (int j = 0; j < count; j++) {
            int k = (int) (value / 67_108_865);
            value = table[k];
            state = 16_807 * state % MODULUS;
            table[k] = state;
            numbers[j] = (double) value / MODULUS;
        }
        return numbers;
    }

    static double[] gaussian(long seed, int count) {
        double[] u = uniform(seed, 2 * count);
        return IntStream.range(0, count)
                .mapToDouble(j -> Math.sqrt(-2 * Math.log(u[j])) * Math.cos(2 * Math.PI * u[count + j]))
                .toArray();
    }

    /** Returns the columns of a rotation. */
    static double[][] rotation(long seed, int n) {
        double[] numbers = gaussian(seed, n * n);
        double[][] columns = new double[n][];
        for (int c = 0; c < n; c++) {
            columns[c] = Arrays.copyOfRange(numbers, c * n, (c + 1) * n);
            for (int earlier = 0; earlier < c; earlier++) {
                Numbers.addScaled(columns[c], -Numbers.dot(columns[c], columns[earlier]), columns[earlier]);
            }
            Numbers.scale(columns[c], 1 / Math.sqrt(Numbers.dot(columns[c], columns[c])));
        }
        return columns;
    }

    static double[] location(long seed, int n) {
        return Arrays.stream(uniform(seed, n))
                .map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4)
                .map(x -> x == 0 ? -1e-5 : x)
                .toArray();
    }
}
