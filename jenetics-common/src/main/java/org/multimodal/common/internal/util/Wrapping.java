package org.multimodal.common.internal.util;

import java.util.function.Supplier;

/**
 * Tells a plain part that a technique is calling it. The technique restarts and refines by itself, so the part rests.
 */
public final class Wrapping {
    private static final ThreadLocal<Boolean> ACTIVE = ThreadLocal.withInitial(() -> false);

    private Wrapping() {}

    public static boolean isActive() {
        return ACTIVE.get();
    }

    public static <T> T call(Supplier<T> interceptor) {
        boolean before = ACTIVE.get();
        ACTIVE.set(true);
        try {
            return interceptor.get();
        } finally {
            ACTIVE.set(before);
        }
    }
}
