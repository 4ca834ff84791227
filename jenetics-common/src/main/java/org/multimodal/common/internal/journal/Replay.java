package org.multimodal.common.internal.journal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds recorded evaluations by their point. The rows from the origin on belong to the search that is being repeated,
 * and each of them answers once. Those before it are of earlier searches.
 */
public final class Replay<C> {
    public static final int NONE = -1;

    /** A point is known by 64 bits, so that a million take 50 MB whatever their size. */
    private long[] keys = new long[16];

    private final List<@Nullable C> fitness = new ArrayList<>();
    private int origin;
    private int unused;

    /** An open hash table of each point's first row plus one, and the next row of the same point for each row. */
    private int[] table = new int[0];

    private int[] next = new int[0];

    /** For each slot of the table, the first of its rows that has yet to answer. */
    private int[] cursors = new int[0];

    public void add(long[] values, @Nullable C value) {
        if (size() == keys.length) {
            keys = Arrays.copyOf(keys, 2 * keys.length);
        }
        keys[size()] = key(values);
        fitness.add(value);
    }

    public int size() {
        return fitness.size();
    }

    int origin() {
        return origin;
    }

    int unused() {
        return unused;
    }

    /** Begins the replay at a row. Call it after the last row has been added. */
    public void startAt(int row) {
        origin = row;
        unused = size() - origin;
        table = new int[4 * Integer.highestOneBit(Math.max(1, size()))];
        next = new int[size()];
        cursors = new int[table.length];
        Arrays.fill(cursors, NONE);
        for (int k = size() - 1; k >= 0; k--) {
            int slot = slot(keys[k]);
            next[k] = table[slot] - 1;
            table[slot] = k + 1;
            cursors[slot] = k >= origin ? k : cursors[slot];
        }
    }

    /** Uses up the next row of a point, and returns it. */
    int take(long[] values) {
        int slot = slot(key(values));
        int row = cursors[slot];
        if (row != NONE) {
            cursors[slot] = next[row];
            unused--;
        }
        return row;
    }

    /** Returns the first row of a point, used or not. */
    public int first(long[] values) {
        return table[slot(key(values))] - 1;
    }

    /** Returns the fitness in a row, which is null for a failure. */
    public @Nullable C fitness(int row) {
        return fitness.get(row);
    }

    /** Returns the task that makes the rows which are unused now unused again. */
    Runnable savepoint() {
        int[] saved = cursors.clone();
        int count = unused;
        return () -> {
            cursors = saved;
            unused = count;
        };
    }

    /** Returns the slot that holds a key, or the empty one where it belongs. */
    private int slot(long key) {
        int slot = (int) key & (table.length - 1);
        while (table[slot] != 0 && keys[table[slot] - 1] != key) {
            slot = (slot + 1) & (table.length - 1);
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
