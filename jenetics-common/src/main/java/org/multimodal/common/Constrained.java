package org.multimodal.common;

import io.jenetics.Optimize;
import java.io.Serial;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Criteria;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Require;
import org.multimodal.common.internal.util.Views;

/**
 * A fitness with constraints that the fitness function itself computes: an objective, and terms that must keep within
 * limits.
 *
 * <pre>{@code
 * Constrained fitness(double[] design) {
 *     Simulation result = simulate(design);
 *     return Constrained.minimize(result.weight())
 *         .atMost(result.stress(), 250)
 *         .atLeast(result.life(), 1e6)
 *         .equalTo(result.volume(), 1.0, 1e-4);
 * }
 *
 * Engine<DoubleGene, Constrained> engine = Engine.builder(this::fitness, codec).minimizing().build();
 * }</pre>
 *
 * <p>A value is <em>feasible</em> if all its terms are met. Feasible values rank before all others, and among
 * themselves by the objective. The others rank by their {@link #violation()}. {@code Auto} and {@code Multimodal} also
 * use the value of each term, and need no weights or scales.
 *
 * <p>A plain engine of the same direction takes this fitness if its selectors go by order: {@code TournamentSelector},
 * which is the default, {@code TruncationSelector}, {@code EliteSelector}, {@code LinearRankSelector} and
 * {@code ExponentialRankSelector}. The huge {@linkplain #doubleValue() number} of one infeasible member makes all
 * feasible ones look alike to {@code RouletteWheelSelector}, {@code StochasticUniversalSelector} and
 * {@code BoltzmannSelector}, and spoils the mean and variance in {@code EvolutionStatistics.ofNumber()}.
 *
 * <p>Objectives and terms may have names, and there may be several objectives, as in {@code
 * Constrained.minimize("cost", cost).andMaximize("life", life).atMost("stress", stress, 250)}. {@code Auto} then
 * searches for the {@linkplain Outcome#front() front}. The engine has the direction of the first objective, and a plain
 * one ranks by that, with the others only to break ties.
 *
 * <p>Every call of a fitness function must give the same objectives and terms, in the same order, unless its first
 * objective is NaN. Values are immutable.
 */
public final class Constrained extends Number implements Comparable<Constrained> {
    @Serial
    private static final long serialVersionUID = 1L;

    /** The number of an infeasible value is this times its violation, which is first cut to the range below. */
    private static final double PENALTY = 1e60;

    private static final double LEAST_VIOLATION = 1e-30;
    private static final double GREATEST_VIOLATION = 1e40;

    /** The direction. */
    private final Optimize optimize;
    /** The objective. */
    private final double objective;
    /** The value, the least and the greatest allowed value of each term. */
    private final double[] numbers;
    /** The sum over the terms. */
    private final double violation;

    /** The names, and the objectives after the first. */
    private final Criteria criteria;

    /**
     * One thing to optimise.
     *
     * @param name the one given, or else "objective 1", "objective 2" and so on
     * @param optimize its direction
     * @param value what the fitness function has computed
     */
    public record Objective(String name, Optimize optimize, double value) {}

    /**
     * A value and its limits. The limit that {@code atMost} or {@code atLeast} leaves open is infinite.
     *
     * @param value what the fitness function has computed
     * @param min the least value allowed
     * @param max the greatest value allowed
     */
    public record Term(double value, double min, double max) {
        /** {@return whether the value is within the limits} NaN is not. */
        public boolean isMet() {
            return value >= min && value <= max;
        }

        private double violation() {
            if (isMet()) {
                return 0;
            }
            double size = Math.abs(Double.isInfinite(min) ? max : Double.isInfinite(max) ? min : min / 2 + max / 2);
            double part = (value < min ? min - value : value - max) / (size > 0 ? size : 1);
            return part >= 0 ? Math.max(part, Double.MIN_VALUE) : Double.POSITIVE_INFINITY;
        }

        @Override
        public String toString() {
            return value
                    + (min == Double.NEGATIVE_INFINITY
                            ? " (at most " + max
                            : max == Double.POSITIVE_INFINITY
                                    ? " (at least " + min
                                    : " (between " + min + " and " + max)
                    + ")";
        }
    }

    private Constrained(Optimize optimize, double objective, double[] numbers, double violation, Criteria criteria) {
        this.optimize = optimize;
        this.objective = objective;
        this.numbers = numbers;
        this.violation = violation;
        this.criteria = criteria;
    }

    private Constrained with(@Nullable Criteria other) {
        return new Constrained(
                optimize, objective, numbers, violation, Objects.requireNonNullElse(other, Criteria.NONE));
    }

    /** {@return this value with criteria, which one that release 0.2.0 has serialised lacks} */
    @Serial
    private Object readResolve() {
        return with(criteria);
    }

    private Constrained naming(String term) {
        return with(criteria.namingTerm(numbers.length / 3 - 1, term));
    }

    /**
     * {@return a value with no terms yet, for an engine that minimises}
     *
     * @param objective the less the better; NaN ranks worst of all
     */
    public static Constrained minimize(double objective) {
        return new Constrained(Optimize.MINIMUM, objective + 0.0, new double[0], 0, Criteria.NONE);
    }

    /**
     * {@return a value with a named objective and no terms yet, for an engine that minimises}
     *
     * @param name for messages, journals, tables and reports
     * @param objective the less the better; NaN ranks worst of all
     */
    public static Constrained minimize(String name, double objective) {
        return minimize(objective).with(Criteria.NONE.naming(name));
    }

    /**
     * {@return this with one more objective, to minimise}
     *
     * @param objective the less the better, whatever the engine's direction
     */
    public Constrained andMinimize(double objective) {
        return with(criteria.withObjective(Optimize.MINIMUM, objective));
    }

    /**
     * {@return this with one more objective, which has a name, to minimise}
     *
     * @param name for messages, journals, tables and reports
     * @param objective the less the better, whatever the engine's direction
     */
    public Constrained andMinimize(String name, double objective) {
        return with(criteria.withObjective(Optimize.MINIMUM, objective).naming(name));
    }

    /**
     * {@return a value with no terms yet, for an engine that maximises}
     *
     * @param objective the greater the better; NaN ranks worst of all
     */
    public static Constrained maximize(double objective) {
        return new Constrained(Optimize.MAXIMUM, objective + 0.0, new double[0], 0, Criteria.NONE);
    }

    /**
     * {@return a value with a named objective and no terms yet, for an engine that maximises}
     *
     * @param name for messages, journals, tables and reports
     * @param objective the greater the better; NaN ranks worst of all
     */
    public static Constrained maximize(String name, double objective) {
        return maximize(objective).with(Criteria.NONE.naming(name));
    }

    /**
     * {@return this with one more objective, to maximise}
     *
     * @param objective the greater the better, whatever the engine's direction
     */
    public Constrained andMaximize(double objective) {
        return with(criteria.withObjective(Optimize.MAXIMUM, objective));
    }

    /**
     * {@return this with one more objective, which has a name, to maximise}
     *
     * @param name for messages, journals, tables and reports
     * @param objective the greater the better, whatever the engine's direction
     */
    public Constrained andMaximize(String name, double objective) {
        return with(criteria.withObjective(Optimize.MAXIMUM, objective).naming(name));
    }

    /**
     * {@return this with one more term, which has an upper limit}
     *
     * @param value what the fitness function has computed
     * @param limit the greatest value allowed
     */
    public Constrained atMost(double value, double limit) {
        return between(value, Double.NEGATIVE_INFINITY, limit);
    }

    /**
     * {@return this with one more term, which has a name and an upper limit}
     *
     * @param name for messages, journals, tables and reports
     * @param value what the fitness function has computed
     * @param limit the greatest value allowed
     */
    public Constrained atMost(String name, double value, double limit) {
        return atMost(value, limit).naming(name);
    }

    /**
     * {@return this with one more term, which has a lower limit}
     *
     * @param value what the fitness function has computed
     * @param limit the least value allowed
     */
    public Constrained atLeast(double value, double limit) {
        return between(value, limit, Double.POSITIVE_INFINITY);
    }

    /**
     * {@return this with one more term, which has a name and a lower limit}
     *
     * @param name for messages, journals, tables and reports
     * @param value what the fitness function has computed
     * @param limit the least value allowed
     */
    public Constrained atLeast(String name, double value, double limit) {
        return atLeast(value, limit).naming(name);
    }

    /**
     * {@return this with one more term, which is an equation}
     *
     * @param value what the fitness function has computed
     * @param wanted what it should be
     * @param tolerance how far off it may be; a real value seldom meets a tolerance of 0
     * @throws IllegalArgumentException if the tolerance is negative or not finite
     */
    public Constrained equalTo(double value, double wanted, double tolerance) {
        Require.nonNegative("The tolerance of equalTo", tolerance);
        return between(value, wanted - tolerance, wanted + tolerance);
    }

    /**
     * {@return this with one more term, which has a name and is an equation}
     *
     * @param name for messages, journals, tables and reports
     * @param value what the fitness function has computed
     * @param wanted what it should be
     * @param tolerance how far off it may be
     */
    public Constrained equalTo(String name, double value, double wanted, double tolerance) {
        return equalTo(value, wanted, tolerance).naming(name);
    }

    /**
     * {@return this with one more term, which has two limits}
     *
     * @param value what the fitness function has computed
     * @param min the least value allowed
     * @param max the greatest value allowed
     */
    public Constrained between(double value, double min, double max) {
        double[] more = Arrays.copyOf(numbers, numbers.length + 3);
        more[numbers.length] = value + 0.0;
        more[numbers.length + 1] = min + 0.0;
        more[numbers.length + 2] = max + 0.0;
        return new Constrained(optimize, objective, more, violation + new Term(value, min, max).violation(), criteria);
    }

    /**
     * {@return this with one more term, which has a name and two limits}
     *
     * @param name for messages, journals, tables and reports
     * @param value what the fitness function has computed
     * @param min the least value allowed
     * @param max the greatest value allowed
     */
    public Constrained between(String name, double value, double min, double max) {
        return between(value, min, max).naming(name);
    }

    /** {@return whether the first objective is minimised or maximised} */
    public Optimize optimize() {
        return optimize;
    }

    /** {@return the first objective, whether this is feasible or not} */
    public double objective() {
        return objective;
    }

    /** {@return all objectives, in the order in which they were added} */
    public List<Objective> objectives() {
        return Views.list(
                1 + criteria.count(),
                k -> k == 0
                        ? new Objective(criteria.objectiveName(0), optimize, objective)
                        : new Objective(criteria.objectiveName(k), criteria.direction(k - 1), criteria.value(k - 1)));
    }

    /** {@return the name of each term} One without its own is "term 1", "term 2" and so on. */
    public List<String> termNames() {
        return Views.list(numbers.length / 3, criteria::termName);
    }

    private boolean isUndefined() {
        return Double.isNaN(objective) || criteria.any(Double::isNaN);
    }

    /** {@return the terms, in the order in which they were added} */
    public List<Term> terms() {
        return Views.list(numbers.length / 3, k -> new Term(numbers[3 * k], numbers[3 * k + 1], numbers[3 * k + 2]));
    }

    /** {@return whether all terms are met, and no objective is NaN} */
    public boolean isFeasible() {
        return violation == 0 && !isUndefined();
    }

    /**
     * {@return how far the terms lie beyond their limits, in sum} Each counts as a part of its limit, or as it is if
     * the limit is 0. A term that is NaN lies infinitely far.
     */
    public double violation() {
        return violation;
    }

    /**
     * Returns the objective if this is feasible. Otherwise it returns a number of a size above 1e30 that is the worse
     * the greater the violation, so that code which sees only numbers keeps the order.
     */
    @Override
    public double doubleValue() {
        if (violation == 0) {
            return isUndefined() ? Double.NaN : objective;
        }
        if (isUndefined()) {
            // A simulation may give up on the objective outside its limits. The terms still lead the way back.
            return sign() * PENALTY * PENALTY * Numbers.clamp(violation, 1e-15, 1e30);
        }
        return sign() * PENALTY * Numbers.clamp(violation, LEAST_VIOLATION, GREATEST_VIOLATION);
    }

    @Override
    public float floatValue() {
        return (float) doubleValue();
    }

    @Override
    public long longValue() {
        return (long) doubleValue();
    }

    @Override
    public int intValue() {
        return (int) doubleValue();
    }

    private int sign() {
        return optimize == Optimize.MINIMUM ? 1 : -1;
    }

    /**
     * Orders two values as an engine of their direction needs: the better one is the smaller if they minimise, and the
     * greater if they maximise. Values that tie need not be {@linkplain #equals equal}.
     *
     * @throws IllegalArgumentException if their directions differ, or both have terms but not equally many
     */
    @Override
    public int compareTo(Constrained other) {
        if (optimize != other.optimize) {
            throw new IllegalArgumentException(
                    "A Constrained fitness must keep its direction, but both minimize(..) and maximize(..) were used.");
        }
        if (numbers.length != other.numbers.length && hasAllTerms() && other.hasAllTerms()) {
            throw new IllegalArgumentException(
                    "A Constrained fitness must keep its number of terms, but had both %d and %d."
                            .formatted(other.terms().size(), terms().size()));
        }
        int worse = Boolean.compare(isUndefined(), other.isUndefined());
        worse = worse != 0 ? worse : Boolean.compare(Double.isNaN(doubleValue()), Double.isNaN(other.doubleValue()));
        worse = worse != 0 ? worse : Boolean.compare(isHopeless(), other.isHopeless());
        worse = worse != 0 ? worse : Double.compare(violation, other.violation);
        worse = worse != 0 ? worse : Boolean.compare(isOffAnyFront(), other.isOffAnyFront());
        worse = worse != 0 ? worse : sign() * Double.compare(objective, other.objective);
        return sign() * (worse != 0 ? worse : criteria.compare(other.criteria));
    }

    private boolean isOffAnyFront() {
        return criteria.count() > 0 && (Double.isInfinite(objective) || criteria.any(Double::isInfinite));
    }

    private boolean hasAllTerms() {
        return numbers.length > 0 && !Double.isNaN(objective);
    }

    /** The worst infinity with no terms is another way to say that a simulation has diverged. */
    private boolean isHopeless() {
        return numbers.length == 0 && sign() * objective == Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constrained that
                && optimize == that.optimize
                && Double.compare(objective, that.objective) == 0
                && Arrays.equals(numbers, that.numbers)
                && criteria.equals(that.criteria);
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(objective) + Arrays.hashCode(numbers);
    }

    /** Returns the objectives, and the terms that fail. */
    @Override
    public String toString() {
        String all = objectives().stream()
                .map(each -> each.name() + " = " + each.value())
                .collect(Collectors.joining(", "));
        return (criteria.count() == 0 ? String.valueOf(objective) : all)
                + (violation == 0 ? "" : " (infeasible: " + String.join(", ", failing()) + ")");
    }

    /** Returns a phrase for each term that is not met. */
    List<String> failing() {
        List<Term> terms = terms();
        return IntStream.range(0, terms.size())
                .filter(k -> !terms.get(k).isMet())
                .mapToObj(k -> criteria.termName(k) + " is " + terms.get(k))
                .toList();
    }
}
