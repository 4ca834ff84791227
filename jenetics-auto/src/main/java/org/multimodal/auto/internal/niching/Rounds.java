package org.multimodal.auto.internal.niching;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.blocking.Models;
import org.multimodal.auto.internal.blocking.SubSearch;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.population.Landscape;

/** Samples, sorts the best points into basins, and searches each new one. A fruitless round doubles the next. */
final class Rounds implements SubSearch {
    private static final int FIRST_SIZE = 64;
    private static final int MIN_SIZE = 16;
    private static final int MAX_SIZE = 32_768;

    /** Populations, as multiples of the usual one. */
    private static final double FIRST_MULTIPLE = 2;

    private static final double GROWTH = 1.05;
    private static final double MAX_MULTIPLE = 8;

    private final Landscape<?> landscape;

    private final GlobalOptima optima;
    private final Basins basins;
    private int size;
    private double multiple = FIRST_MULTIPLE;
    private boolean fruitful;
    private @Nullable Sampling sampling;
    private @Nullable Clustering clustering;

    Rounds(Landscape<?> landscape, Models models, GlobalOptima optima, Funnels funnels) {
        this.landscape = landscape;

        this.optima = optima;
        this.basins = new Basins(landscape, models, optima, funnels);
        // Islands would otherwise all repeat the smallest rounds.
        this.size = FIRST_SIZE << (landscape.run().place().index() % 4);
        begin(landscape.startPoints());
    }

    private Sampling begin(List<Point> startPoints) {
        long affordable = Math.max(MIN_SIZE, landscape.run().gate().remaining() / 3);
        fruitful = false;
        sampling = new Sampling(landscape, optima, (int) Math.min(size, affordable), startPoints);
        return sampling;
    }

    @Override
    public List<Point> step() {
        if (sampling != null) {
            return sample(sampling);
        }
        if (clustering != null) {
            return cluster(clustering);
        }
        long before = optima.added();
        List<Point> members = basins.step(multiple);
        if (members != null) {
            fruitful |= optima.added() > before;
            return members;
        }
        if (!fruitful) {
            size = Math.min(MAX_SIZE, 2 * size);
            multiple = Math.min(MAX_MULTIPLE, GROWTH * multiple);
        }
        return sample(begin(List.of()));
    }

    /** Tells whether a search of this round has found a new optimum. */
    boolean isFruitful() {
        return fruitful;
    }

    private List<Point> sample(Sampling current) {
        List<Point> points = current.step();
        if (current.isDone()) {
            sampling = null;
            if (!current.kept().isEmpty()) {
                current.kept().stream()
                        .filter(point -> !ArenaPoint.isInfeasible(point))
                        .reduce((better, worse) -> worse)
                        .ifPresent(worst -> optima.tolerance().calibrate(worst.cost()));
                clustering = new Clustering(landscape, optima, current.kept());
            }
        }
        return points;
    }

    private List<Point> cluster(Clustering current) {
        List<Point> points = current.step();
        if (current.isDone()) {
            clustering = null;
            current.clusters().forEach(basins::add);
        }
        return points;
    }
}
