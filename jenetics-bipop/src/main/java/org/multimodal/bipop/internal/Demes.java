package org.multimodal.bipop.internal;

import io.jenetics.Gene;
import org.multimodal.common.internal.run.Findings;

/** The source of one run's populations, and the keeper of their optima. */
interface Demes<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /** Starts an explorer. The first one takes the stream's start population. */
    Deme<G, C> explorer();

    Findings<G, C> findings();
}
