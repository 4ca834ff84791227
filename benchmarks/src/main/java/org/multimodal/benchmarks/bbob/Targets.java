package org.multimodal.benchmarks.bbob;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The measure of the BBOB suites: 51 targets, from 100 down to 1e-8 above the minimum. */
public final class Targets {
    public static final double LAST = 1e-8;

    public static final List<String> GROUPS = List.of("f1-5", "f6-9", "f10-14", "f15-19", "f20-24");

    private static final int[] ENDS = {0, 5, 9, 14, 19, 24};

    private Targets() {}

    /** Returns the mean of each group and then of all, from equally many shares for each function in order. */
    public static List<Double> byGroup(List<Double> shares) {
        int each = shares.size() / Bbob.FUNCTIONS;
        return Stream.concat(
                        IntStream.range(1, ENDS.length)
                                .mapToObj(k -> shares.subList(each * ENDS[k - 1], each * ENDS[k])),
                        Stream.of(shares))
                .map(some -> some.stream().mapToDouble(share -> share).average().orElseThrow())
                .toList();
    }

    /** Returns the share of the targets that an error reaches. */
    public static double share(double error) {
        return share(error, 2, -8);
    }

    /** Returns the same for the targets between two powers of ten, of which there are five to a decade. */
    public static double share(double error, int first, int last) {
        int count = 5 * (first - last) + 1;
        return (double) IntStream.range(0, count)
                        .filter(j -> error <= Math.pow(10, first - j / 5.0))
                        .count()
                / count;
    }
}
