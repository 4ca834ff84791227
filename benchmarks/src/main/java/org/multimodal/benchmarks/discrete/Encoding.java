package org.multimodal.benchmarks.discrete;

import io.jenetics.engine.Engine;
import java.util.function.ToDoubleFunction;

/** A genotype that stands for a list of whole numbers, and the operators that vary it. */
@FunctionalInterface
public interface Encoding {
    /** Returns an engine that minimises a function of the numbers, on the calling thread. */
    Engine<?, Double> engine(ToDoubleFunction<int[]> fitness);
}
