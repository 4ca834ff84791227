package org.multimodal.auto.internal.archive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values by 64-bit keys. When it has taken its capacity, it forgets those from before the last such time. */
final class Cache<T> {
    private int capacity;
    private Table<T> recent = new Table<>(64);
    private Table<T> old = new Table<>(1);

    /** An open hash table that is at most half full. */
    private static final class Table<T> {
        private final long[] keys;
        private final List<@Nullable T> values;
        private int size;

        Table(int slots) {
            this.keys = new long[slots];
            this.values = new ArrayList<>(Collections.nCopies(slots, null));
        }

        int slot(long key) {
            int slot = (int) (key >>> 32) & (keys.length - 1);
            while (values.get(slot) != null && keys[slot] != key) {
                slot = (slot + 1) & (keys.length - 1);
            }
            return slot;
        }

        @Nullable
        T get(long key) {
            return values.get(slot(key));
        }

        void put(long key, T value) {
            int slot = slot(key);
            keys[slot] = key;
            size += values.set(slot, value) == null ? 1 : 0;
        }

        Table<T> doubled() {
            Table<T> larger = new Table<>(2 * keys.length);
            for (int slot = 0; slot < keys.length; slot++) {
                T value = values.get(slot);
                if (value != null) {
                    larger.put(keys[slot], value);
                }
            }
            return larger;
        }
    }

    Cache(int capacity) {
        this.capacity = capacity;
    }

    void limitTo(int most) {
        capacity = Math.min(capacity, most);
    }

    @Nullable
    T get(long key) {
        T value = recent.get(key);
        return value != null ? value : old.get(key);
    }

    void put(long key, T value) {
        if (recent.size >= capacity) {
            old = recent;
            recent = new Table<>(old.keys.length);
        } else if (2 * recent.size >= recent.keys.length) {
            recent = recent.doubled();
        }
        recent.put(key, value);
    }

    int capacity() {
        return capacity;
    }

    int size() {
        return recent.size + old.size;
    }
}
