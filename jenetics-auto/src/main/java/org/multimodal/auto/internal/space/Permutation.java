package org.multimodal.auto.internal.space;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The variables of a permutation. If its chromosome holds only some of the items, the others follow in variables of
 * their own.
 *
 * @param from the first variable
 * @param used the length of the chromosome
 * @param size the number of items
 */
public record Permutation(int from, int used, int size) {
    public static void swap(double[] x, int i, int j) {
        double first = x[i];
        x[i] = x[j];
        x[j] = first;
    }

    /** Fills in the items that the chromosome does not hold. */
    void appendUnused(double[] x) {
        BitSet taken = new BitSet();
        IntStream.range(0, used).forEach(k -> taken.set((int) x[from + k]));
        for (int k = used, item = -1; k < size; k++) {
            item = taken.nextClearBit(item + 1);
            x[from + k] = item;
        }
    }
}
