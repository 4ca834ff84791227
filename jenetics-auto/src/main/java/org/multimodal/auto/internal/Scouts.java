package org.multimodal.auto.internal;

import org.multimodal.common.Box;
import org.multimodal.common.internal.Boxes;
import org.multimodal.common.internal.Group;
import org.multimodal.common.internal.Numbers;
import org.multimodal.common.internal.Optimum;
import org.multimodal.common.internal.Points;
import org.multimodal.common.internal.Site;
import org.multimodal.eism.internal.Cloud;
import org.multimodal.eism.internal.Trail;
import org.multimodal.eism.internal.TrapField;

/**
 * Starts in the whole domain once, and then in small boxes, which fall into the nearest valley and not the widest.
 * Traps end those that repeat one.
 */
final class Scouts extends Restarts {
    /** The sides of start boxes, as parts of the ranges. */
    private static final double SMALLEST = 0.04;

    private static final double LARGEST = 0.5;

    /** Most scouts are judged soon, and a few may crawl along a valley. */
    private static final double LEAST_PROSPECT = 3;

    private static final double GREATEST_PROSPECT = 30;

    /** Enough for the valleys that keep drawing scouts. Checking a thousand would double the time of a long run. */
    private static final int TRAPS = 128;

    private final Models models;
    private final boolean trapping;
    private final TrapField traps = new TrapField(TRAPS);
    private Trail trail;

    Scouts(Findings<?> findings, Models models, boolean trapping) {
        super(findings);
        this.models = models;
        this.trapping = trapping;
        this.trail = new Trail(Trail.USUAL_RADIUS, landscape.topology());
    }

    @Override
    Attempt launch() {
        trail = new Trail(Trail.USUAL_RADIUS, landscape.topology());
        if (!hasEndedOne()) {
            Site site = Site.in(landscape.domain()).startingFrom(landscape.startPoints());
            return new Attempt(Group.start(landscape, models.strategy(1), site), GREATEST_PROSPECT);
        }
        Box box = Boxes.anywhere(landscape.domain(), Numbers.logUniform(random, SMALLEST, LARGEST), random);
        Group group = Group.start(
                landscape, models.strategy(1), Site.in(landscape.domain()).startingIn(box));
        return new Attempt(group, Numbers.logUniform(random, LEAST_PROSPECT, GREATEST_PROSPECT));
    }

    @Override
    boolean isCaptured(Group group) {
        if (!trapping || group.members().isEmpty()) {
            return false;
        }
        Cloud cloud = Cloud.of(Points.positions(group.members()), landscape.domain());
        trail.follow(cloud);
        return !group.leads() && traps.captures(cloud, trail, TrapField.USUAL_PROBABILITY, random);
    }

    @Override
    void conclude(Group group) {
        Optimum optimum = group.optimum();
        if (optimum != null) {
            traps.review(trail, optimum);
            traps.lay(trail, optimum, findings.optima().knows(optimum), landscape.run());
        }
        super.conclude(group);
    }
}
