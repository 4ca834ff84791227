package org.multimodal.eism;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Group;
import org.multimodal.common.internal.Optima;
import org.multimodal.common.internal.Points;
import org.multimodal.eism.internal.Trail;

/** One group, from its start to its restart. */
final class Expedition {
    private final Group group;
    private final Trail trail;
    private final Options.@Nullable Convergence convergence;
    private double meanCost;
    private int steadyGenerations;

    Expedition(Group group, Trail trail, Options.@Nullable Convergence convergence) {
        this.group = group;
        this.trail = trail;
        this.convergence = convergence;
        this.meanCost = meanCost();
    }

    Group group() {
        return group;
    }

    Trail trail() {
        return trail;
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
