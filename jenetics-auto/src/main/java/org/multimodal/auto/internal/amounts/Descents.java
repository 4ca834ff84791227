package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.constraints.Sqp;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * Starts descents: quasi-Newton ones, or sequential quadratic programming where limits bind. Its own arm descends from
 * the best point, at the start and whenever a strategy that does not refine has found that.
 */
final class Descents {

    /** A good value of less than this part of its range is its own scale. */
    private static final double TINY = 1e-4;

    /** At a smooth optimum the slope all but vanishes. At a kink, it stays above this part of the usual rise. */
    private static final double KINK = 0.03;

    /** One in so many descents under limits takes coarse differences, which see past rounding and ripples. */
    private static final int COARSE_EVERY = 5;

    final Subspace view;
    private final Amounts amounts;
    private final Context context;
    private final RandomGenerator random;
    private final Opening opening;

    /** Where descents on whole numbers have ended. Rounding ends those early, so one on the real variables follows. */
    private final Deque<Solution> sequels = new ArrayDeque<>();

    private int underWay;
    private int stalled;
    private int stalledOnASlope;
    private @Nullable Cholesky hessian;
    private double hessianCost = Double.NaN;
    private int started;
    private int ended;
    private boolean triedUnderLimits;

    Descents(Amounts amounts, Opening opening) {
        this.amounts = amounts;
        this.context = amounts.context;
        this.view = Objects.requireNonNullElse(amounts.smooth, amounts.all);
        this.random = amounts.random;
        this.opening = opening;
    }

    /** Tells whether the first descent, or the first one under limits, has yet to end. */
    boolean isOpening() {
        return ended == 0 || (usesLimits() && !triedUnderLimits);
    }

    /** Tells whether a descent is at work on the best point, or should be. */
    boolean isDue() {
        return underWay > 0 || !sequels.isEmpty() || isOpening() || amounts.isBestRough();
    }

    /** Differences over tiny steps need an exact number. */
    boolean canRun() {
        return amounts.smooth != null
                && context.archive().isNumeric()
                && !context.archive().isNoisy();
    }

    boolean usesLimits() {
        return context.archive().limitsBind() && view.dimension() <= Sqp.MAX_DIMENSION;
    }

    /** Starts the descent that is due, or returns null. */
    @Nullable
    Attempt atTheBest() {
        Solution best = context.archive().best();
        if (underWay > 0 || !isDue()) {
            return null;
        }
        underWay++;
        Attempt attempt = !sequels.isEmpty()
                ? from(requireNonNull(amounts.reals), sequels.remove())
                : best == null
                        ? screening(context.space().draw(), amounts.sample(view.box(), 1), null)
                        : from(view, best);
        started++;
        return attempt.trusted(
                        usesLimits()
                                ? Double.POSITIVE_INFINITY
                                : view.dimension() >= Plan.MANY ? Attempt.LEAST_TRUST : Attempt.LONG_TRUST)
                .watched(own -> underWay -= own.isOver() ? 1 : 0);
    }

    private Attempt from(Subspace view, Solution start) {
        Opening.Lead first = started == 0 && !usesLimits() ? opening.firstStart() : null;
        if (first != null) {
            double[] ranges = IntStream.range(0, view.dimension())
                    .mapToDouble(view.box()::width)
                    .toArray();
            return follow(
                    Attempt.from(
                                    context,
                                    view,
                                    first.centre(),
                                    own -> new QuasiNewton(view, own, ranges, amounts.width())
                                            .surveying(first.survey()))
                            .including(start),
                    view);
        }
        double[][] learnt = started == 0 && view.equals(this.view) ? opening.curvature() : null;
        return follow(Attempt.from(context, view, start, own -> descent(view, own, true, learnt)), view);
    }

    /** Starts a descent from the best of a screen, perhaps with the Hessian of its parent. */
    Attempt from(Start start, boolean inherits) {
        Elite.Member parent = start.parent();
        return screening(start.base(), start.screen(), inherits && parent != null ? parent.curvature() : null)
                .childOf(parent);
    }

    private Attempt screening(double[] base, List<double[]> starts, double @Nullable [][] curvature) {
        return follow(
                Attempt.sampling(
                        context,
                        view,
                        base,
                        starts,
                        sample -> descent(view, Collections.min(sample, Solution.BEST_FIRST), false, curvature)),
                view);
    }

    private Iterative descent(Subspace view, Solution start, boolean good, double @Nullable [][] curvature) {
        double[] scales = IntStream.range(0, view.dimension())
                .mapToDouble(i -> good && view.variable(i).isReal()
                        ? scale(start.x()[i], view.box().width(i))
                        : view.box().width(i))
                .toArray();
        // A stream that is resumed twice from one best point must not take the same steps again.
        Numbers.scale(scales, good ? random.nextDouble(0.9, 1) : 1);
        if (usesLimits()) {
            return new Sqp(view, start, scales, !good && ended % COARSE_EVERY == 0, this::bestFeasibleCost);
        }
        QuasiNewton descent = new QuasiNewton(view, start, scales, amounts.width());
        if (!good) {
            descent.hasty();
        }
        return curvature == null ? descent : descent.curvedBy(curvature);
    }

    private double bestFeasibleCost() {
        Solution best = context.archive().best();
        return best != null && best.isFeasible() ? best.cost() : Double.POSITIVE_INFINITY;
    }

    private static double scale(double value, double range) {
        return value == 0 || Math.abs(value) > TINY * range ? range : Math.max(3 * Math.abs(value), 1e-15 * range);
    }

    /** A descent also stalls at a kink or a step, so its end is no sure optimum. */
    private Attempt follow(Attempt attempt, Subspace view) {
        return amounts.follow(attempt, end -> end.strategy() instanceof Sqp)
                .until(own -> own.strategy() instanceof QuasiNewton && usesLimits() && !triedUnderLimits)
                .watched(own -> {
                    if (own.isOver()) {
                        conclude(own, view);
                    }
                });
    }

    private void conclude(Attempt attempt, Subspace view) {
        ended++;
        triedUnderLimits |= attempt.strategy() instanceof Sqp;
        noteAStall(attempt.strategy());
        if (attempt.leads() && attempt.strategy() instanceof QuasiNewton descent) {
            hessian = view.dimension() == amounts.all.dimension() ? descent.hessian() : null;
            hessianCost = attempt.best().cost();
        }
        if (!view.isReal() && amounts.reals != null && attempt.best().isValid() && (attempt.leads() || usesLimits())) {
            sequels.add(attempt.best());
        }
    }

    private void noteAStall(Iterative strategy) {
        if (strategy instanceof QuasiNewton descent && descent.isOver() && descent.slope() > 0) {
            stalled++;
            stalledOnASlope += descent.slope() > KINK * context.archive().usualRise() ? 1 : 0;
        }
    }

    /** Tells whether most descents have got stuck at a kink, short of an optimum. */
    boolean meetKinks() {
        return 2 * stalledOnASlope > stalled;
    }

    /** Returns the factor of the Hessian that a descent has learnt at the best point, if one has ended there. */
    @Nullable
    Cholesky hessianAtTheBest() {
        return hessianCost == context.archive().bestCost() ? hessian : null;
    }
}
