package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.NoSuchElementException;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;

/** The one implementation of {@link Outcome}, kept apart so that outcomes can grow. */
public record RunOutcome<G extends Gene<?, G>, C extends Comparable<? super C>>(
        List<Phenotype<G, C>> optima, long evaluations, StopReason stopReason, long seed) implements Outcome<G, C> {
    public RunOutcome {
        optima = List.copyOf(optima);
    }

    @Override
    public Phenotype<G, C> best() {
        if (optima.isEmpty()) {
            throw new NoSuchElementException("The run ended before its first evaluation: " + stopReason);
        }
        return optima.get(0);
    }

    @Override
    public String toString() {
        return "Outcome[best=%s, optima=%d, evaluations=%d, stopReason=%s, seed=%d]"
                .formatted(optima.isEmpty() ? "none" : best(), optima.size(), evaluations, stopReason, seed);
    }
}
