package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.constraints.Sqp;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Iterative;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Cholesky;
import org.multimodal.common.internal.util.Numbers;

/**
 * Quick descents: from the centre or the best known point first, and then from anywhere or from the best point moved.
 * Where limits bind, they go by sequential quadratic programming.
 */
final class Descents {
    /** The part of the starts that are the best point moved. */
    private static final double NEAR = 0.4;

    /** The least reach of such a move, as a part of the ranges or of the variables. */
    private static final double LEAST_MOVE = 0.1;

    /** Most descents are judged soon, and a few may crawl along a valley. */
    private static final double LEAST_GAIN_FACTOR = 3;

    private static final double GREATEST_GAIN_FACTOR = 100;

    /** A good value of less than this part of its range is its own scale. */
    private static final double TINY = 1e-4;

    /** One in so many descents under limits takes coarse differences, which see past rounding and ripples. */
    private static final int COARSE_EVERY = 5;

    private final Amounts amounts;
    private final Context context;
    private final Subspace smooth;
    private final RandomGenerator random;
    private final @Nullable Opening opening;

    /** Where descents on whole numbers have ended. Rounding ends those early, so one on the real variables follows. */
    private final Deque<Solution> sequels = new ArrayDeque<>();

    private @Nullable Attempt atTheBest;
    private @Nullable Cholesky hessian;
    private double hessianCost = Double.NaN;
    private int started;
    private int ended;
    private boolean triedUnderLimits;

    /** The opening is null if the first descent is to do its work. */
    Descents(Amounts amounts, Subspace smooth, @Nullable Opening opening) {
        this.opening = opening;
        this.amounts = amounts;
        this.context = amounts.context;
        this.smooth = smooth;
        this.random = amounts.random;
    }

    /** Tells whether the first descent has yet to end. Under limits, further ones are the best way on too. */
    boolean isOpening() {
        return ended == 0 || !sequels.isEmpty() || usesLimits();
    }

    /** Tells whether a descent is at work on the best point, or should be. */
    boolean isAtTheBest() {
        return atTheBest != null && !atTheBest.isOver()
                ? atTheBest.leads() || amounts.isBestRough()
                : amounts.isBestRough();
    }

    boolean usesLimits() {
        return context.archive().limitsBind() && smooth.dimension() <= Sqp.MAX_DIMENSION;
    }

    Attempt start() {
        Solution best = context.archive().best();
        if (started++ == 0 && opening == null) {
            return open(best);
        }
        if (!sequels.isEmpty()) {
            return from(requireNonNull(amounts.reals), sequels.remove());
        }
        if (best != null
                && (amounts.isBestRough() || ended == 0 || (usesLimits() && !triedUnderLimits))
                && (atTheBest == null || atTheBest.isOver())) {
            return from(smooth, best);
        }
        boolean near = best != null && random.nextDouble() < NEAR;
        double[] base = near ? relabelled(context.bestOrDrawn()) : amounts.anyBase();
        double[] x = near ? moved(smooth.project(base)) : smooth.box().sample(random);
        boolean coarse = started % COARSE_EVERY == 0;
        return follow(
                        Attempt.sampling(
                                context,
                                smooth,
                                base,
                                List.of(x),
                                sample -> descent(smooth, sample.get(0), false, coarse)),
                        smooth)
                .trusted(
                        usesLimits()
                                ? Double.POSITIVE_INFINITY
                                : Numbers.logUniform(random, LEAST_GAIN_FACTOR, GREATEST_GAIN_FACTOR));
    }

    /** The centre is a candidate beside what is known, since it is the nearest point to an optimum that may be anywhere. */
    private Attempt open(@Nullable Solution known) {
        List<double[]> starts = Stream.concat(
                        Stream.of(Boxes.centre(smooth.box())),
                        Stream.ofNullable(known).map(best -> smooth.project(best.x())))
                .toList();
        atTheBest = Attempt.sampling(context, smooth, context.bestOrDrawn(), starts, sample -> {
            Solution start = Collections.min(sample, Solution.BEST_FIRST);
            Iterative descent = descent(smooth, start, !start.equals(sample.get(0)), false);
            return descent instanceof QuasiNewton plain ? plain.surveying(random) : descent;
        });
        return follow(atTheBest, smooth).trusted(GREATEST_GAIN_FACTOR);
    }

    private Attempt from(Subspace view, Solution start) {
        atTheBest = Attempt.from(context, view, start, own -> descent(view, own, true, false));
        return follow(atTheBest, view).trusted(usesLimits() ? Double.POSITIVE_INFINITY : GREATEST_GAIN_FACTOR);
    }

    private Iterative descent(Subspace view, Solution start, boolean good, boolean coarse) {
        double[] scales = IntStream.range(0, view.dimension())
                .mapToDouble(i -> good && view.variable(i).isReal()
                        ? scale(start.x()[i], view.box().width(i))
                        : view.box().width(i))
                .toArray();
        // A stream that is resumed twice from one best point must not take the same steps again.
        Numbers.scale(scales, good ? random.nextDouble(0.9, 1) : 1);
        if (usesLimits()) {
            return new Sqp(view, start, scales, coarse, this::bestFeasibleCost);
        }
        QuasiNewton descent = new QuasiNewton(view, start, scales, amounts.width());
        double[][] learnt = good && ended == 0 && opening != null && view.equals(smooth) && 1 > 0
                ? opening.curvature()
                : null;
        return learnt == null ? descent : descent.curvedBy(learnt);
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
        if (attempt.leads() && attempt.strategy() instanceof QuasiNewton descent) {
            hessian = view.dimension() == amounts.all.dimension() ? descent.hessian() : null;
            hessianCost = attempt.best().cost();
        }
        if (!view.isReal() && amounts.reals != null && attempt.best().isValid() && (attempt.leads() || usesLimits())) {
            sequels.add(attempt.best());
        }
    }

    /** Returns the factor of the Hessian that a descent has learnt at the best point, if one has ended there. */
    @Nullable
    Cholesky hessianAtTheBest() {
        return hessianCost == context.archive().bestCost() ? hessian : null;
    }

    /** Changes a variable without a slope half of the time, if there is one. The descent then adapts the others to it. */
    private double[] relabelled(double[] x) {
        Space<?> space = context.space();
        int[] discrete = space.free(variable -> !variable.isReal());
        if (discrete.length == 0 || random.nextBoolean()) {
            return x;
        }
        double[] changed = x.clone();
        int i = discrete[random.nextInt(discrete.length)];
        changed[i] = space.variable(i).other(x[i], random);
        return changed;
    }

    /** Moves all variables a little, or draws a run of them anew: neighbours in a genotype often belong together. */
    private double[] moved(double[] x) {
        Box box = smooth.box();
        double reach = Numbers.logUniform(random, LEAST_MOVE, 1);
        if (random.nextBoolean()) {
            Arrays.setAll(x, i -> Boxes.reflect(x[i] + reach * box.width(i) * (random.nextDouble() - 0.5), i, box));
            return x;
        }
        double[] fresh = box.sample(random);
        int first = random.nextInt(x.length);
        for (int k = 0; k < reach * x.length / 2; k++) {
            int i = (first + k) % x.length;
            x[i] = fresh[i];
        }
        return x;
    }
}
