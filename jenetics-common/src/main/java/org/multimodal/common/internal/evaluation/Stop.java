package org.multimodal.common.internal.evaluation;

import java.io.Serial;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;

/** Unwinds a technique and its model when the run ends in the middle of a generation. The driver catches it. */
public final class Stop extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final StopReason reason;

    public Stop(StopReason reason) {
        this(reason, "The run has ended: " + reason, null);
    }

    private Stop(StopReason reason, String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.reason = reason;
    }

    /** Returns a stop that reaches the user as a {@link SearchException} with this message and cause. */
    public static Stop failure(String message, @Nullable Throwable cause) {
        return new Stop(StopReason.FAILED, message, cause);
    }

    public StopReason reason() {
        return reason;
    }
}
