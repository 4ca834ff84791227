package org.multimodal.common;

import java.util.Comparator;

/** A position and its cost, as {@link Arena#evaluate} returns it. Points are immutable, and only arenas make them. */
public interface Point {
    /** Orders points by rising cost, with NaN last. */
    Comparator<Point> BEST_FIRST = (a, b) -> Double.compare(a.cost(), b.cost());

    /**
     * {@return one coordinate}
     *
     * @param variable the variable's index
     */
    double get(int variable);

    /** {@return a copy of the coordinates} */
    double[] coordinates();

    /**
     * {@return the fitness as a cost, where lower is better} It is the fitness itself when the engine minimises, and
     * its negation when it maximises. It is NaN if the fitness is, or if the arena refused the point.
     */
    double cost();

    /**
     * {@return whether this point ranks strictly before another}
     *
     * @param other the point to compare with
     */
    default boolean isBetterThan(Point other) {
        return BEST_FIRST.compare(this, other) < 0;
    }
}
