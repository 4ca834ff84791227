package org.multimodal.common.internal.run;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Evolution;
import io.jenetics.engine.EvolutionInit;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.EvolutionStream;
import io.jenetics.engine.EvolutionStreamable;
import io.jenetics.util.ISeq;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Outcome;
import org.multimodal.common.internal.evaluation.Generation;

/** Presents a search as a source of {@link EvolutionStream}s, each with a driver of its own. */
public final class Streams<G extends Gene<?, G>, C extends Comparable<? super C>> implements EvolutionStreamable<G, C> {
    private final Settings<G, C> settings;
    private final Function<Run<G, C>, Search<G, C>> search;

    public Streams(Settings<G, C> settings, Function<Run<G, C>, Search<G, C>> search) {
        this.settings = settings;
        this.search = search;
    }

    /** Runs one search to its end, without building results that nobody reads. */
    public Outcome<G, C> run() {
        if (settings.evaluations() == null && settings.timeLimit() == null) {
            throw new IllegalStateException(
                    "run() needs a budget: set evaluations(n) or timeLimit(t) on the builder, or limit a stream().");
        }
        return new Driver<>(settings, search, EvolutionStart.<G, C>empty()).runToEnd();
    }

    /** Returns a lazy stream. Jenetics can end one only by a limit, so an empty result marks the end and is cut off. */
    @Override
    public EvolutionStream<G, C> stream(Supplier<EvolutionStart<G, C>> start) {
        return EvolutionStream.ofEvolution(start, new Results())
                .limit(result -> result.population().nonEmpty());
    }

    @Override
    public EvolutionStream<G, C> stream(EvolutionInit<G> init) {
        ISeq<Phenotype<G, C>> population = init.population().map(genotype -> Phenotype.of(genotype, init.generation()));
        return stream(population, init.generation());
    }

    private final class Results implements Evolution<G, C> {
        private @Nullable Driver<G, C> driver;

        @Override
        public synchronized EvolutionResult<G, C> evolve(EvolutionStart<G, C> from) {
            if (driver == null) {
                driver = new Driver<>(settings, search, from);
            }
            EvolutionResult<G, C> result = driver.next();
            return result != null
                    ? result
                    : new Generation(from.generation())
                            .toResult(settings.engine().optimize(), ISeq.<Phenotype<G, C>>empty());
        }
    }
}
