package org.multimodal.spark;

import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** What a call of the fitness threw, in a form that always reaches the driver. */
final class Failure implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    private final int index;
    private final byte @Nullable [] original;

    /** Has the text and the stack trace, for an original that the executor cannot write or the driver cannot read. */
    private final IllegalStateException substitute;

    Failure(int index, Throwable thrown) {
        this.index = index;
        this.original = written(thrown);
        this.substitute = new IllegalStateException(thrown.toString());
        substitute.setStackTrace(thrown.getStackTrace());
    }

    private static byte @Nullable [] written(Throwable thrown) {
        try {
            return Packet.of(thrown, "An exception").bytes();
        } catch (RuntimeException | Error e) {
            return null;
        }
    }

    /** Returns the place of the call's argument among those of its task. */
    int index() {
        return index;
    }

    /** Returns the exception to throw on the driver. */
    RuntimeException exception() {
        try {
            Throwable thrown = original == null
                    ? substitute
                    : Packet.<Throwable>received(original).open();
            return thrown instanceof RuntimeException unchecked ? unchecked : new CompletionException(thrown);
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
            substitute.addSuppressed(e);
            return substitute;
        }
    }
}
