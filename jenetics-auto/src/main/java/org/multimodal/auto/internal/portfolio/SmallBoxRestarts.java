package org.multimodal.auto.internal.portfolio;

import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.eism.internal.Moments;
import org.multimodal.eism.internal.SearchHistory;
import org.multimodal.eism.internal.TrapSet;

/**
 * Starts in the whole domain once, and then in small boxes, which fall into the nearest valley and not the widest.
 * Traps end those that repeat one.
 */
final class SmallBoxRestarts extends Restarts {
    /** The sides of start boxes, as parts of the ranges. */
    private static final double SMALLEST = 0.04;

    private static final double LARGEST = 0.5;

    /** Most populations are judged soon, and a few may crawl along a valley. */
    private static final double LEAST_GAIN_FACTOR = 3;

    private static final double GREATEST_GAIN_FACTOR = 30;

    /** Enough for the valleys that are met most. Checking a thousand would double the time of a long run. */
    private static final int TRAPS = 128;

    private final Models models;
    private final boolean trapping;
    private final TrapSet traps = new TrapSet(TRAPS);
    private SearchHistory path;

    SmallBoxRestarts(Archive<?> archive, Models models, boolean trapping) {
        super(archive);
        this.models = models;
        this.trapping = trapping;
        this.path = new SearchHistory(SearchHistory.USUAL_RADIUS, landscape.topology());
    }

    @Override
    Attempt launch() {
        path = new SearchHistory(SearchHistory.USUAL_RADIUS, landscape.topology());
        if (!hasEndedOne()) {
            Placement placement = Placement.in(landscape.domain()).startingFrom(landscape.startPoints());
            return new Attempt(Group.start(landscape, models.cma(1), placement), GREATEST_GAIN_FACTOR);
        }
        Box box = Boxes.anywhere(landscape.domain(), Numbers.logUniform(random, SMALLEST, LARGEST), random);
        Group group = Group.start(
                landscape, models.cma(1), Placement.in(landscape.domain()).startingIn(box));
        return new Attempt(group, Numbers.logUniform(random, LEAST_GAIN_FACTOR, GREATEST_GAIN_FACTOR));
    }

    @Override
    boolean isCaptured(Group group) {
        if (!trapping || group.members().isEmpty()) {
            return false;
        }
        Moments moments = Moments.of(Points.positions(group.members()), landscape.domain());
        path.follow(moments);
        return !group.leads() && traps.captures(moments, path, TrapSet.USUAL_PROBABILITY, random);
    }

    @Override
    void conclude(Group group) {
        Optimum optimum = group.optimum();
        if (optimum != null) {
            traps.review(path, optimum);
            traps.lay(path, optimum, archive.optima().knows(optimum), landscape.run());
        }
        super.conclude(group);
    }
}
