package org.multimodal.auto.internal.niching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.auto.internal.restart.Funnels;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;

/** Samples, sorts the best points into basins, and searches each new one. A fruitless round doubles the next. */
final class Rounds implements SubSearch {
    private static final int FIRST_SIZE = 64;
    private static final int MIN_SIZE = 16;
    private static final int MAX_SIZE = 32_768;

    /** Populations, as multiples of the usual one. */
    private static final double FIRST_MULTIPLE = 2;

    private static final double GROWTH = 1.05;
    private static final double MAX_MULTIPLE = 8;
    private static final double GAIN_FACTOR = 5;

    private final Landscape<?> landscape;
    private final Models models;
    private final GlobalOptima optima;
    private final Funnels funnels;
    private final Deque<Clustering.Cluster> clusters = new ArrayDeque<>();
    private int size = FIRST_SIZE;
    private double multiple = FIRST_MULTIPLE;
    private boolean fruitful;
    private @Nullable Sampling sampling;
    private @Nullable Clustering clustering;
    private @Nullable BasinSearch search;

    /** The cluster that gets a population if its descent comes to nothing. */
    private Clustering.@Nullable Cluster fallback;

    Rounds(Landscape<?> landscape, Models models, GlobalOptima optima, Funnels funnels) {
        this.landscape = landscape;
        this.models = models;
        this.optima = optima;
        this.funnels = funnels;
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
        if (search != null && !search.isOver()) {
            long before = optima.added();
            List<Point> members = search.step();
            fruitful |= optima.added() > before;
            return members;
        }
        search = nextSearch();
        if (search != null) {
            return search.group().members();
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
                optima.tolerance()
                        .calibrate(current.kept().get(current.kept().size() - 1).cost());
                clustering = new Clustering(landscape, optima, current.kept());
            }
        }
        return points;
    }

    private List<Point> cluster(Clustering current) {
        List<Point> points = current.step();
        if (current.isDone()) {
            clustering = null;
            clusters.addAll(current.clusters());
        }
        return points;
    }

    /** A descent comes first, since it is far cheaper where it works. */
    private @Nullable BasinSearch nextSearch() {
        Clustering.Cluster cluster = fallback;
        fallback = null;
        if (cluster != null && search != null && !search.isSettled()) {
            // A descent that leads has to be confirmed where it ended. Any other may just have slid into a ripple.
            Point end = search.group().best();
            return search(
                    end != null && optima.isGlobal(end) ? new Clustering.Cluster(end, cluster.deviation()) : cluster);
        }
        do {
            cluster = clusters.poll();
        } while (cluster != null && optima.knowsBasinOf(cluster.best()));
        if (cluster == null || !models.areBuiltIn()) {
            return cluster == null ? null : search(cluster);
        }
        fallback = cluster;
        return start(arena -> new QuasiNewton(arena, arena.startPoints().get(0).coordinates()), cluster, false);
    }

    private BasinSearch search(Clustering.Cluster cluster) {
        return start(models.elitistCma(multiple), cluster, true);
    }

    private BasinSearch start(Model model, Clustering.Cluster cluster, boolean exact) {
        Placement placement = Placement.near(cluster.best(), 4 * cluster.deviation(), landscape.domain());
        return new BasinSearch(
                landscape, optima, funnels, new Attempt(Group.start(landscape, model, placement), GAIN_FACTOR), exact);
    }
}
