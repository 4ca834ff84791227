package org.multimodal.benchmarks.everyday;

import io.jenetics.Optimize;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A fitness function with its genes.
 *
 * @param encoding the genes
 * @param optimize whether more or less is better
 * @param fitness the function, penalties included
 * @param planted an optimum around which the instance was built, if there is one
 * @param <X> the genes as an array
 */
record Model<X>(
        Encoding<X> encoding,
        Optimize optimize,
        ToDoubleFunction<X> fitness,
        @Nullable X planted) {
    static <X> Model<X> minimising(Encoding<X> encoding, ToDoubleFunction<X> fitness) {
        return new Model<>(encoding, Optimize.MINIMUM, fitness, null);
    }

    static <X> Model<X> maximising(Encoding<X> encoding, ToDoubleFunction<X> fitness) {
        return new Model<>(encoding, Optimize.MAXIMUM, fitness, null);
    }

    Model<X> withOptimum(X optimum) {
        return new Model<>(encoding, optimize, fitness, optimum);
    }

    /** Turns a fitness into a cost, of which less is better, or a cost back into a fitness. */
    double signed(double value) {
        return optimize == Optimize.MINIMUM ? value : -value;
    }

    double cost(X point) {
        return signed(fitness.applyAsDouble(point));
    }
}
