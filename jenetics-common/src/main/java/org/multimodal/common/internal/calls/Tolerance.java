package org.multimodal.common.internal.calls;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Terms;

/** Says which failures a run goes on after, and ends a run whose fitness function is broken. */
public final class Tolerance {
    /** If so many evaluations fail from the start, the fitness function is taken to be broken. */
    private static final int HOPELESS = 100;

    private final boolean on;
    private final boolean fronts;
    private final Brake brake;
    private final AtomicLong started;
    private final Queue<Long> spare = new ConcurrentLinkedQueue<>();
    private final List<Failure> early = new ArrayList<>();

    /**
     * A fitness function that has given a value in an earlier run is proven. With fronts, it may have several
     * objectives.
     */
    public Tolerance(boolean on, boolean fronts, boolean proven, Brake brake) {
        this.on = on;
        this.fronts = fronts;
        this.brake = brake;
        this.started = new AtomicLong(proven ? HOPELESS : 0);
    }

    boolean isOn() {
        return on;
    }

    /** Returns why the run cannot go on with a fitness, or null if it can. */
    @Nullable
    String objection(Object fitness, Optimize direction) {
        String mismatch = Terms.mismatch(fitness, direction, null);
        return mismatch != null || fronts || fitness instanceof Double ? mismatch : Terms.refusal(fitness);
    }

    /** Numbers an evaluation as it starts. Failures are often quick, so the first ones to end say little. */
    long begin() {
        Long number = spare.poll();
        return number != null ? number : started.getAndIncrement();
    }

    /** Takes back the number of an evaluation that has not started after all. */
    void cancel(long number) {
        if (number < HOPELESS) {
            spare.add(number);
        }
    }

    /** Tells whether the run goes on after the evaluation with a number has failed. */
    synchronized boolean tolerates(Failure failure, long number) {
        if (number < HOPELESS && early.add(failure) && early.size() == HOPELESS) {
            brake.fail(early.get(0).toStop("The first %d evaluations all failed. ".formatted(HOPELESS)));
        }
        return on && failure.cause() instanceof Exception;
    }
}
