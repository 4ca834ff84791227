package org.multimodal.common.internal.evaluation;

import io.jenetics.Gene;
import io.jenetics.engine.Engine;
import java.util.List;
import org.multimodal.common.Event;
import org.multimodal.common.internal.calls.Answer;
import org.multimodal.common.internal.util.Ranking;

/** What the steps of an evaluation know of their run. */
public interface RunContext<G extends Gene<?, G>, C extends Comparable<? super C>> {
    Engine<G, C> engine();

    Ranking ranking();

    /** Tells whether the user has said that the fitness may be noisy. */
    boolean isNoisy();

    /** Returns the generation under way. */
    Generation generation();

    /** Throws if the user has said that the fitness function has changed, which ends the search under way. */
    void requireSameFitness();

    /** Tells the listeners. */
    void emit(Event<G, C> event);

    /** Is told of all evaluations that the gate counts. */
    void paid(List<Answer<G, C>> answers);
}
