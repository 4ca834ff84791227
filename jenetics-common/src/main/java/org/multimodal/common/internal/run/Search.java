package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;

/** The state of one technique in one run. Creating it is the first generation. */
public interface Search<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Advances one population by one generation. */
    void step();

    /** Returns the evaluated members of the population that was advanced last. */
    List<Phenotype<G, C>> population();

    /** Returns the optima. Called once, when the run has ended. */
    Findings<G, C> findings();

    /** Waits for work that is under way on other threads, and counts it. Called when the search must end. */
    default void finish() {}

    /** Ends the threads of this search, which may go on later. */
    default void rest() {}
}
