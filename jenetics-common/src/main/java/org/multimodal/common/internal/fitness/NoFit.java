package org.multimodal.common.internal.fitness;

import io.jenetics.Phenotype;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Fit;

/** The fit of a run that has no standard errors, and the sentence that says why. */
public record NoFit(String reason) implements Fit {

    /** Returns the fit of a search that never estimates errors. */
    public static Fit of(@Nullable Phenotype<?, ?> best) {
        return best == null || Measures.of(best.fitness()).residualCount() == 0
                ? new NoFit("No evaluation has returned Residuals.")
                : new NoFit(
                        "No derivatives were taken at the best point. Only Auto and Study take them, as they search.");
    }

    @Override
    public Optional<String> whyNone() {
        return Optional.of(reason);
    }

    @Override
    public State state(int parameter) {
        return State.NOT_ESTIMATED;
    }

    @Override
    public double standardError(int parameter) {
        return Double.NaN;
    }

    @Override
    public double correlation(int first, int second) {
        return Double.NaN;
    }

    @Override
    public String toString() {
        return "There are no standard errors. " + reason;
    }
}
