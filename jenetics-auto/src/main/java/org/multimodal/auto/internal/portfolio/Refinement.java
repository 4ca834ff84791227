package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.auto.internal.restart.Models;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Placement;

/** Refines a best point that no CMA-ES has converged on, such as a lucky draw or the end of a descent. */
final class Refinement extends Restarts {
    private static final double START_SIZE = 0.02;
    private static final double GAIN_FACTOR = 3;

    private final Models models;
    private final BooleanSupplier isBestAttended;

    Refinement(Archive<?> archive, Models models, BooleanSupplier isBestAttended) {
        super(archive);
        this.models = models;
        this.isBestAttended = isBestAttended;
    }

    @Override
    Attempt launch() {
        Placement placement = Placement.near(requireNonNull(landscape.best()), START_SIZE, landscape.domain());
        return new Attempt(Group.start(landscape, models.elitistCma(1), placement), GAIN_FACTOR);
    }

    @Override
    void conclude(Group group) {
        super.conclude(group);
        if (group.leads()) {
            archive.noteRefined();
        }
    }

    @Override
    public boolean isReady() {
        return isUnderWay()
                || (Double.isFinite(landscape.bestCost())
                        && !archive.isBestRefined()
                        && !isBestAttended.getAsBoolean());
    }
}
