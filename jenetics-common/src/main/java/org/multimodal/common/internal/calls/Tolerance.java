package org.multimodal.common.internal.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** Says which failures a run goes on after, and ends a run whose fitness function is broken. */
public final class Tolerance {
    /** If so many evaluations fail from the start, the fitness function is taken to be broken. */
    private static final int HOPELESS = 100;

    private final boolean on;
    private final Brake brake;
    private final AtomicLong started;
    private final Queue<Long> spare = new ConcurrentLinkedQueue<>();
    private final List<Failure> early = new ArrayList<>();

    /** A fitness function that has given a value in an earlier run is proven. */
    public Tolerance(boolean on, boolean proven, Brake brake) {
        this.on = on;
        this.brake = brake;
        this.started = new AtomicLong(proven ? HOPELESS : 0);
    }

    boolean isOn() {
        return on;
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
