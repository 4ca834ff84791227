package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.util.Numbers;

/** Searches around good points: the best one until that gains no more, and then the leaders of funnels. */
final class Forks extends Restarts {
    private static final double START_SIZE = 0.02;
    private static final double GAIN_FACTOR = 30;

    private final BooleanSupplier isBestAttended;
    private boolean refining;
    private double startCost = Double.NaN;

    /** Whether the last refinement has gained nothing. The next one then keeps to its start. */
    private boolean inVain;

    Forks(Archive<?> archive, BooleanSupplier isBestAttended) {
        super(archive);
        this.isBestAttended = isBestAttended;
    }

    boolean needsRefining() {
        return Double.isFinite(landscape.bestCost()) && !archive.isBestRefined() && !isBestAttended.getAsBoolean();
    }

    @Override
    Attempt launch() {
        refining = needsRefining();
        if (!refining) {
            return archive.funnels().launch();
        }
        Point best = requireNonNull(landscape.best());
        inVain = Numbers.agree(startCost, best.cost());
        startCost = best.cost();
        Placement placement = Placement.near(best, START_SIZE, landscape.domain());
        return new Attempt(
                Group.start(landscape, archive.cma(1, inVain, archive.hessianAtTheBest()), placement), GAIN_FACTOR);
    }

    @Override
    void conclude(Group group) {
        super.conclude(group);
        if (refining && inVain && group.leads()) {
            archive.noteRefined();
        }
    }

    /** Tells whether it is at work on the best point, or should be. */
    boolean isRefining() {
        return leads() || (!isUnderWay() && needsRefining());
    }

    @Override
    public boolean isReady() {
        return isUnderWay() || needsRefining() || !archive.funnels().isEmpty();
    }
}
