package org.multimodal.common.internal.journal;

import io.jenetics.Gene;
import java.nio.file.Path;

/**
 * Where a technique keeps its journal.
 *
 * @param path the file
 * @param columns its variables
 * @param noisy whether the same point may have different values
 * @param <G> the gene type
 */
public record JournalSource<G extends Gene<?, G>>(Path path, Columns<G> columns, boolean noisy) {
    /** Returns the whole message for a fault of this journal. */
    public String describe(JournalException fault) {
        return "The journal " + path + " " + fault.getMessage();
    }
}
