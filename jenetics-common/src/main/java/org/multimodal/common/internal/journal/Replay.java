package org.multimodal.common.internal.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Answers from the recorded evaluations: in their order while the search keeps to it, and by their point after that.
 */
final class Replay<C> {
    /** A point is known by 64 bits, so that a million take 30 MB whatever their size. */
    private long[] keys = new long[16];

    private List<C> fitness = new ArrayList<>();
    private int next;

    /** An open hash table of indices plus one. It exists once the search has left the order. */
    private int @Nullable [] table;

    void add(long[] values, C value) {
        if (fitness.size() == keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
        }
        keys[fitness.size()] = key(values);
        fitness.add(value);
    }

    /** Returns the recorded fitness of a point, or null if it must be evaluated. */
    @Nullable
    C answer(long[] values) {
        if (table == null && next == fitness.size()) {
            // The search has caught up. From here it evaluates all, as a run that was never interrupted does.
            if (next > 0) {
                keys = new long[0];
                fitness = List.of();
                next = 0;
            }
            return null;
        }
        long key = key(values);
        if (table == null && keys[next] == key) {
            return fitness.get(next++);
        }
        table = table != null ? table : index();
        int found = table[slot(table, key)];
        return found == 0 ? null : fitness.get(found - 1);
    }

    boolean hasLeftTheOrder() {
        return table != null;
    }

    private int[] index() {
        int[] slots = new int[4 * Integer.highestOneBit(fitness.size())];
        for (int k = fitness.size() - 1; k >= 0; k--) {
            slots[slot(slots, keys[k])] = k + 1;
        }
        return slots;
    }

    /** Returns the slot that holds a key, or the empty one where it belongs. */
    private int slot(int[] slots, long key) {
        int slot = (int) key & (slots.length - 1);
        while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** Chains the values through the mixing function of {@link SplittableRandom}. */
    private static long key(long[] values) {
        long key = 0;
        for (long value : values) {
            key = new SplittableRandom(key ^ value).nextLong();
        }
        return key;
    }
}
