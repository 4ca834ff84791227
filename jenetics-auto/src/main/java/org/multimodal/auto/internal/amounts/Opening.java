package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.local.Survey;
import org.multimodal.auto.internal.model.TrustRegion;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.geometry.Boxes;

/**
 * The first points among amounts, and the trust region that goes on from them. The centre is the nearest point to an
 * optimum that may be anywhere, so it comes first. Then come two far probes along each axis through the best
 * point. If they show that to lie on a hill, as it does where like items all stand in one place, random points follow.
 */
final class Opening {
    /**
     * The points of the trust region for each variable and worker. A descent is quicker after that. More workers do
     * not take it further in proportion, so it has the lead only for this times their root.
     */
    private static final double MODELLED = 30;

    /** Below this radius the trust region only adds digits, and shares the evaluations. */
    private static final double FINE = 1e-3;

    /** A point lies on a hill if the fitness bends down along this part of the axes. */
    private static final double ON_A_HILL = 0.5;

    /** The random points that follow then: for each variable, and as a part of the budget. */
    private static final long SAMPLE = 3;

    private static final double SAMPLE_PART = 0.1;

    private final Amounts amounts;
    private final Context context;
    private final Subspace view;
    private @Nullable TrustRegion trustRegion;
    private boolean independent;
    private final int n;
    private final boolean informed;
    private Step step;
    private @Nullable Lead start;

    /** Where the first descent should begin, and the parabolas through that point. */
    record Lead(Solution centre, Survey survey) {}

    private enum Step {
        CENTRE,
        SURVEY,
        VERTEX,
        SAMPLE,
        MODEL
    }

    /**
     * Plans the first points.
     *
     * @param surveys whether there is a survey
     * @param trusts whether the trust region may run
     * @param sampled whether the first sample spreads points for it
     */
    Opening(Amounts amounts, boolean surveys, boolean trusts, boolean sampled) {
        this.amounts = amounts;
        this.context = amounts.context;
        this.view = Objects.requireNonNullElse(amounts.smooth, amounts.all);
        this.n = view.dimension();
        this.step = surveys && amounts.smooth != null ? Step.CENTRE : Step.MODEL;
        this.trustRegion = trusts && amounts.smooth != null && n <= TrustRegion.MAX_DIMENSION
                ? new TrustRegion(context, view)
                : null;
        this.informed = sampled || context.archive().samples().size() > 2 * n;
    }

    boolean isUnderWay() {
        return isSurveying() || isModelling();
    }

    boolean isSurveying() {
        return step != Step.MODEL;
    }

    boolean isModelling() {
        Archive archive = context.archive();
        return !isSurveying()
                && trustRegion != null
                && trustRegion.spent() < MODELLED * context.workers() * n
                && Double.isFinite(archive.bestCost())
                && archive.isNumeric()
                && !archive.limitsBind()
                && !trustRegion.hasConverged();
    }

    /** Tells whether the trust region has yet to close in on an optimum. */
    boolean isCoarse() {
        return trustRegion != null
                && trustRegion.radius() > FINE
                && trustRegion.spent() < MODELLED * Math.sqrt(context.workers()) * n;
    }

    @Nullable
    Lead firstStart() {
        return start;
    }

    /** Returns the Hessian that it has learnt, in parts of the ranges, or null. */
    double @Nullable [][] curvature() {
        return trustRegion == null ? null : trustRegion.curvature();
    }

    Strategy survey() {
        return Strategy.once(this::plan);
    }

    Strategy model() {
        return requireNonNull(trustRegion).batch();
    }

    private Strategy.Batch plan(int wanted) {
        return step == Step.SAMPLE ? sample() : step == Step.VERTEX ? vertex(requireNonNull(start)) : probes(wanted);
    }

    private Strategy.Batch sample() {
        long count = Math.min(amounts.mostPoints(), Math.min(SAMPLE * n, (long)
                (SAMPLE_PART * context.budget().remaining())));
        return new Strategy.Batch(
                lifted(amounts.sample(view.box(), (int) count), context.bestOrDrawn()), solutions -> step = Step.MODEL);
    }

    private Strategy.Batch vertex(Lead surveyed) {
        return new Strategy.Batch(
                lifted(List.of(surveyed.survey().vertex()), surveyed.centre().x()),
                solutions -> choose(surveyed.survey().addsUp(solutions.get(0).cost())));
    }

    private Strategy.Batch probes(int wanted) {
        Solution best = context.archive().best();
        double[] base = context.bestOrDrawn();
        boolean surveys = surveys();
        double[] centre = step == Step.CENTRE || best == null ? Boxes.centre(view.box()) : view.project(best.x());
        // With workers to spare, the probes do not wait for the centre's value.
        if (step == Step.CENTRE && (wanted == 1 || best != null || !surveys)) {
            return new Strategy.Batch(
                    lifted(List.of(centre), base),
                    solutions -> step = !Double.isFinite(context.archive().bestCost())
                            ? Step.SAMPLE
                            : surveys ? Step.SURVEY : Step.MODEL);
        }
        List<double[]> points = new ArrayList<>(List.of(centre));
        if (surveys) {
            points.addAll(Survey.probes(view, centre, context.random()));
        }
        return new Strategy.Batch(lifted(points, base), this::judge);
    }

    private boolean surveys() {
        return n <= Survey.MAX_DIMENSION
                && !(informed && trustRegion != null)
                && !context.archive().limitsBind();
    }

    private void judge(List<Solution> solutions) {
        step = Step.MODEL;
        if (solutions.size() > 2 * n) {
            List<Solution> seen = solutions.stream()
                    .map(solution -> solution.at(view.project(solution.x())))
                    .toList();
            Survey survey = new Survey(view, seen.get(0), seen.subList(1, seen.size()));
            boolean onAHill = survey.concavity() >= ON_A_HILL
                    || !Double.isFinite(seen.get(0).cost());
            step = onAHill ? Step.SAMPLE : Step.VERTEX;
            start = onAHill ? null : new Lead(solutions.get(0), survey);
        }
    }

    /** On independent variables a descent knows the whole Hessian from the start, and no model keeps up with it. */
    private void choose(boolean addsUp) {
        step = Step.MODEL;
        independent = addsUp;
        trustRegion = addsUp && context.workers() == 1 ? null : trustRegion;
        start = trustRegion == null ? start : null;
    }

    boolean hasFoundIndependence() {
        return independent;
    }

    private List<double[]> lifted(List<double[]> coordinates, double[] base) {
        return coordinates.stream().map(u -> view.lift(u, base)).toList();
    }
}
