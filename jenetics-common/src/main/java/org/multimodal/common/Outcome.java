package org.multimodal.common;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.multimodal.common.internal.util.Require;

/**
 * The result of a run. Only this library implements it, and later releases may add methods.
 *
 * @param <G> the gene type
 * @param <C> the fitness type
 */
public interface Outcome<G extends Gene<?, G>, C extends Comparable<? super C>> {
    /**
     * {@return the best phenotype of the run} With several objectives, it is the point of the {@linkplain #front()
     * front} that is best in the first.
     *
     * @throws NoSuchElementException if the run was interrupted or failed before its first evaluation, in which case
     *     {@link #optima()} is empty
     */
    Phenotype<G, C> best();

    /**
     * {@return the distinct optima met, best first} The first is {@link #best()}, and at most 256 follow. They are
     * places where a search got no further, or where two searches were given up because they could not win; those are
     * less exact. For the forking GA they are the results of its children, finished or not. With several objectives,
     * they are the best point of the front in each.
     */
    List<Phenotype<G, C>> optima();

    /**
     * {@return the feasible points that no other one dominates, which is to be as good in all objectives and better in
     * one} They are in the order of the first objective, best first, and of equal ones only the first is kept. A front
     * that outgrows 12,000 points is thinned to 10,000. With one objective, or if no point is feasible and finite, it
     * has just {@link #best()}.
     */
    default List<Phenotype<G, C>> front() {
        return optima().stream().limit(1).toList();
    }

    /**
     * {@return some points of the front that are spread evenly over it} The best in each objective are picked first.
     *
     * @param count at least 1; a smaller front is returned whole
     */
    default List<Phenotype<G, C>> front(int count) {
        Require.atLeast("The count of front", count, 1);
        return front().stream().limit(count).toList();
    }

    /**
     * {@return how well the parameters are known, if the fitness is {@link Residuals}} Otherwise it says that there are
     * no standard errors.
     */
    default Fit fit() {
        throw new UnsupportedOperationException("Only the outcome of a run has a fit.");
    }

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
     * rests on a single draw, or on draws that may agree by chance. It is 0 if the fitness seems exact, and in any
     * other run.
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

    /**
     * {@return what each strategy of {@code Auto} or {@code Multimodal} has spent and gained, the busiest first} The
     * name "other" stands for the evaluations that none of them has asked for and been told of, such as guesses. The
     * list is empty for the other techniques, and where only the engine's own operators are used.
     */
    default List<Strategy> strategies() {
        return List.of();
    }

    /** One strategy's part in a run. Only this library implements it, and later releases may add methods. */
    interface Strategy {
        /** {@return its name in the docs, such as "annealing"} */
        String name();

        /** {@return how many evaluations it has asked for} */
        long evaluations();

        /** {@return how many of those were better than all before, or have added to the front} */
        long improvements();

        /**
         * {@return by how much those have improved the best fitness in all} It is never negative. For a {@link
         * Constrained} fitness it includes a penalty for broken limits, and for a front it is the volume that was
         * added.
         */
        double gain();
    }
}
