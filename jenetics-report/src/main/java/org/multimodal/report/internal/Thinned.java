package org.multimodal.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps evenly spaced items of a sequence of any length. When it is full it drops every other, and keeps half as many.
 */
public final class Thinned<T> {
    private final int capacity;
    private List<T> items = new ArrayList<>();
    private long seen;
    private long stride = 1;

    /** The capacity is even. */
    Thinned(int capacity) {
        this.capacity = capacity;
    }

    /** Counts an item, and makes it only if it is kept. */
    void add(Supplier<T> item) {
        if (seen++ % stride != 0) {
            return;
        }
        if (items.size() == capacity) {
            List<T> all = items;
            items = IntStream.range(0, capacity / 2)
                    .mapToObj(k -> all.get(2 * k))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
        items.add(item.get());
    }

    List<T> items() {
        return items;
    }

    long seen() {
        return seen;
    }
}
