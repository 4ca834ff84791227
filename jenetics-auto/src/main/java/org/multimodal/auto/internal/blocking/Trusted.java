package org.multimodal.auto.internal.blocking;

import java.util.List;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;

/**
 * A population, and the patience with it.
 *
 * @param gainFactor how many times the spread of its costs it is trusted to gain yet
 * @param goal a cost that it must be able to beat before the best of the run is asked of it
 */
public record Trusted(Group group, double gainFactor, double goal) {
    public Trusted(Group group, double gainFactor) {
        this(group, gainFactor, Double.POSITIVE_INFINITY);
    }

    public boolean cannotReach(double cost) {
        return group.progress().cannotReach(group.bestCost() > goal ? goal : cost, gainFactor);
    }

    /** Starts the search that a funnel has planned. */
    public static Trusted start(Funnels.Plan plan, Landscape<?> landscape, Models models) {
        Point best = landscape.evaluate(plan.trials(), x -> true).stream()
                .min(Point.BEST_FIRST)
                .orElse(null);
        Box box = plan.box().apply(best == null ? Boxes.centre(landscape.domain()) : best.coordinates());
        boolean starts = best != null && Double.isFinite(best.cost());
        Placement placement =
                Placement.in(landscape.domain()).startingIn(box).startingFrom(starts ? List.of(best) : List.of());
        return new Trusted(
                Group.start(landscape, models.cma(plan.multiple(), starts), placement), plan.gainFactor(), plan.goal());
    }
}
