package org.multimodal.eism;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Optima;
import org.multimodal.eism.internal.SearchHistory;

/** One group, from its start to its restart. */
final class TrackedGroup {
    private final Group group;
    private final SearchHistory history;
    private final Options.@Nullable Convergence convergence;
    private double meanCost;
    private int steadyGenerations;

    TrackedGroup(Group group, SearchHistory history, Options.@Nullable Convergence convergence) {
        this.group = group;
        this.history = history;
        this.convergence = convergence;
        this.meanCost = meanCost();
    }

    Group group() {
        return group;
    }

    SearchHistory history() {
        return history;
    }

    void evolve() {
        group.evolve();
        if (convergence != null) {
            double before = meanCost;
            meanCost = meanCost();
            // A NaN difference counts as steady, or a group without one finite cost would never end.
            steadyGenerations = Math.abs(meanCost - before) >= convergence.tolerance() ? 0 : steadyGenerations + 1;
        }
    }

    boolean hasConverged(Optima<?> optima) {
        return convergence == null
                ? group.isFinished() || optima.hasReachedAKnownOne(group)
                : steadyGenerations >= convergence.generations();
    }

    /** Returns the coordinates of the members. */
    List<double[]> positions() {
        return Points.positions(group.members());
    }

    private double meanCost() {
        return group.members().stream()
                .mapToDouble(Point::cost)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
