package org.multimodal.common;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * The result of a run. Only this library implements it, and later releases may add methods.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public interface Outcome<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /**
     * {@return the best phenotype of the run}
     *
     * @throws NoSuchElementException if the run was interrupted or failed before its first evaluation, in which case
     *     {@link #optima()} is empty
     */
    Phenotype<G, C> best();

    /**
     * {@return the distinct optima met, best first} The first is {@link #best()}, and at most 256 follow. They are
     * places where a search got no further, or where two searches were given up because they could not win; those are
     * less exact. For the forking GA they are the results of its children, finished or not.
     */
    List<Phenotype<G, C>> optima();

    /** {@return the number of evaluations that the run used} */
    long evaluations();

    /** {@return why the run ended} */
    StopReason stopReason();

    /** {@return the seed, given or drawn, that repeats this run} */
    long seed();

    /** {@return how many of the evaluations failed} Only a run that tolerates failures goes on after one. */
    default long failures() {
        return 0;
    }

    /**
     * {@return the first failure that was tolerated} It has the fitness function's exception as its cause, and the
     * input as its {@link SearchException#genotype() genotype}. A journal keeps the input, but not the exception.
     */
    default Optional<SearchException> firstFailure() {
        return Optional.empty();
    }

    /**
     * {@return whether the best meets all terms of its {@link Constrained} fitness} If not, no feasible point was
     * found, and the best is the least violating one. Any other fitness is feasible.
     */
    default boolean isFeasible() {
        return !optima().isEmpty() && (!(best().fitness() instanceof Constrained value) || value.isFeasible());
    }

    /** {@return a phrase for each term that the best does not meet} An example is "term 2 is 260.5 (at most 250.0)". */
    default List<String> violations() {
        return !optima().isEmpty() && best().fitness() instanceof Constrained value ? value.failing() : List.of();
    }

    /**
     * {@return the standard error of the best's fitness, in a run that is told of noise} It is NaN if that fitness
     * rests on a single draw, and 0 in any other run.
     */
    default double standardError() {
        return 0;
    }

    /**
     * {@return how many rows of the table that the run started from were skipped} They lie outside the bounds, or the
     * engine's constraint refuses them.
     */
    default long skippedRows() {
        return 0;
    }
}
