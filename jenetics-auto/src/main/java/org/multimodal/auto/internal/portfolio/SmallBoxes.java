package org.multimodal.auto.internal.portfolio;

import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/** CMA-ES from small boxes, as in EISM: it falls into the nearest valley and not the widest. */
final class SmallBoxes extends Restarts {
    /** The sides of start boxes, as parts of the ranges. */
    private static final double SMALLEST = 0.04;

    private static final double LARGEST = 0.5;

    /** Most populations are judged soon, and a few may crawl along a valley. */
    private static final double LEAST_GAIN_FACTOR = 3;

    private static final double GREATEST_GAIN_FACTOR = 30;

    /** One that has come this near to the best point, as a part of its first distance, is in the same funnel. */
    private static final double CAPTURED = 0.4;

    private double[] centre = {};

    SmallBoxes(Archive<?> archive) {
        super(archive);
    }

    @Override
    Attempt launch() {
        Box box = Boxes.anywhere(landscape.domain(), Numbers.logUniform(random, SMALLEST, LARGEST), random);
        centre = Boxes.centre(box);
        Group group = Group.start(
                landscape,
                archive.cma(1, false, null),
                Placement.in(landscape.domain()).startingIn(box));
        return new Attempt(group, Numbers.logUniform(random, LEAST_GAIN_FACTOR, GREATEST_GAIN_FACTOR));
    }

    @Override
    boolean isCaptured(Group group) {
        Point own = group.best();
        Point best = landscape.best();
        Topology topology = landscape.topology();
        return super.isCaptured(group)
                || (own != null
                        && best != null
                        && !group.leads()
                        && topology.distance(own, best) < CAPTURED * topology.distance(centre, ArenaPoint.view(best)));
    }
}
