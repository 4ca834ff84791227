package org.multimodal.auto.internal.portfolio;

import org.multimodal.auto.internal.de.ShadePopulation;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.common.Model;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/** L-SHADE, planned to end while the other searches can still refine its result. With no budget, its plans double. */
final class ShadeRestarts extends Restarts {
    /** Plans, in evaluations for each variable. Below the shortest, other searches make more of them. */
    private static final long SHORTEST_PLAN = 1500;

    private static final long FIRST_PLAN = 1_000;

    /** Its best is poor for most of its run, and says little of its end. */
    private static final double GAIN_FACTOR = 300;

    /** Parts of the budget. It pays off late, so its first run gets more as the budget nears its usual plan. */
    private static final double LEAST_PART = 0.15;

    private static final double GREATEST_PART = 0.3;

    /** It runs fast enough to end when this part of what was left is spent. */
    private static final double END = 0.72;

    private final int dimension;
    private final double firstPart;
    private long nextOpenPlan;

    ShadeRestarts(Archive<?> archive) {
        super(archive);
        this.dimension = landscape.domain().dimension();
        this.nextOpenPlan = FIRST_PLAN * dimension;
        double room =
                (double) landscape.run().gate().remainingIfLimited().orElse(0) / ShadePopulation.usualPlan(dimension);
        this.firstPart = Numbers.clamp(GREATEST_PART * room * room, LEAST_PART, GREATEST_PART);
    }

    private double part() {
        return ended() > 0 ? LEAST_PART : firstPart;
    }

    /** Returns the share that this search needs, given the sum of the others'. */
    double shareBeside(double others) {
        return others * part() / (END - part());
    }

    private long plan() {
        Gate<?, ?> gate = landscape.run().gate();
        return Math.min(
                ShadePopulation.usualPlan(dimension),
                gate.hasBudget() ? (long) (part() * gate.remaining()) : nextOpenPlan);
    }

    @Override
    Attempt launch() {
        long planned = plan();
        nextOpenPlan = 2 * planned;
        Model model = arena -> new ShadePopulation(arena, ShadePopulation.firstSize(dimension, planned), planned);
        return new Attempt(Group.start(landscape, model, Placement.in(landscape.domain())), GAIN_FACTOR);
    }

    @Override
    public boolean isReady() {
        return isUnderWay() || plan() >= SHORTEST_PLAN * dimension;
    }
}
