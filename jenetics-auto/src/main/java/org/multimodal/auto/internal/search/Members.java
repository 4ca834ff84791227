package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.run.Run;

/** Turns solutions into the phenotypes of a run. */
record Members<G extends Gene<?, G>, C extends Comparable<? super C>>(Run<G, C> run, Space<G> space) {
    /** Returns the phenotype of a valid solution. */
    Phenotype<G, C> of(Solution solution) {
        return of(solution.x(), solution.fitness());
    }

    Phenotype<G, C> of(double[] x, Object fitness) {
        return Phenotype.of(space.encode(x), run.generation().number(), fitness(fitness));
    }

    @SuppressWarnings(
            "unchecked") // Solutions are not generic, to keep strategies simple. A run has one class of fitness.
    C fitness(Object fitness) {
        return (C) fitness;
    }
}
