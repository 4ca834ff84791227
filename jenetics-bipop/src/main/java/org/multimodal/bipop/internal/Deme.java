package org.multimodal.bipop.internal;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A deme: a population as the monitor sees it, whatever its genes. */
interface Deme<G extends Gene<?, G>, C extends Comparable<? super C>> {
    void evolve();

    List<Phenotype<G, C>> members();

    /** Returns the best that this population has met, or null if nothing was valid. */
    @Nullable
    Phenotype<G, C> best();

    /** Tells, by the default rule, whether an explorer should start again. */
    boolean isStalled();

    /** Tells whether even an exploiter should get no more time. */
    boolean isExhausted();

    /** Returns the exploiter that carries on from this population. */
    Deme<G, C> toExploiter();

    /** Adds the best of this population to the optima of the run. */
    void saveOptimum();

    /** Tells whether the optimum is located, so that only its refinement is left. */
    boolean hasLocatedItsOptimum();
}
