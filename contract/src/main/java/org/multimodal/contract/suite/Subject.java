package org.multimodal.contract.suite;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;

/** The technique under test. */
public interface Subject {
    /** Returns the technique's builder with nothing set. */
    <C extends Number & Comparable<? super C>> Technique.Builder<DoubleGene, C, ?> builder(
            Engine<DoubleGene, C> engine);

    /** Returns a builder whose inner search is the user's engine. */
    default Technique.Builder<DoubleGene, Double, ?> builderWithEngineAsModel(Engine<DoubleGene, Double> engine) {
        return builder(engine);
    }

    /** Tells whether the technique takes other genes than {@code DoubleGene}. */
    default boolean takesAnyGene() {
        return false;
    }

    /** Returns how many evaluations its builders have under way at once. */
    default int workers() {
        return 1;
    }

    /** Runs the technique to a budget with a fixed seed. */
    default <C extends Number & Comparable<? super C>> Outcome<DoubleGene, C> run(
            Engine.Builder<DoubleGene, C> engine, long evaluations) {
        return builder(engine.build()).evaluations(evaluations).seed(1).build().run();
    }

    /** Returns how many searches run side by side in the tests of what each search keeps or lists for itself. */
    default int islands() {
        return workers() == 1 ? 1 : 3;
    }
}
