package org.multimodal.common;

import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * Where one population lives: its bounds, its start, its random numbers and its only way to the fitness function. Only
 * this library implements it, and later releases may add methods.
 */
public interface Arena {
    /** {@return the box that the population must stay in} */
    Box bounds();

    /** {@return the part of the bounds in which to draw the first members} */
    Box startBox();

    /** {@return evaluated points to start from, best first} The list is often empty, and may have any length. */
    List<Point> startPoints();

    /** {@return the run's seeded generator} A model that uses no other source of randomness is repeatable. */
    RandomGenerator random();

    /** {@return how many evaluations the run has left for all its populations, if it has a budget} */
    OptionalLong remainingEvaluations();

    /**
     * Evaluates a batch, in parallel if the engine's evaluator does so.
     *
     * <p>A returned point may lie elsewhere than its candidate, because a constraint repaired it or the technique
     * moved it. A candidate outside the bounds, in a blocked area or beyond repair is refused: it uses none of the
     * budget and comes back with a cost of NaN. So does one whose failure the run tolerates, though that is counted.
     *
     * <p>When the run ends, this method leaves the model with an unchecked exception. Let that pass.
     *
     * @param candidates the coordinates to evaluate; the arrays are copied and may be reused
     * @return a new, modifiable list with one point for each candidate, in the same order
     */
    List<Point> evaluate(List<double[]> candidates);

    /**
     * Fills a first population: the best start points, and then uniform draws from the start box. If the constraint
     * leaves none of those, one member is the best point of the run.
     *
     * @param size the number of members
     * @return a new, modifiable list of that many points
     */
    List<Point> populate(int size);
}
