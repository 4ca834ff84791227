package org.multimodal.auto.internal.amounts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * Tells whether the landscape is one great bowl, however rippled, in which large populations find the bottom. In a
 * bowl, the way from a random point to the best leads downhill. Where parts can be exchanged or angles go round, it
 * often leads over a hill, and hops pay more.
 */
final class Rays {
    /** Each costs two evaluations. */
    private static final int RAYS = 12;

    /** With so many hills on their ways, there is no bowl. Fewer may be ripples. */
    private static final int MOST_HILLS = 3;

    private final Amounts amounts;
    private int hills = -1;

    Rays(Amounts amounts) {
        this.amounts = amounts;
    }

    boolean areDue() {
        return hills < 0 && amounts.archive.best() != null;
    }

    Strategy start() {
        Subspace view = amounts.all;
        double[] best = amounts.context.bestOrDrawn();
        double[] centre = view.project(best);
        List<double[]> points = new ArrayList<>();
        for (double[] far : amounts.sample(view.box(), RAYS)) {
            points.add(view.lift(far, best));
            points.add(view.lift(
                    IntStream.range(0, far.length)
                            .mapToDouble(i -> (far[i] + centre[i]) / 2)
                            .toArray(),
                    best));
        }
        return Strategy.once(wanted -> new Strategy.Batch(points, solutions -> {
            hills = (int) IntStream.range(0, RAYS)
                    .filter(k -> solutions.get(2 * k).isBetterThan(solutions.get(2 * k + 1)))
                    .count();
        }));
    }

    boolean haveMetHills() {
        return hills >= MOST_HILLS;
    }
}
