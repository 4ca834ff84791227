package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.local.QuasiNewton;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Numbers;

/** The amounts of a space in one kind of coordinates, and what the strategies that search them know of each other. */
public final class Amounts {
    /** A whole number with fewer values has no slope worth following. */
    private static final int LEAST_VALUES_FOR_A_SLOPE = 5;

    /** A population that is wider than this, only to fill workers, makes too few generations. */
    private static final int WIDEST = 24;

    /** Bounds the memory of a population, which holds several copies of each member. */
    private static final int MOST_VALUES = 500_000;

    /** A gain is real progress if it is this part of the gap between the best optima. */
    private static final double PROGRESS = 0.5;

    /** Comparing with all known optima takes longer than an iteration, so it is done in one of so many. */
    private static final int LOOK_UP_EVERY = 4;

    final Context context;
    final Archive archive;
    final RandomGenerator random;

    /** All amounts; those that have a slope; and the real ones. */
    final Subspace all;

    final @Nullable Subspace smooth;
    final @Nullable Subspace reals;
    final Funnels funnels;
    final Elite elite;

    /** The latest end that may be another optimum as good as the best. */
    @Nullable
    Solution doubtful;

    private final ToDoubleFunction<Variable> floor;
    private final Predicate<Variable> isAmount;
    private final Set<Attempt> underWay = new LinkedHashSet<>();

    /**
     * The best cost of the run when an attempt of these coordinates last held it, and when one last converged on it.
     */
    private double attended = Double.NaN;

    private double refined = Double.NaN;

    /** The floor is that of {@link Subspace#of}. */
    public Amounts(Context context, Predicate<Variable> isAmount, ToDoubleFunction<Variable> floor) {
        this.context = context;
        this.archive = context.archive();
        this.random = context.random();
        this.floor = floor;
        this.isAmount = isAmount;
        this.all = requireNonNull(view(context.space().free(isAmount)));
        this.smooth = view(context.space().free(isAmount.and(Amounts::hasASlope)));
        this.reals = view(context.space().free(Variable::isReal));
        this.funnels = new Funnels(all.box(), random);
        this.elite = new Elite(all);
    }

    public static boolean hasASlope(Variable variable) {
        return variable.isAmount() && variable.count() >= LEAST_VALUES_FOR_A_SLOPE;
    }

    private @Nullable Subspace view(int[] places) {
        return places.length == 0 ? null : Subspace.of(context.space(), places, floor);
    }

    /**
     * Returns the amounts together with those other variables that pass a test and matter, unless they are too many.
     */
    Subspace with(Predicate<Variable> test) {
        int[] places = Arrays.stream(context.space().free(test.or(isAmount)))
                .filter(i -> isAmount.test(context.space().variable(i))
                        || !context.effects().seemsIdle(i))
                .toArray();
        return places.length == all.dimension() || places.length > 2 * all.dimension() + 2
                ? all
                : requireNonNull(view(places));
    }

    /** Returns how many points a strategy should ask for at once, to keep the workers busy. */
    int width() {
        return Math.min(context.workers(), WIDEST);
    }

    /** Returns the values of the other variables for a search that starts anywhere: those of the best, or new ones. */
    double[] anyBase() {
        return all.dimension() == context.space().dimension() || random.nextBoolean()
                ? context.bestOrDrawn()
                : context.space().draw();
    }

    List<double[]> sample(Box box, int count) {
        return Stream.generate(() -> box.sample(random))
                .limit(Math.min(count, mostPoints()))
                .toList();
    }

    /** Returns a box around a point, whose sides are a part of the ranges. */
    static Box around(Subspace view, double[] x, double side) {
        return Boxes.around(view.project(x), i -> side * view.box().width(i), view.box());
    }

    /**
     * Follows an attempt: it is given up at a known optimum, and its end is noted.
     *
     * @param isAtAnOptimum tells that of an attempt that has ended and closed in
     */
    Attempt follow(Attempt attempt, Predicate<Attempt> isAtAnOptimum) {
        underWay.add(attempt);
        return attempt.judgedBy(() -> PROGRESS * elite.gap())
                .until(this::isAtAKnownOptimum)
                .watched(own -> {
                    attended = own.leads() ? archive.bestCost() : attended;
                    if (own.isOver() && underWay.remove(own) && own.best().isValid()) {
                        noteEnd(own, isAtAnOptimum);
                    }
                });
    }

    /** A known optimum is a trap, as in EISM: nobody descends into it again. */
    private boolean isAtAKnownOptimum(Attempt attempt) {
        return !attempt.leads()
                && attempt.best().isValid()
                && attempt.iterations() % LOOK_UP_EVERY == 0
                && isSharp(attempt)
                && isKnown(attempt);
    }

    boolean isKnown(Attempt attempt) {
        return context.optima().knows(end(attempt));
    }

    private void noteEnd(Attempt attempt, Predicate<Attempt> isAtAnOptimum) {
        Solution best = attempt.best();
        double[][] curvature =
                attempt.strategy() instanceof QuasiNewton descent && descent.dimension() == all.dimension()
                        ? descent.curvature()
                        : null;
        elite.offer(new Elite.Member(best, curvature), attempt.parent());
        funnels.add(best.at(all.project(best.x())));
        if (isSharp(attempt)) {
            context.optima().add(end(attempt), isAtAnOptimum.test(attempt));
            doubtful = context.optima().isADoubtfulEqual(end(attempt)) ? best : doubtful;
        }
        context.incumbent().restarted(best);
    }

    /** Returns how many points a sample may have. */
    int mostPoints() {
        return Math.max(1, MOST_VALUES / context.space().dimension());
    }

    private static boolean isSharp(Attempt attempt) {
        return attempt.radius() <= Optima.SAME_PLACE;
    }

    private Optima.End end(Attempt attempt) {
        return new Optima.End(attempt.best(), reals);
    }

    /** Tells whether an attempt is at work on the best point. */
    boolean hasALeader() {
        for (Attempt attempt : underWay) {
            if (attempt.leads()) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the best point has come from a strategy that does not refine it, or from other coordinates. */
    boolean isBestRough() {
        return Double.isFinite(archive.bestCost()) && !Numbers.agree(attended, archive.bestCost()) && !isBestRefined();
    }

    void noteRefined() {
        refined = archive.bestCost();
    }

    /** Tells whether the best point of the run is where a search has converged. */
    boolean isBestRefined() {
        return Numbers.agree(refined, archive.bestCost());
    }
}
