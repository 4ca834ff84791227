package org.multimodal.auto.internal.restart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.multimodal.common.Point;

/** Gives searches turns so that each gets its share of the evaluations. One that is not ready saves up no claim. */
public final class Schedule {
    private final LongSupplier evaluations;
    private final List<Turn> turns = new ArrayList<>();
    private double now;

    private static final class Turn {
        private final SubSearch search;
        private final DoubleSupplier share;
        private double due;

        Turn(SubSearch search, DoubleSupplier share) {
            this.search = search;
            this.share = share;
        }
    }

    public Schedule(LongSupplier evaluations) {
        this.evaluations = evaluations;
    }

    /** Adds a search. Shares are relative to each other, and positive. One search must always be ready. */
    public void add(SubSearch search, DoubleSupplier share) {
        turns.add(new Turn(search, share));
    }

    public boolean hasALeader() {
        return turns.stream().anyMatch(turn -> turn.search.leads());
    }

    /** Returns the sum of the shares of the other searches that are ready. */
    public double sharesBeside(SubSearch search) {
        return turns.stream()
                .filter(turn -> !turn.search.equals(search) && turn.search.isReady())
                .mapToDouble(turn -> turn.share.getAsDouble())
                .sum();
    }

    public List<Point> step() {
        Turn next = null;
        for (Turn turn : turns) {
            if ((next == null || turn.due < next.due) && turn.search.isReady()) {
                next = turn;
            }
        }
        now = Math.max(now, requireNonNull(next).due);
        long before = evaluations.getAsLong();
        List<Point> points = next.search.step();
        // A step whose points were all refused costs something too, or it could keep the turn for ever.
        next.due = now + Math.max(1, evaluations.getAsLong() - before) / next.share.getAsDouble();
        return points;
    }
}
