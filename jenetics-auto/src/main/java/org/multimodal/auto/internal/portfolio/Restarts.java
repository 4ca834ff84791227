package org.multimodal.auto.internal.portfolio;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.restart.Attempt;
import org.multimodal.auto.internal.restart.SubSearch;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;

/** A search of the portfolio that runs one population after the other. */
abstract class Restarts implements SubSearch {
    final Archive<?> archive;
    final Landscape<?> landscape;
    final RandomGenerator random;
    private @Nullable Attempt attempt;
    private boolean hasEndedOne;

    Restarts(Archive<?> archive) {
        this.archive = archive;
        this.landscape = archive.landscape();
        this.random = landscape.run().random();
    }

    abstract Attempt launch();

    /** Takes the result of a population that has stalled, has reached a known optimum, or cannot beat the best. */
    void conclude(Group group) {
        archive.conclude(group, true);
    }

    /** Tells whether a population that is still on its way should be given up. */
    boolean isCaptured(Group group) {
        return false;
    }

    @Override
    public final List<Point> step() {
        if (attempt == null) {
            attempt = launch();
            return attempt.group().members();
        }
        Group group = attempt.group();
        group.evolve();
        if (group.isStalled()
                || attempt.cannotReach(landscape.bestCost())
                || archive.optima().hasReachedAKnownOne(group)) {
            conclude(group);
            end(group, Event.Restarted.Cause.CONVERGED);
        } else if (isCaptured(group)) {
            end(group, Event.Restarted.Cause.CAPTURED);
        }
        return group.members();
    }

    private void end(Group group, Event.Restarted.Cause cause) {
        group.announceRestart(cause);
        attempt = null;
        hasEndedOne = true;
    }

    @Override
    public final boolean leads() {
        return attempt != null && attempt.group().leads();
    }

    final boolean isUnderWay() {
        return attempt != null;
    }

    final boolean hasEndedOne() {
        return hasEndedOne;
    }
}
