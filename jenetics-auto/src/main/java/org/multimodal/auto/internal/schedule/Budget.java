package org.multimodal.auto.internal.schedule;

import java.util.OptionalLong;
import java.util.function.LongSupplier;

/** The evaluations of a run, of which those under way count as spent. */
public final class Budget {
    private final LongSupplier counted;
    private final OptionalLong limit;
    private int pending;
    private long reserved;

    /** The supplier gives the evaluations that have ended. */
    public Budget(LongSupplier counted, OptionalLong limit) {
        this.counted = counted;
        this.limit = limit;
    }

    public long spent() {
        return counted.getAsLong() + pending;
    }

    public boolean isLimited() {
        return limit.isPresent();
    }

    /** Returns what is left to spend, apart from the reserve. Without a limit, that is a huge number. */
    public long remaining() {
        return Math.max(0, limit.orElse(Long.MAX_VALUE) - spent() - reserved);
    }

    /** Returns how many evaluations are under way. */
    public int pending() {
        return pending;
    }

    void addPending(int count) {
        pending += count;
    }

    /** Keeps the last so many evaluations from all strategies, until this is called again. */
    public void reserve(long count) {
        reserved = count;
    }
}
