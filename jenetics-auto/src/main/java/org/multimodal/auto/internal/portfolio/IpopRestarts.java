package org.multimodal.auto.internal.portfolio;

import org.multimodal.auto.internal.cma.CmaPopulation;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/**
 * Starts in large boxes with a large population, which sees through ripples that stop every other search. It doubles
 * each time. Smaller ones add nothing to the other searches, so this one rests unless the budget is large.
 */
final class IpopRestarts extends Restarts {
    private static final double GAIN_FACTOR = 30;
    private static final double SMALLEST = 0.5;

    /** Multiples of the usual population. */
    private static final double MIN_MULTIPLE = 16;

    private static final double MAX_MULTIPLE = 64;

    /** A population needs about a hundred generations, and this search gets only a part of what is left. */
    private static final double EVALUATIONS_PER_MEMBER = 800;

    private final Models models;
    private double multiple = MIN_MULTIPLE / 2;

    IpopRestarts(Archive<?> archive, Models models) {
        super(archive);
        this.models = models;
    }

    private double affordable() {
        return landscape.run().gate().remaining()
                / (EVALUATIONS_PER_MEMBER
                        * CmaPopulation.usualSize(landscape.domain().dimension()));
    }

    @Override
    Attempt launch() {
        multiple = Math.min(Math.min(2 * multiple, affordable()), MAX_MULTIPLE);
        Box box = Boxes.anywhere(landscape.domain(), Numbers.logUniform(random, SMALLEST, 1), random);
        return new Attempt(
                Group.start(
                        landscape,
                        models.cma(multiple),
                        Placement.in(landscape.domain()).startingIn(box)),
                GAIN_FACTOR);
    }

    @Override
    public boolean isReady() {
        return isUnderWay() || affordable() >= MIN_MULTIPLE;
    }
}
