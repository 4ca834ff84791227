package org.multimodal.common;

import static java.util.Objects.requireNonNull;

import io.jenetics.Genotype;
import java.io.Serial;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Ends a run that cannot go on. If the fitness function or another of the user's parts threw, that exception is the
 * cause. What the run had found until then is in {@link #outcome()}.
 */
public final class SearchException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1L;

    private final transient Outcome<?, ?> outcome;
    private final transient @Nullable Genotype<?> genotype;

    /**
     * Creates the exception.
     *
     * @param message what went wrong
     * @param cause the exception that ended the run, if any
     * @param outcome what the run had found
     */
    public SearchException(String message, @Nullable Throwable cause, Outcome<?, ?> outcome) {
        this(message, cause, outcome, null);
    }

    /**
     * Creates the exception for a failure of the fitness function.
     *
     * @param message what went wrong
     * @param cause the exception that ended the run, if any
     * @param outcome what the run had found
     * @param genotype the input that raised the exception, if known
     */
    public SearchException(
            String message, @Nullable Throwable cause, Outcome<?, ?> outcome, @Nullable Genotype<?> genotype) {
        super(message, cause);
        this.genotype = genotype;
        this.outcome = requireNonNull(outcome, "outcome");
    }

    /**
     * {@return what the run had found before it failed} Listeners get the same outcome, with its types, in
     * {@link Event.Finished}.  The evaluation that failed is not counted. The outcome does not
     * survive serialisation.
     */
    public Outcome<?, ?> outcome() {
        return outcome;
    }

    /**
     * {@return the genotype for which the fitness function threw} It is empty if something else failed, or if an
     * {@code Evaluator} of your own threw for a batch of several members. It does not survive serialisation.
     */
    public Optional<Genotype<?>> genotype() {
        return Optional.ofNullable(genotype);
    }
}
