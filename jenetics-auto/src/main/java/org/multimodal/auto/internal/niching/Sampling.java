package org.multimodal.auto.internal.niching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/** Draws the points of a round of the search for all optima, and keeps the best quarter. */
final class Sampling {
    private static final int MIN_BATCH = 24;

    /** Bounds the time of clustering, which compares all pairs, and the memory of the points. */
    private static final int MAX_KEPT = 2_048;

    private static final int MAX_KEPT_GENES = 50_000;
    private static final int MIN_KEPT = 16;

    /** Symmetries give optima coordinates in common, so this part of the points mixes those of two known ones. */
    private static final double MIXED = 0.1;

    /** In a generous range all optima lie close together, so this many points are drawn near the known ones. */
    private static final int NEARBY = 30;

    /** The sides of the cubes for such draws, as parts of the ranges. */
    private static final double SMALLEST_CUBE = 0.002;

    private static final double LARGEST_NEARBY = 0.1;

    /** Where two optima are close, the side is this many times their distance along one axis. */
    private static final double SPACINGS = 3;

    private final Landscape<?> landscape;
    private final GlobalOptima optima;
    private final RandomGenerator random;
    private final int keep;
    private List<Point> kept;
    private int left;
    private int nearby;

    Sampling(Landscape<?> landscape, GlobalOptima optima, int size, List<Point> startPoints) {
        this.landscape = landscape;
        this.optima = optima;
        this.random = landscape.run().random();
        int most = Math.max(
                MIN_KEPT, Math.min(MAX_KEPT, MAX_KEPT_GENES / landscape.domain().dimension()));
        this.nearby = optima.all().isEmpty() ? 0 : NEARBY;
        this.keep = Math.min(optima.takesLocalOnes() ? size / 2 : size / 4, most) + startPoints.size() + nearby;
        this.kept = new ArrayList<>(startPoints);
        this.left = size + nearby;
    }

    List<Point> step() {
        int count = Math.min(left, Math.max(MIN_BATCH, landscape.run().engine().populationSize()));
        left -= count;
        List<Point> points =
                landscape.evaluate(Stream.generate(this::draw).limit(count).toList(), x -> true);
        kept.addAll(points);

        if (left == 0 || kept.size() > 2 * keep) {
            kept.removeIf(point -> !(point.cost() < Double.POSITIVE_INFINITY));
            kept = Points.best(kept, keep);
        }
        return points;
    }

    private double[] draw() {

        if (nearby > 0 && !optima.all().isEmpty()) {
            nearby--;
            Point centre = anyOptimum();
            double apart = landscape.topology().distance(centre, anyOptimum())
                    / Math.sqrt(landscape.domain().dimension());
            return apart > 0 && apart < LARGEST_NEARBY ? in(centre, SPACINGS * apart) : around(centre, LARGEST_NEARBY);
        }
        if (random.nextDouble() < MIXED && optima.all().size() > 2) {
            Point a = anyOptimum();
            Point b = anyOptimum();
            double[] x = a.coordinates();
            Arrays.setAll(x, i -> random.nextBoolean() ? a.get(i) : b.get(i));
            if (!optima.hasOneAt(x)) {
                return x;
            }
        }
        return landscape.domain().sample(random);
    }

    private Point anyOptimum() {
        return optima.all().get(random.nextInt(optima.all().size()));
    }

    private double[] around(Point centre, double largest) {
        return in(centre, Numbers.logUniform(random, SMALLEST_CUBE, largest));
    }

    private double[] in(Point centre, double size) {
        return Placement.near(ArenaPoint.view(centre), size, landscape.domain())
                .startBox()
                .sample(random);
    }

    boolean isDone() {
        return left == 0;
    }

    /** Returns the best points, best first. */
    List<Point> kept() {
        return kept;
    }
}
