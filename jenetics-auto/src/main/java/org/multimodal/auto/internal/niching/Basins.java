package org.multimodal.auto.internal.niching;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.blocking.Models;
import org.multimodal.auto.internal.blocking.StrategyPopulation;
import org.multimodal.auto.internal.blocking.Trusted;
import org.multimodal.common.Model;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/**
 * Searches the basins of clusters, one after another. A descent comes first, since it is far cheaper where it works.
 */
final class Basins {
    private static final double GAIN_FACTOR = 5;
    private static final double LEAST_SCALE = 0.01;
    private static final double LARGEST_SCALE = 0.3;

    private final Landscape<?> landscape;
    private final Models models;
    private final GlobalOptima optima;
    private final Funnels funnels;
    private final Deque<Clustering.Cluster> clusters = new ArrayDeque<>();
    private @Nullable BasinSearch search;

    /** The cluster that gets a population if its descent comes to nothing. */
    private Clustering.@Nullable Cluster fallback;

    Basins(Landscape<?> landscape, Models models, GlobalOptima optima, Funnels funnels) {
        this.landscape = landscape;
        this.models = models;
        this.optima = optima;
        this.funnels = funnels;
    }

    void add(Clustering.Cluster cluster) {
        clusters.add(cluster);
    }

    /**
     * Advances by one batch, or returns null if no cluster is left.
     *
     * @param multiple the size of a new population, as a multiple of the usual one
     */
    @Nullable
    List<Point> step(double multiple) {
        if (search != null && !search.isOver()) {
            return search.step();
        }
        search = next(multiple);
        return search == null ? null : search.group().members();
    }

    private @Nullable BasinSearch next(double multiple) {
        Clustering.Cluster cluster = fallback;
        fallback = null;
        if (cluster != null && search != null && !search.isSettled()) {
            // A descent that leads has to be confirmed where it ended. Any other may just have slid into a ripple.
            Point end = search.group().best();
            if (end != null && optima.isGlobal(end)) {
                return start(models.cma(multiple, true), new Clustering.Cluster(end, cluster.deviation()), true);
            }
            if (!optima.takesLocalOnes()) {
                return start(models.cma(multiple, true), cluster, true);
            }
        }
        do {
            cluster = clusters.poll();
        } while (cluster != null && optima.knowsBasinOf(cluster.best()));
        if (cluster == null) {
            return null;
        }
        return models.areBuiltIn() ? descend(cluster) : start(models.cma(multiple, true), cluster, true);
    }

    private BasinSearch descend(Clustering.Cluster cluster) {
        fallback = cluster;
        // Short steps keep it in its basin.
        double size = Numbers.clamp(4 * cluster.deviation(), LEAST_SCALE, LARGEST_SCALE);
        double[] scales = IntStream.range(0, landscape.domain().dimension())
                .mapToDouble(i -> size * landscape.domain().width(i))
                .toArray();
        int width = Math.min(landscape.run().workers(), Gate.MIN_TASKS);
        return start(arena -> StrategyPopulation.descent(arena, scales, width), cluster, false);
    }

    private BasinSearch start(Model model, Clustering.Cluster cluster, boolean exact) {
        Placement placement = Placement.near(cluster.best(), 4 * cluster.deviation(), landscape.domain());
        return new BasinSearch(
                landscape, optima, funnels, new Trusted(Group.start(landscape, model, placement), GAIN_FACTOR), exact);
    }
}
