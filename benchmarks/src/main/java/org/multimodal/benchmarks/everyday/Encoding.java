package org.multimodal.benchmarks.everyday;

import io.jenetics.engine.Engine;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A kind of genes, both as a genotype for an engine and as a plain array for the textbook searches.
 *
 * @param <X> the array
 */
interface Encoding<X> {
    /** The three kinds of move that annealing draws from. What they do depends on the genes. */
    enum Move {
        FIRST,
        SECOND,
        THIRD
    }

    int length();

    X sample(RandomGenerator random);

    /** Returns a changed copy of a point. */
    X neighbour(X point, Move move, RandomGenerator random);

    /** Returns an engine with a stock factory and stock operators, which evaluates on the caller's thread. */
    Engine.Builder<?, Double> engine(ToDoubleFunction<X> fitness);
}
