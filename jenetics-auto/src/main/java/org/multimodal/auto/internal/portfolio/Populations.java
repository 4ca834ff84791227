package org.multimodal.auto.internal.portfolio;

import java.util.List;
import org.multimodal.auto.internal.cma.CmaPopulation;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.geometry.ArenaPoint;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/** CMA-ES in large boxes, with a population as large as the budget allows, which sees through ripples. */
final class Populations extends Restarts {
    private static final double GAIN_FACTOR = 100;

    /** Populations, as multiples of the usual one. */
    private static final double FIRST_MULTIPLE = 14;

    private static final double GROWTH = 3;
    private static final double MAX_MULTIPLE = 128;

    /** The sides of start boxes, as parts of the ranges. */
    private static final double FIRST_BOX = 0.8;

    private static final double SMALLEST_BOX = 0.3;

    /** The part of the remaining budget that one population may plan for. */
    private static final double PART = 0.4;

    private final List<Point> starts;
    /**
     * Every second one starts in a box of such sides around the best point, since ripples may go on at a finer scale.
     */
    private static final double SMALLEST_AROUND = 0.005;

    private static final double LARGEST_AROUND = 0.1;
    private static final double MULTIPLE_AROUND = 8;

    private double multiple = FIRST_MULTIPLE / GROWTH;

    Populations(Archive<?> archive, List<Point> starts) {
        super(archive, Credit.ofLongAttempts(archive.landscape()));
        this.starts = starts;
    }

    /** A population needs about 60 + 6n generations. With no budget, it may take what the run has spent so far. */
    private double affordable() {
        int n = landscape.domain().dimension();
        Gate<?, ?> gate = landscape.run().gate();
        return (gate.hasBudget() ? PART * gate.remaining() : 2.0 * gate.evaluations())
                / (60 + 6.0 * n)
                / CmaPopulation.usualSize(n);
    }

    @Override
    Attempt launch() {
        Point best = landscape.best();
        if (ended() > 0 && best != null && (ended() % 2 == 1 || credit() > 1)) {
            Placement near = Placement.near(
                    ArenaPoint.view(best),
                    Numbers.logUniform(random, SMALLEST_AROUND, LARGEST_AROUND),
                    landscape.domain());
            return new Attempt(
                    Group.start(
                            landscape, archive.cma(Numbers.clamp(affordable(), 1, MULTIPLE_AROUND), false, null), near),
                    GAIN_FACTOR);
        }
        multiple = Numbers.clamp(Math.min(GROWTH * multiple, affordable()), 1, MAX_MULTIPLE);
        return new Attempt(Group.start(landscape, archive.cma(multiple, false, null), placement()), GAIN_FACTOR);
    }

    private Placement placement() {
        Box domain = landscape.domain();
        if (ended() == 0 && !starts.isEmpty()) {
            return Placement.in(domain).startingFrom(starts);
        }
        boolean central = ended() == 0 && landscape.run().place().count() == 1;
        return central
                ? Placement.near(Boxes.centre(domain), FIRST_BOX, domain)
                : Placement.in(domain)
                        .startingIn(Boxes.anywhere(domain, Numbers.logUniform(random, SMALLEST_BOX, 1), random));
    }
}
