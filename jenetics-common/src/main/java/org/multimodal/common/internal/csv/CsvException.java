package org.multimodal.common.internal.csv;

import java.io.IOException;
import java.io.Serial;

/** Says why a file cannot be read as CSV. The message goes on from the name of the file. */
public final class CsvException extends IOException {
    @Serial
    private static final long serialVersionUID = 1L;

    CsvException(String message) {
        super(message);
    }
}
