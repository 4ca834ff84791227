package org.multimodal.auto.internal.space;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Goes through all points of a small discrete space. */
final class Enumeration {
    private final Layout<?> layout;
    private final int[] free;
    private final double size;
    private long next;

    Enumeration(Layout<?> layout) {
        this.layout = layout;
        this.free = layout.free(slot -> true);
        double product = Arrays.stream(free)
                .mapToDouble(i -> layout.slots().get(i).count())
                .reduce(1, (a, b) -> a * b);
        for (Permutation permutation : layout.permutations()) {
            for (int k = 0; k < permutation.used(); k++) {
                product *= permutation.size() - k;
            }
        }
        this.size = product;
    }

    /** Returns the number of points, which may be infinite. */
    double size() {
        return size;
    }

    /** Returns the next point, or null after the last. Its digits are those of its number, in mixed radices. */
    long @Nullable [] next() {
        if (next >= size) {
            return null;
        }
        long rest = next++;
        long[] values = layout.slots().stream().mapToLong(Slot::min).toArray();
        for (int i : free) {
            long count = (long) layout.slots().get(i).count();
            values[i] += rest % count;
            rest /= count;
        }
        for (Permutation permutation : layout.permutations()) {
            int from = permutation.from();
            IntStream.range(0, permutation.size()).forEach(k -> values[from + k] = k);
            for (int k = 0; k < permutation.used(); k++) {
                int count = permutation.size() - k;
                Solution.swap(values, from + k, from + k + (int) (rest % count));
                rest /= count;
            }
        }
        return values;
    }
}
