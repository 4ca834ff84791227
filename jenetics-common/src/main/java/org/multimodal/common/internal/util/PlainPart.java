package org.multimodal.common.internal.util;

import io.jenetics.Alterer;
import io.jenetics.Gene;

/** An alterer for a plain engine, whose work a technique does itself if it wraps that engine. */
public interface PlainPart<G extends Gene<?, G>, C extends Comparable<? super C>> extends Alterer<G, C> {
    /** Returns the alterer that this one encloses, and leaves the generation under way alone. */
    Alterer<G, C> bypass();

    /** Returns an engine's alterer as a technique is to run it. */
    static <G extends Gene<?, G>, C extends Comparable<? super C>> Alterer<G, C> bypassed(Alterer<G, C> alterer) {
        return alterer instanceof PlainPart<G, C> part ? part.bypass() : alterer;
    }
}
