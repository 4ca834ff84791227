package org.multimodal.common.internal.calls;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.StopReason;

/** Keeps new evaluations from starting, on all threads of a run: after its time limit, an interrupt or a failure. */
public final class Brake {
    private final long started = System.nanoTime();
    private final long limit;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean interrupted;

    public Brake(@Nullable Duration timeLimit) {
        // The conversion saturates where toNanos() would overflow.
        this.limit = timeLimit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(timeLimit);
    }

    public boolean isOn() {
        return failure.get() != null || reason() != null;
    }

    /** Returns the reason for an orderly end, or null if there is none. */
    public @Nullable StopReason reason() {
        if (interrupted) {
            return StopReason.INTERRUPTED;
        }
        return limit != Long.MAX_VALUE && System.nanoTime() - started >= limit ? StopReason.TIME_LIMIT : null;
    }

    void interrupt() {
        interrupted = true;
    }

    /** Notes an unchecked exception or an error. The first one counts. */
    public void fail(Throwable thrown) {
        failure.compareAndSet(null, thrown);
    }

    public void throwIfFailed() {
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }

    /** Lets the run go on after a kind of exception that it has dealt with. */
    public void forgive(Class<? extends Throwable> kind) {
        failure.updateAndGet(noted -> kind.isInstance(noted) ? null : noted);
    }
}
