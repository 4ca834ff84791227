package org.multimodal.benchmarks.measure;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import org.multimodal.auto.Auto;
import org.multimodal.common.Technique;

/** A search that takes any engine, so that one suite can measure {@link Auto} and each of its variants. */
public interface Searcher {
    /** {@link Auto}, through its public builder. */
    Searcher AUTO = new Searcher() {
        @Override
        public <G extends Gene<?, G>, C extends Comparable<? super C>> Technique.Builder<G, C, ?> builder(
                Engine<G, C> engine, boolean noisy) {
            Auto.Builder<G, C> builder = Auto.builder(engine);
            return noisy ? builder.noisy() : builder;
        }
    };

    /** Returns a builder that has yet to be given its budget and its seed. */
    <G extends Gene<?, G>, C extends Comparable<? super C>> Technique.Builder<G, C, ?> builder(
            Engine<G, C> engine, boolean noisy);
}
