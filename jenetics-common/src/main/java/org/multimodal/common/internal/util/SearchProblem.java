package org.multimodal.common.internal.util;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.util.Factory;

/** A problem apart from its fitness function: which points there are, which are valid, and which way is better. */
public record SearchProblem<G extends Gene<?, G>, C extends Comparable<? super C>>(
        Factory<Genotype<G>> genotypeFactory, Optimize optimize, Constraint<G, C> constraint) {
    public static <G extends Gene<?, G>, C extends Comparable<? super C>> SearchProblem<G, C> of(Engine<G, C> engine) {
        return new SearchProblem<>(engine.genotypeFactory(), engine.optimize(), engine.constraint());
    }
}
