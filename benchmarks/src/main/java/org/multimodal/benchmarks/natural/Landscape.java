package org.multimodal.benchmarks.natural;

import static org.multimodal.benchmarks.natural.Formulas.table;

import java.util.function.ToDoubleFunction;
import org.multimodal.benchmarks.problems.Problem;
import org.multimodal.common.Box;

/** A function to minimise in a box, whose least value is still to be given. */
record Landscape(String name, Box domain, ToDoubleFunction<double[]> function) {
    /** Returns a landscape of like items, from the lower and upper bound of each of one item's variables. */
    static Landscape ofItems(String name, int items, ToDoubleFunction<double[]> function, double... bounds) {
        int each = bounds.length / 2;
        return new Landscape(
                name,
                Box.of(
                        table(items * each, i -> bounds[2 * (i % each)]),
                        table(items * each, i -> bounds[2 * (i % each) + 1])),
                function);
    }

    /** Returns a landscape from the lower and upper bound of each variable. */
    static Landscape of(String name, ToDoubleFunction<double[]> function, double... bounds) {
        return ofItems(name, 1, function, bounds);
    }

    Problem withBest(double value) {
        return new Problem(name, domain, function, value);
    }
}
