package org.multimodal.auto.internal.blocking;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.multimodal.auto.internal.schedule.Turns;
import org.multimodal.common.Point;

/** Lets searches that block take turns, by fixed rules for their shares. */
public final class Schedule {
    private final LongSupplier evaluations;
    private final List<SubSearch> searches;
    private final Supplier<double[]> shares;
    private final Turns turns;

    /** The shares are relative to each other, and in the order of the searches. One must always be positive. */
    public Schedule(LongSupplier evaluations, List<SubSearch> searches, Supplier<double[]> shares) {
        this.evaluations = evaluations;
        this.searches = searches;
        this.shares = shares;
        this.turns = new Turns(searches.size());
    }

    public List<Point> step() {
        double[] now = shares.get();
        int next = turns.next(now);
        turns.begin(next, now);
        long before = evaluations.getAsLong();
        List<Point> points = searches.get(next).step();
        // A step whose points were all refused costs something too, or it could keep the turn for ever.
        turns.charge(next, (double) Math.max(1, evaluations.getAsLong() - before));
        return points;
    }
}
