package org.multimodal.common.internal.journal;

import java.io.Serial;
import java.util.Objects;

/** Says why a journal cannot be used. The message goes on from "The journal {file} ". */
public final class JournalException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    public JournalException(String message) {
        super(message);
    }

    public JournalException(String message, Exception cause) {
        super(
                message + ": "
                        + Objects.requireNonNullElse(
                                cause.getMessage(), cause.getClass().getSimpleName()) + ".",
                cause);
    }
}
