package org.multimodal.auto.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.common.internal.Group;
import org.multimodal.common.internal.Landscape;

/** A search in a survey. It ends when it has converged, cannot become global, or is in a known basin. */
final class Climb {
    private static final int TEST_EVERY = 5;

    private final Landscape<?> landscape;
    private final Summits summits;
    private final Funnels funnels;
    private final Restarts.Attempt attempt;
    private int generations;
    private boolean over;
    private boolean settled;

    Climb(Landscape<?> landscape, Summits summits, Funnels funnels, Restarts.Attempt attempt) {
        this.landscape = landscape;
        this.summits = summits;
        this.funnels = funnels;
        this.attempt = attempt;
    }

    List<Point> members() {
        return attempt.group().members();
    }

    List<Point> step() {
        Group group = attempt.group();
        group.evolve();
        Point best = group.best();
        if (group.isStalled() || group.progress().spread() < summits.precision()) {
            end(best);
        } else if (++generations % TEST_EVERY == 0
                && best != null
                && !summits.isGlobal(best)
                && summits.twin(best) != null) {
            over = true;
            settled = true;
            group.announceRestart(Event.Restarted.Cause.CAPTURED);
        } else if (attempt.cannotReach(landscape.bestCost() + summits.tolerance())) {
            end(best);
        }
        return members();
    }

    private void end(@Nullable Point best) {
        over = true;
        settled = best != null && summits.isGlobal(best);
        if (best != null && settled) {
            summits.offer(best);
            funnels.close(best);
        } else if (best != null) {
            funnels.add(best, summits.all());
        }
        attempt.group().announceRestart(Event.Restarted.Cause.CONVERGED);
    }

    boolean isOver() {
        return over;
    }

    /** Tells whether it has ended in the basin of a global optimum. */
    boolean isSettled() {
        return settled;
    }
}
