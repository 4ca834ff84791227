package org.multimodal.common.internal.calls;

import io.jenetics.Genotype;
import java.io.Serial;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;

/** Unwinds a technique and its model when the run ends in the middle of a generation. The driver catches it. */
public final class Stop extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final StopReason reason;
    private final transient @Nullable Genotype<?> genotype;

    public Stop(StopReason reason) {
        this(reason, "The run has ended: " + reason, null, null);
    }

    private Stop(StopReason reason, String message, @Nullable Throwable cause, @Nullable Genotype<?> genotype) {
        super(message, cause, false, false);
        this.reason = reason;
        this.genotype = genotype;
    }

    /** Returns a stop that reaches the user as a {@link SearchException} with this message and cause. */
    public static Stop failure(String message, @Nullable Throwable cause) {
        return failure(message, cause, null);
    }

    static Stop failure(String message, @Nullable Throwable cause, @Nullable Genotype<?> genotype) {
        return new Stop(StopReason.FAILED, message, cause, genotype);
    }

    /** Returns the genotype at which the fitness failed, if it did and that is known. */
    public @Nullable Genotype<?> genotype() {
        return genotype;
    }

    public StopReason reason() {
        return reason;
    }
}
