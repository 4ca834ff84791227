package org.multimodal.common.internal.fitness;

import io.jenetics.Optimize;
import java.util.List;
import java.util.stream.DoubleStream;
import org.multimodal.common.Constrained;

/**
 * A fitness of any class, decoded. Searches, journals, tables and reports read this, and never ask for that class.
 *
 * @param fitness the value as the user's function gave it
 * @param objective the number to optimise, whether it is feasible or not; NaN if the fitness is no number
 * @param cost the objective as a number to minimise
 * @param terms the values that have limits
 * @param violation how far those lie beyond their limits, in sum
 */
public record Measures(Object fitness, double objective, double cost, List<Constrained.Term> terms, double violation) {
    /** Decodes a fitness for a reader that needs no cost. */
    public static Measures of(Object fitness) {
        return of(fitness, Optimize.MINIMUM);
    }

    public static Measures of(Object fitness, Optimize direction) {
        double sign = direction == Optimize.MINIMUM ? 1 : -1;
        if (fitness instanceof Constrained value) {
            return new Measures(
                    value, value.objective(), sign * value.objective() + 0.0, value.terms(), value.violation());
        }
        double number = fitness instanceof Number plain ? plain.doubleValue() : Double.NaN;
        // Adding zero turns -0.0 into 0.0, which Double.compare would tell apart.
        return new Measures(fitness, number, sign * number + 0.0, List.of(), 0);
    }

    /** Tells whether differences of fitness values have a size. If not, they have only an order. */
    public boolean isNumeric() {
        return fitness instanceof Number;
    }

    /** Tells whether all terms are met. */
    public boolean isFeasible() {
        return violation == 0;
    }

    /** Tells whether the fitness is of the class that has terms, though it may have none. */
    public boolean isConstrained() {
        return fitness instanceof Constrained;
    }

    /** Tells whether this is how a simulation says that it has diverged, which excuses it from giving all its terms. */
    public boolean hasGivenUp() {
        return isConstrained() && (Double.isNaN(objective) || (terms.isEmpty() && Double.isInfinite(objective)));
    }

    /** Returns the objective, and then the value, the least and the greatest allowed value of each term. */
    public double[] numbers() {
        return DoubleStream.concat(
                        DoubleStream.of(objective),
                        terms.stream().flatMapToDouble(term -> DoubleStream.of(term.value(), term.min(), term.max())))
                .toArray();
    }
}
