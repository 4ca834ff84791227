package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;

/** The distinct optima that a search has found. */
@FunctionalInterface
public interface Findings<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Returns them best first, led by the given best of the run. */
    List<Phenotype<G, C>> ledBy(Phenotype<G, C> best);

    /** Adds those of another island, which are of the same class. No evaluations are left by then. */
    default void include(Findings<G, C> other) {}
}
