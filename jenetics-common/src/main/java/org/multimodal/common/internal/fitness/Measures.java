package org.multimodal.common.internal.fitness;

import io.jenetics.Optimize;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.internal.util.Criteria;
import org.multimodal.common.internal.util.Vectors;

/**
 * A fitness of any class, decoded. Searches, journals, tables and reports read this, and never ask for that class.
 *
 * @param fitness the value as the user's function gave it
 * @param objective the first or only number to optimise, whether it is feasible or not; NaN if the fitness is no number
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

    /**
     * Tells whether this is how a simulation says that it has diverged, which excuses it from giving all its numbers.
     */
    public boolean hasGivenUp() {
        return (isConstrained() || residualCount() > 0)
                && (Double.isNaN(objective) || (terms.isEmpty() && Double.isInfinite(objective)));
    }

    public int objectiveCount() {
        return fitness instanceof Constrained value
                ? value.objectives().size()
                : Vectors.isVec(fitness) ? Vectors.length(fitness) : 1;
    }

    public boolean hasSeveralObjectives() {
        return objectiveCount() > 1;
    }

    /** Returns all objectives, given the engine's direction. The value of one that is no number is NaN. */
    public List<Constrained.Objective> objectives(Optimize direction) {
        if (fitness instanceof Constrained value) {
            return value.objectives();
        }
        return !Vectors.isVec(fitness)
                ? List.of(new Constrained.Objective(Criteria.objective(0), direction, objective))
                : IntStream.range(0, objectiveCount())
                        .mapToObj(i -> element(i, direction))
                        .toList();
    }

    private Constrained.Objective element(int index, Optimize direction) {
        int sign = Vectors.sign(fitness, index);
        Number number = sign == 0 ? null : Vectors.number(fitness, index);
        return new Constrained.Objective(
                Criteria.objective(index),
                (sign >= 0) == (direction == Optimize.MAXIMUM) ? Optimize.MAXIMUM : Optimize.MINIMUM,
                number == null ? Double.NaN : number.doubleValue());
    }

    public List<String> termNames() {
        return fitness instanceof Constrained value ? value.termNames() : List.of();
    }

    /** Tells whether the user has named an objective or a term. */
    public boolean hasNames() {
        return fitness instanceof Constrained value
                && (IntStream.range(0, objectiveCount())
                                .anyMatch(k -> !value.objectives().get(k).name().equals(Criteria.objective(k)))
                        || IntStream.range(0, terms.size())
                                .anyMatch(k -> !value.termNames().get(k).equals(Criteria.term(k))));
    }

    /** Returns the number of residuals, which is 0 unless the fitness is that of a fit. */
    public int residualCount() {
        return fitness instanceof Residuals fit ? fit.length() : 0;
    }

    /** Returns a copy of the residuals. */
    public double[] residuals() {
        return fitness instanceof Residuals fit ? fit.toArray() : new double[0];
    }

    /** Returns these measures with two residuals in place of many, whose squares have exactly the same sum. */
    public Measures condensed() {
        if (residualCount() <= 2) {
            return this;
        }
        double first = Math.nextDown(Math.sqrt(objective));
        Residuals two = Double.isFinite(objective) && first > 0
                ? Residuals.of(first, Math.sqrt(objective - first * first))
                : Residuals.of(objective, 0);
        return new Measures(two, objective, cost, terms, violation);
    }

    /** Returns the first objective, and then the value, the least and the greatest allowed value of each term. */
    public double[] numbers() {
        return DoubleStream.concat(
                        DoubleStream.of(objective),
                        terms.stream().flatMapToDouble(term -> DoubleStream.of(term.value(), term.min(), term.max())))
                .toArray();
    }
}
