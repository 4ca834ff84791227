package org.multimodal.common.internal.util;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists that copy nothing. */
public final class Views {
    private Views() {}

    /** Returns a list that cannot be changed, and makes each element when it is asked for. */
    public static <T> List<T> list(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
