package org.multimodal.common.internal.run;

import io.jenetics.AltererResult;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.PlainPart;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Wrapping;

/** The selectors, alterer and interceptor of the user's engine, applied on the calling thread so that a seed holds. */
public final class Operators<G extends Gene<?, G>, C extends Comparable<? super C>> {
    private final Run<G, C> run;
    private final Engine<G, C> engine;
    private boolean begun;

    public Operators(Run<G, C> run, Engine<G, C> engine) {
        this.run = run;
        this.engine = engine;
    }

    /** Returns what the interceptor makes of a population before a generation, or null if it leaves it as it is. */
    public @Nullable ISeq<Phenotype<G, C>> before(ISeq<Phenotype<G, C>> population) {
        // A plain engine never shows its interceptor an empty population, nor an end without a beginning.
        begun = population.nonEmpty();
        return !begun ? null : changed(population, run.watch().intercept(engine.interceptor(), population));
    }

    /** Returns what the interceptor makes of a population after a generation, or null if it leaves it as it is. */
    public @Nullable ISeq<Phenotype<G, C>> after(ISeq<Phenotype<G, C>> population) {
        if (!begun || population.isEmpty()) {
            return null;
        }
        EvolutionResult<G, C> result = run.generation().toResult(engine.optimize(), population);
        return changed(
                population,
                Wrapping.call(() -> engine.interceptor().after(result)).population());
    }

    @SuppressWarnings("ReferenceEquality") // Comparing members would cost as much as a generation.
    private @Nullable ISeq<Phenotype<G, C>> changed(ISeq<Phenotype<G, C>> given, ISeq<Phenotype<G, C>> returned) {
        return given == returned ? null : returned;
    }

    public ISeq<Phenotype<G, C>> survivors(ISeq<Phenotype<G, C>> population) {
        long started = System.nanoTime();
        ISeq<Phenotype<G, C>> selected = select(engine.survivorsSelector(), population, engine.survivorsSize());
        run.generation().countSurvivorsSelection(System.nanoTime() - started);
        return selected;
    }

    public ISeq<Phenotype<G, C>> parents(ISeq<Phenotype<G, C>> population) {
        long started = System.nanoTime();
        ISeq<Phenotype<G, C>> selected = select(engine.offspringSelector(), population, engine.offspringSize());
        run.generation().countOffspringSelection(System.nanoTime() - started);
        return selected;
    }

    private ISeq<Phenotype<G, C>> select(Selector<G, C> selector, ISeq<Phenotype<G, C>> population, int count) {
        return count == 0 || population.isEmpty()
                ? ISeq.empty()
                : selector.select(Ranking.withoutNaN(population), count, engine.optimize());
    }

    public ISeq<Phenotype<G, C>> alter(ISeq<Phenotype<G, C>> parents) {
        long started = System.nanoTime();
        AltererResult<G, C> result = PlainPart.bypassed(engine.alterer())
                .alter(parents, run.generation().number());
        run.generation().countAlterations(result.alterations(), System.nanoTime() - started);
        return result.population();
    }

    /** Tells whether a member is too old to stay, and counts it as killed if so. */
    public boolean retires(Phenotype<G, C> member) {
        boolean old = member.age(run.generation().number()) > engine.maximalPhenotypeAge();
        if (old) {
            run.generation().countKilled();
        }
        return old;
    }
}
