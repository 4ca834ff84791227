package org.multimodal.auto.internal.space;

import org.jspecify.annotations.Nullable;

/**
 * The values of a candidate, and its fitness.
 *
 * @param values never changed
 * @param fitness null if the candidate was refused, its evaluation failed, or the fitness was NaN
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Solution(long[] values, @Nullable Object fitness) {
    public boolean isValid() {
        return fitness != null;
    }

    public static void swap(long[] values, int i, int j) {
        long first = values[i];
        values[i] = values[j];
        values[j] = first;
    }
}
