package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.annealing.Moves;
import org.multimodal.auto.internal.fitting.GaussNewton;
import org.multimodal.auto.internal.fitting.Precision;
import org.multimodal.auto.internal.plan.Fact;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Strategies;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Numbers;

/**
 * The arms that residuals add: a Gauss-Newton descent at the best point, and others from screened starts. They get most
 * of the evaluations. The strategies on the sum of squares go on beside them, for kinks and large residuals.
 */
public final class Fitting {
    /** Bounds the time of a step, and the memory of the Jacobians under way, in values. */
    private static final int MOST_VARIABLES = 500;

    private static final long MOST_VALUES = 20_000_000;

    /** While the descent at the best point has this rate, it runs alone. */
    private static final double FAST = 0.02;

    /** A descent is given up if it would need a number of iterations in this range, at its rate, to reach the best. */
    private static final double LEAST_PATIENCE = 10;

    private static final double GREATEST_PATIENCE = 100;

    /** The parts of the starts that lie near a good optimum, and whose steps are damped by the variables' sizes. */
    private static final double HOPS = 0.25;

    private static final double RELATIVE = 0.6;

    /** Costs that differ by this part are one, since the other strategies often add a last digit. */
    private static final double SAME = 1e-7;

    /** The discrete neighbours that a hop picks from, and how many it remembers. */
    private static final int NEIGHBOURS = 12;

    private static final int MOST_RELABELLINGS = 10_000;

    /** A descent that leads after so many iterations passes to the arm for the best point, and frees its own. */
    private static final int HAND_OVER = 12;

    private final Amounts amounts;
    private final Context context;
    private final Subspace view;
    private final FitStarts starts;
    private final Moves moves;
    private final Map<Long, Integer> relabellings = new HashMap<>();
    private final Precision precision;

    private final Set<Attempt> underWay = new LinkedHashSet<>();

    /** The best cost of the run when a descent last ended on it for good. */
    private double settled = Double.NaN;

    private int started;
    private @Nullable Attempt atBest;

    private Fitting(Context context) {
        this.amounts = new Amounts(context, Variable::isAmount, variable -> 0);
        this.context = context;
        this.view = requireNonNull(amounts.reals);
        this.starts = new FitStarts(view.box(), context.random());
        this.moves = new Moves(context.space(), variable -> !variable.isReal(), context.random());
        this.precision = new Precision(context, view);
    }

    /**
     * Returns the arms for a number of residuals, or null if there is no real variable or the Jacobian would be too
     * large.
     */
    public static @Nullable Fitting of(Context context, int residuals) {
        int n = context.space().free(Variable::isReal).length;
        return n > 0 && n <= MOST_VARIABLES && (long) n * residuals <= MOST_VALUES ? new Fitting(context) : null;
    }

    public Precision precision() {
        return precision;
    }

    public void addTo(Strategies strategies) {
        strategies.note(Fact.RESIDUALS, () -> true);
        strategies.note(Fact.CLOSING, precision::isFinishing);
        strategies.add(Part.STANDARD_ERRORS, precision.arm(this::isSettled));
        strategies.add(
                Part.GAUSS_NEWTON,
                Arm.of(
                        () -> started > 0 && hasABest() && !isSettled(),
                        running -> running > 0 || underWay.stream().anyMatch(this::leads) ? null : atTheBest()));
        strategies.add(
                Part.FIT_RESTARTS,
                Arm.of(
                        () -> !isFast() || context.workers() > 1,
                        running -> running > 0 && running >= lanes() ? null : restart()));
    }

    private long lanes() {
        Solution best = context.archive().best();
        return best == null ? context.workers() : MOST_VALUES / 4 / best.residualCount() / view.dimension();
    }

    private boolean hasABest() {
        return Double.isFinite(context.archive().bestCost());
    }

    private boolean isSettled() {
        return !(context.archive().bestCost() < (1 - SAME) * settled) && !Double.isNaN(settled);
    }

    private boolean leads(Attempt attempt) {
        return attempt.best().cost() <= (1 + SAME) * context.archive().bestCost();
    }

    private boolean isFast() {
        return atBest != null
                && !atBest.isOver()
                && leads(atBest)
                && descentOf(atBest).rate() > FAST;
    }

    private static GaussNewton descentOf(Attempt attempt) {
        return (GaussNewton) attempt.strategy();
    }

    private Attempt atTheBest() {
        Solution best = requireNonNull(context.archive().best());
        Attempt attempt = Attempt.from(context, view, best, start -> descent(start, best.x(), false));
        atBest = attempt;

        return follow(attempt, GREATEST_PATIENCE);
    }

    private Attempt restart() {
        RandomGenerator random = context.random();
        boolean relabels = view.dimension() < context.space().dimension() && random.nextBoolean();
        Attempt attempt = amounts.elite.isEmpty() || !(relabels || random.nextDouble() < HOPS)
                ? fresh()
                : hop(amounts.elite.pick(relabels ? 8 : 2, random), relabels);
        attempt.until(own -> own.iterations() > HAND_OVER && leads(own));
        return follow(attempt, Numbers.logUniform(random, LEAST_PATIENCE, GREATEST_PATIENCE));
    }

    private Attempt fresh() {
        List<double[]> sample = starts.fresh(!hasABest());
        // A single known point is the centre, where like parts of a model coincide and a descent cannot part them.
        if (started++ == 0 && context.archive().samples().size() != 1) {
            sample.add(view.project(context.bestOrDrawn()));
        }
        return screening(amounts.anyBase(), sample);
    }

    /**
     * Starts near an optimum, perhaps with another value of a discrete variable, to which the real ones are then
     * fitted.
     */
    private Attempt hop(Elite.Member parent, boolean relabels) {
        double[] base =
                relabels ? relabelled(parent.solution().x()) : parent.solution().x();
        List<double[]> sample = starts.near(view.project(base));
        if (relabels) {
            sample.add(view.project(base));
        }
        return screening(base, sample).childOf(parent);
    }

    /**
     * Returns a neighbour in the discrete variables: of a few, the one whose values have had fewest descents and differ
     * least.
     */
    private double[] relabelled(double[] x) {
        double[] origin = new double[view.dimension()];
        ToLongFunction<double[]> key = y -> context.space().key(view.lift(origin, y));
        double[] next = Stream.generate(() -> moves.from(x).values())
                .limit(NEIGHBOURS)
                .min(Comparator.<double[]>comparingInt(y -> relabellings.getOrDefault(key.applyAsLong(y), 0))
                        .thenComparingDouble(y -> IntStream.range(0, y.length)
                                .mapToDouble(i -> Math.min(2, Math.abs(y[i] - x[i])))
                                .sum()))
                .orElseThrow();
        if (relabellings.size() >= MOST_RELABELLINGS) {
            relabellings.clear();
        }
        relabellings.merge(key.applyAsLong(next), 1, Integer::sum);
        return next;
    }

    private Attempt screening(double[] base, List<double[]> sample) {
        boolean relative = context.random().nextDouble() < RELATIVE;
        return Attempt.sampling(
                context, view, base, sample, met -> descent(Collections.min(met, Solution.BEST_FIRST), base, relative));
    }

    private GaussNewton descent(Solution start, double[] base, boolean relative) {
        return new GaussNewton(view.box(), start, relative, normal -> {
            Solution best = context.archive().best();
            if (best != null
                    && view.distance(normal.x(), view.project(best.x())) < 1e-3
                    && view.sharesTheRest(base, best.x())) {
                precision.offer(normal, base);
            }
        });
    }

    private Attempt follow(Attempt attempt, double patience) {
        double[] rate = {Double.POSITIVE_INFINITY};
        attempt.until(own -> {
            GaussNewton descent = descentOf(own);
            double recent = Math.max(rate[0], descent.rate());
            rate[0] = descent.rate();
            // Only the first descent to reach an optimum tries the other steps of the differences there.
            boolean known = isSettled() && own.best().cost() >= settled * (1 - SAME);
            return (descent.hasStalled() && (known || !leads(own)))
                    || (!leads(own)
                            && Math.log(own.best().cost() / context.archive().bestCost()) > patience * recent);
        });
        attempt.watched(own -> {
            underWay.add(own);
            if (own.isOver()) {
                underWay.remove(own);
                settled = own.strategy().isOver() && leads(own)
                        ? context.archive().bestCost()
                        : settled;
            }
        });
        return amounts.follow(attempt, own -> descentOf(own).isAtAMinimum());
    }
}
