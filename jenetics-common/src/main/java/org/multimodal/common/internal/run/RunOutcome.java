package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Failure;

/** The one implementation of {@link Outcome}, kept apart so that outcomes can grow. */
public record RunOutcome<G extends Gene<?, G>, C extends Comparable<? super C>>(
        List<Phenotype<G, C>> optima,
        long evaluations,
        StopReason stopReason,
        long seed,
        long failures,
        @Nullable Failure failure,
        double standardError,
        long skippedRows)
        implements Outcome<G, C> {
    public RunOutcome {
        optima = List.copyOf(optima);
    }

    /** Returns the outcome of a run that could not report one. */
    static <G extends Gene<?, G>, C extends Comparable<? super C>> RunOutcome<G, C> failed(
            List<Phenotype<G, C>> best, long evaluations, long seed) {
        return new RunOutcome<>(best, evaluations, StopReason.FAILED, seed, 0, null, 0, 0);
    }

    @Override
    public Phenotype<G, C> best() {
        if (optima.isEmpty()) {
            throw new NoSuchElementException("The run ended before its first evaluation: " + stopReason);
        }
        return optima.get(0);
    }

    @Override
    public Optional<SearchException> firstFailure() {
        return Optional.ofNullable(failure)
                .map(first -> new SearchException(first.message(), first.cause(), this, first.genotype()));
    }

    @Override
    public String toString() {
        return "Outcome[best=%s%s, optima=%d, evaluations=%d%s, stopReason=%s, seed=%d]"
                .formatted(
                        optima.isEmpty() ? "none" : best(),
                        standardError == 0 ? "" : ", standardError=" + standardError,
                        optima.size(),
                        evaluations,
                        failures == 0 ? "" : ", failures=" + failures,
                        stopReason,
                        seed);
    }
}
