package org.multimodal.auto.internal.space;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers all points of a small discrete space. */
public final class Enumeration {
    private final Space<?> space;
    private final int[] free;
    private final double size;

    public Enumeration(Space<?> space) {
        this.space = space;
        this.free = space.free(variable -> true);
        double product =
                Arrays.stream(free).mapToDouble(i -> space.variable(i).count()).reduce(1, (a, b) -> a * b);
        for (Permutation permutation : space.permutations()) {
            for (int k = 0; k < permutation.used(); k++) {
                product *= permutation.size() - k;
            }
        }
        this.size = product;
    }

    /** Returns the number of points, which may be infinite. */
    public double size() {
        return size;
    }

    /** Returns the point whose values are the digits of a number, in mixed radices. */
    public double[] point(long number) {
        long rest = number;
        double[] x = new double[space.dimension()];
        Arrays.setAll(x, i -> space.variable(i).min());
        for (int i : free) {
            long count = (long) space.variable(i).count();
            x[i] += (double) (rest % count);
            rest /= count;
        }
        for (Permutation permutation : space.permutations()) {
            int from = permutation.from();
            IntStream.range(0, permutation.size()).forEach(k -> x[from + k] = k);
            for (int k = 0; k < permutation.used(); k++) {
                int count = permutation.size() - k;
                Permutation.swap(x, from + k, from + k + (int) (rest % count));
                rest /= count;
            }
        }
        return x;
    }
}
