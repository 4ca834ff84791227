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

/** A search that starts one population after another, and ends each when it stalls, cannot win or repeats another. */
abstract class Restarts implements SubSearch {
    final Archive<?> archive;
    final Landscape<?> landscape;
    final RandomGenerator random;
    private final Credit credit;
    private @Nullable Attempt attempt;
    private int ended;

    Restarts(Archive<?> archive) {
        this(archive, Credit.ofShortAttempts(archive.landscape()));
    }

    Restarts(Archive<?> archive, Credit credit) {
        this.archive = archive;
        this.landscape = archive.landscape();
        this.random = landscape.run().random();
        this.credit = credit;
    }

    abstract Attempt launch();

    void conclude(Group group) {
        archive.conclude(group, true);
    }

    /** Tells whether a population is on its way to an optimum that is known. */
    boolean isCaptured(Group group) {
        return archive.optima().hasReachedAKnownOne(group);
    }

    @Override
    public final List<Point> step() {
        if (attempt == null) {
            credit.begin();
            attempt = launch();
            return attempt.group().members();
        }
        Group group = attempt.group();
        group.evolve();
        if (group.isStalled() || attempt.cannotReach(landscape.bestCost()) || isCaptured(group)) {
            credit.end(group.best());
            conclude(group);
            group.announceRestart(Event.Restarted.Cause.CONVERGED);
            attempt = null;
            ended++;
        }
        return group.members();
    }

    @Override
    public final boolean leads() {
        return attempt != null && attempt.group().leads();
    }

    @Override
    public final double credit() {
        return credit.value();
    }

    /** A population that starts at the best point leads at once, which says nothing. */
    @Override
    public final boolean isWinning() {
        return leads() && credit.hasGained();
    }

    final boolean isUnderWay() {
        return attempt != null;
    }

    /** Returns how many populations have ended. */
    final int ended() {
        return ended;
    }
}
