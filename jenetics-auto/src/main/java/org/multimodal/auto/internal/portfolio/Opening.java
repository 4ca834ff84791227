package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.local.Survey;
import org.multimodal.auto.internal.model.TrustRegion;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.space.Variable;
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

    /** The budget for each variable from which a survey takes less than a fifth. */
    private static final long SURVEY_FROM = 11;

    /** A survey holds the other variables, so it pays only where this part of all are real. */
    private static final double MOSTLY_REAL = 0.8;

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
    private Stage stage = Stage.CENTRE;
    private @Nullable Start start;

    /** Where the first descent should begin, and the parabolas through that point. */
    record Start(Solution centre, Survey survey) {}

    private enum Stage {
        CENTRE,
        SURVEY,
        VERTEX,
        SAMPLE,
        MODEL
    }

    /**
     * Plans the first points.
     *
     * @param trusts whether the trust region may run
     * @param modelled whether a Gaussian process spreads points for it
     */
    Opening(Amounts amounts, Subspace view, boolean trusts, boolean modelled) {
        this.amounts = amounts;
        this.context = amounts.context;
        this.view = view;
        this.n = view.dimension();
        // With one worker and a large budget, exact gradients soon make up for their cost.
        boolean pays = modelled || context.workers() > 1 || !context.budget().isLimited();
        this.trustRegion = trusts && pays && n <= TrustRegion.MAX_DIMENSION ? new TrustRegion(context, view) : null;
        this.informed = (modelled && !affordsASurvey(context))
                || context.archive().samples().size() > 2 * n;
    }

    /** Tells whether a survey is worth its cost beside a Gaussian process. It solves independent variables at once. */
    static boolean affordsASurvey(Context context) {
        return context.space().free(Variable::isReal).length
                        >= MOSTLY_REAL * context.space().free(variable -> true).length
                && context.budget().remaining() > SURVEY_FROM * context.space().dimension();
    }

    boolean isActive() {
        Archive archive = context.archive();
        double allowed = MODELLED * context.workers() * n;
        return stage != Stage.MODEL
                || (trustRegion != null
                        && trustRegion.spent() < allowed
                        && Double.isFinite(archive.bestCost())
                        && archive.isNumeric()
                        && !archive.limitsBind()
                        && !trustRegion.hasConverged());
    }

    /** Tells whether it has yet to close in on an optimum. */
    boolean isCoarse() {
        return isActive()
                && (trustRegion == null
                        || (trustRegion.radius() > FINE
                                && trustRegion.spent() < MODELLED * Math.sqrt(context.workers()) * n));
    }

    @Nullable
    Start firstStart() {
        return start;
    }

    /** Returns the Hessian that it has learnt, in parts of the ranges, or null. */
    double @Nullable [][] curvature() {
        return trustRegion == null ? null : trustRegion.curvature();
    }

    @Nullable
    Strategy start(int running) {
        return stage == Stage.MODEL
                ? requireNonNull(trustRegion).batch()
                : running > 0 ? null : Strategy.once(this::plan);
    }

    private Strategy.Batch plan(int wanted) {
        return stage == Stage.SAMPLE
                ? sample()
                : stage == Stage.VERTEX ? vertex(requireNonNull(start)) : probes(wanted);
    }

    private Strategy.Batch sample() {
        long count = Math.min(amounts.mostPoints(), Math.min(SAMPLE * n, (long)
                (SAMPLE_PART * context.budget().remaining())));
        return new Strategy.Batch(
                lifted(amounts.sample(view.box(), (int) count), context.bestOrDrawn()),
                solutions -> stage = Stage.MODEL);
    }

    private Strategy.Batch vertex(Start surveyed) {
        return new Strategy.Batch(
                lifted(List.of(surveyed.survey().vertex()), surveyed.centre().x()),
                solutions -> choose(surveyed.survey().addsUp(solutions.get(0).cost())));
    }

    private Strategy.Batch probes(int wanted) {
        Solution best = context.archive().best();
        double[] base = context.bestOrDrawn();
        boolean surveys = surveys();
        double[] centre = stage == Stage.CENTRE || best == null ? Boxes.centre(view.box()) : view.project(best.x());
        // With workers to spare, the probes do not wait for the centre's value.
        if (stage == Stage.CENTRE && (wanted == 1 || best != null || !surveys)) {
            return new Strategy.Batch(
                    lifted(List.of(centre), base),
                    solutions -> stage = !Double.isFinite(context.archive().bestCost())
                            ? Stage.SAMPLE
                            : surveys ? Stage.SURVEY : Stage.MODEL);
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
        stage = Stage.MODEL;
        if (solutions.size() > 2 * n) {
            List<Solution> seen = solutions.stream()
                    .map(solution -> solution.at(view.project(solution.x())))
                    .toList();
            Survey survey = new Survey(view, seen.get(0), seen.subList(1, seen.size()));
            boolean onAHill = survey.concavity() >= ON_A_HILL
                    || !Double.isFinite(seen.get(0).cost());
            stage = onAHill ? Stage.SAMPLE : Stage.VERTEX;
            start = onAHill ? null : new Start(solutions.get(0), survey);
        }
    }

    /** On independent variables a descent knows the whole Hessian from the start, and no model keeps up with it. */
    private void choose(boolean addsUp) {
        stage = Stage.MODEL;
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
