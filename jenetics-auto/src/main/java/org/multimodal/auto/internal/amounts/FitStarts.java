package org.multimodal.auto.internal.amounts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Numbers;

/** Draws the starts of a fit. Its parameters may have any magnitude, and their bounds often say little of that. */
final class FitStarts {
    /** For each variable: the points that a fresh start is the best of, and those near an optimum. */
    private static final double FRESH = 2;

    private static final double NEAR = 0.5;

    /** A bound of this size is seldom a natural one. The values then scatter around 1, by up to so many decades. */
    private static final double LARGE_BOUND = 1e4;

    private static final double SCATTER = 2;

    /** Otherwise they lie within so many decades below their bounds. */
    private static final double DECADES = 2.5;

    /** This part of the starts goes further down, by up to so many decades. */
    private static final double DEEPER = 0.2;

    private static final double MOST_DECADES = 10;

    /**
     * The part of the fresh starts that is drawn evenly, and that of the values in the others that is drawn by
     * magnitude.
     */
    private static final double EVEN = 0.25;

    private static final double BY_MAGNITUDE = 0.7;

    /** Most models are written so that their parameters are positive. */
    private static final double POSITIVE = 0.75;

    private final Box box;
    private final RandomGenerator random;
    private double decades = DECADES;

    FitStarts(Box box, RandomGenerator random) {
        this.box = box;
        this.random = random;
    }

    /** Returns points from anywhere. A search is lost while it has met no finite sum. */
    List<double[]> fresh(boolean lost) {
        decades = lost || random.nextDouble() < DEEPER ? Numbers.logUniform(random, DECADES, MOST_DECADES) : DECADES;
        boolean even = random.nextDouble() < EVEN;
        return draw(FRESH, () -> {
            double byMagnitude = lost ? 1 : even ? 0 : random.nextDouble() < BY_MAGNITUDE ? 1 : 0;
            return IntStream.range(0, box.dimension())
                    .mapToDouble(i -> value(i, byMagnitude))
                    .toArray();
        });
    }

    /** Returns points in which a few variables of an optimum are drawn anew, or all are scaled. */
    List<double[]> near(double[] optimum) {
        double spread = random.nextBoolean() ? 0 : Numbers.logUniform(random, 0.3, 2);
        int count = 1 + random.nextInt(Math.min(3, optimum.length));
        return draw(NEAR, () -> {
            double[] x = optimum.clone();
            Arrays.setAll(x, i -> Boxes.reflect(x[i] * Math.exp(spread * random.nextGaussian()), i, box));
            random.ints(spread == 0 || Arrays.equals(x, optimum) ? count : 0, 0, x.length)
                    .forEach(i -> x[i] = value(i, 0.5));
            return x;
        });
    }

    private List<double[]> draw(double perVariable, Supplier<double[]> point) {
        return Stream.generate(point)
                .limit(1 + (long) (perVariable * box.dimension()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Draws a value evenly, or with some probability by its order of magnitude. */
    private double value(int i, double byMagnitude) {
        double bound = Math.max(-box.min(i), box.max(i));
        double least = Math.abs(Numbers.clamp(0, box.min(i), box.max(i)));
        boolean large = bound >= LARGE_BOUND && least < 1e-3 * bound;
        // Large bounds to both sides say that nothing is known.
        boolean open = large && box.min(i) < 0 && box.max(i) > 0;
        if (least > 0.1 * bound || random.nextDouble() >= (open ? 0.98 : byMagnitude)) {
            return box.min(i) + random.nextDouble() * box.width(i);
        }
        return byMagnitude(i, least, open || (large && random.nextDouble() < 0.3));
    }

    private double byMagnitude(int i, double least, boolean aroundOne) {
        boolean positive = box.min(i) >= 0 || (box.max(i) > 0 && random.nextDouble() < POSITIVE);
        double end = positive ? box.max(i) : -box.min(i);
        double size = aroundOne
                ? Math.pow(10, SCATTER * random.nextGaussian())
                : Numbers.logUniform(random, least > 0 ? least : end * Math.pow(10, -decades), end);
        return Numbers.clamp(positive ? size : -size, box.min(i), box.max(i));
    }
}
