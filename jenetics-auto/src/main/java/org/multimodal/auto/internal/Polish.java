package org.multimodal.auto.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import org.multimodal.common.internal.Group;
import org.multimodal.common.internal.Site;

/** Climbs from a best point that no strategy has converged on, such as a lucky draw or the end of a descent. */
final class Polish extends Restarts {
    private static final double START_SIZE = 0.02;
    private static final double PROSPECT = 3;

    private final Models models;
    private final BooleanSupplier isBestAttended;

    Polish(Findings<?> findings, Models models, BooleanSupplier isBestAttended) {
        super(findings);
        this.models = models;
        this.isBestAttended = isBestAttended;
    }

    @Override
    Attempt launch() {
        Site site = Site.near(requireNonNull(landscape.best()), START_SIZE, landscape.domain());
        return new Attempt(Group.start(landscape, models.climber(1), site), PROSPECT);
    }

    @Override
    void conclude(Group group) {
        super.conclude(group);
        if (group.leads()) {
            findings.noteRefined();
        }
    }

    @Override
    public boolean isReady() {
        return isUnderWay()
                || (Double.isFinite(landscape.bestCost())
                        && !findings.isBestRefined()
                        && !isBestAttended.getAsBoolean());
    }
}
