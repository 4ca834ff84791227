package org.multimodal.auto.internal.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;

/**
 * A constrained fitness in the textbook's form: minimise a cost, subject to g(k) <= 0. Term j gives g(2j) for its upper
 * limit and g(2j + 1) for its lower one. An open limit gives minus infinity, and NaN plus infinity.
 */
public final class Inequalities {
    private final double cost;
    private final double[] values;

    private Inequalities(Measures measures) {
        this.cost = measures.cost();
        List<Constrained.Term> terms = measures.terms();
        this.values = new double[2 * terms.size()];
        for (int j = 0; j < terms.size(); j++) {
            Constrained.Term term = terms.get(j);
            values[2 * j] = excess(term.value(), term.max());
            values[2 * j + 1] = excess(term.min(), term.value());
        }
    }

    private static double excess(double value, double limit) {
        return value == limit
                ? Double.isFinite(value) ? 0 : Double.NEGATIVE_INFINITY
                : Double.isNaN(value - limit) ? Double.POSITIVE_INFINITY : value - limit;
    }

    /** Returns those of a solution, or null if it has none or they are no use: the cost or a violation is infinite. */
    public static @Nullable Inequalities of(@Nullable Solution solution) {
        Measures measures = solution == null ? null : solution.measures();
        return measures == null
                        || measures.terms().isEmpty()
                        || !Double.isFinite(measures.cost())
                        || !Double.isFinite(measures.violation())
                ? null
                : new Inequalities(measures);
    }

    public double cost() {
        return cost;
    }

    public int count() {
        return values.length;
    }

    public double get(int k) {
        return values[k];
    }

    /** Returns the distance between the two limits of a residual's term. */
    public double room(int k) {
        return -(values[k] + values[k ^ 1]);
    }

    public boolean isFeasible() {
        for (double value : values) {
            if (value > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the weighted sum of the positive residuals. */
    public double violation(double[] weights) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += values[k] > 0 ? weights[k] * values[k] : 0;
        }
        return sum;
    }
}
