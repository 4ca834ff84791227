package org.multimodal.common.internal;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Evolution;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.EvolutionStream;
import io.jenetics.util.ISeq;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Presents a driver as an {@link EvolutionStream}. */
public final class Results<G extends Gene<?, G>, C extends Comparable<? super C>> implements Evolution<G, C> {
    private final Function<EvolutionStart<G, C>, Driver<G, C>> start;
    private @Nullable Driver<G, C> driver;

    private Results(Function<EvolutionStart<G, C>, Driver<G, C>> start) {
        this.start = start;
    }

    /** Returns a lazy stream. Jenetics can end one only by a limit, so an empty result marks the end and is cut off. */
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> EvolutionStream<G, C> stream(
            Supplier<EvolutionStart<G, C>> first, Function<EvolutionStart<G, C>, Driver<G, C>> start) {
        return EvolutionStream.ofEvolution(first, new Results<>(start))
                .limit(result -> result.population().nonEmpty());
    }

    @Override
    public synchronized EvolutionResult<G, C> evolve(EvolutionStart<G, C> from) {
        if (driver == null) {
            driver = start.apply(from);
        }
        EvolutionResult<G, C> result = driver.next();
        return result != null
                ? result
                : new Tally().toResult(Optimize.MINIMUM, ISeq.<Phenotype<G, C>>empty(), from.generation());
    }
}
