package org.multimodal.auto.internal;

import java.util.List;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Boxes;
import org.multimodal.common.internal.Group;
import org.multimodal.common.internal.Numbers;
import org.multimodal.common.internal.Site;

/** Starts in large boxes with a population that doubles each time, and so sees through ever coarser ripples. */
final class Sweeps extends Restarts {
    private static final double PROSPECT = 30;
    private static final double SMALLEST = 0.5;
    private static final double MAX_MULTIPLE = 64;

    /** A population needs about a hundred generations, and this lane gets only a part of what is left. */
    private static final double EVALUATIONS_PER_MEMBER = 600;

    private final Models models;
    private List<Point> startPoints;
    private double multiple = 1;

    Sweeps(Findings<?> findings, Models models, List<Point> startPoints) {
        super(findings);
        this.models = models;
        this.startPoints = startPoints;
    }

    @Override
    Attempt launch() {
        Box domain = landscape.domain();
        Site site = Site.in(domain).startingFrom(startPoints);
        startPoints = List.of();
        if (hasEndedOne()) {
            double affordable = landscape.run().gate().remaining()
                    / (EVALUATIONS_PER_MEMBER * CmaPopulation.usualSize(domain.dimension()));
            multiple = Numbers.clamp(Math.min(2 * multiple, affordable), 1, MAX_MULTIPLE);
            site = site.startingIn(Boxes.anywhere(domain, Numbers.logUniform(random, SMALLEST, 1), random));
        }
        return new Attempt(Group.start(landscape, models.strategy(multiple), site), PROSPECT);
    }
}
