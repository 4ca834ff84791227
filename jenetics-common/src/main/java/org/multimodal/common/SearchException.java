package org.multimodal.common;

import static java.util.Objects.requireNonNull;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * Ends a run that cannot go on. If the fitness function or another of the user's parts threw, that exception is the
 * cause. What the run had found until then is in {@link #outcome()}.
 */
public final class SearchException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final transient Outcome<?, ?> outcome;

    /**
     * Creates the exception.
     *
     * @param message what went wrong
     * @param cause the exception that ended the run, if any
     * @param outcome what the run had found
     */
    public SearchException(String message, @Nullable Throwable cause, Outcome<?, ?> outcome) {
        super(message, cause);
        this.outcome = requireNonNull(outcome, "outcome");
    }

    /**
     * {@return what the run had found before it failed} Listeners get the same outcome, with its types, in
     * {@link Event.Finished}. A batch whose evaluation failed is neither counted nor kept. The outcome does not
     * survive serialisation.
     */
    public Outcome<?, ?> outcome() {
        return outcome;
    }
}
