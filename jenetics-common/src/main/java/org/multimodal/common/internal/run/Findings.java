package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import org.multimodal.common.Fit;
import org.multimodal.common.Outcome;
import org.multimodal.common.internal.fitness.NoFit;

/** The distinct optima that a search has found. */
@FunctionalInterface
public interface Findings<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Returns them best first, led by the given best of the run. */
    List<Phenotype<G, C>> ledBy(Phenotype<G, C> best);

    /** Adds those of another island, which are of the same class. No evaluations are left by then. */
    default void include(Findings<G, C> other) {}

    /** Returns what each strategy has spent and gained, if the search is made of such. */
    default List<Outcome.Strategy> strategies() {
        return List.of();
    }

    /** Returns how well the parameters of the best are known. */
    default Fit fit(Phenotype<G, C> best) {
        return NoFit.of(best);
    }
}
