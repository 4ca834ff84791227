package org.multimodal.auto.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.local.Survey;
import org.multimodal.auto.internal.model.TrustRegion;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.geometry.Boxes;

/**
 * The first points among amounts, and the trust region that goes on from them. The centre comes first, since it is the
 * nearest point to an optimum that may be anywhere. Then come two far probes along each axis through the best point,
 * unless enough points are known already.
 */
final class Opening {
    /** With a larger budget for each variable, the evaluations that a model saves are not worth its time. */
    private static final long LARGEST_BUDGET = 500;

    private final Context context;
    private final Subspace view;
    private final TrustRegion trustRegion;
    private final int n;
    private final boolean informed;
    private Stage stage = Stage.CENTRE;

    private enum Stage {
        CENTRE,
        SURVEY,
        MODEL
    }

    Opening(Context context, Subspace view) {
        this.context = context;
        this.view = view;
        this.n = view.dimension();
        this.trustRegion = new TrustRegion(context, view);
        this.informed = context.archive().samples().size() > 2 * n;
    }

    static boolean suits(Context context, Subspace view) {
        Budget budget = context.budget();
        return view.dimension() <= TrustRegion.MAX_DIMENSION
                && (context.workers() > 1
                        || !budget.isLimited()
                        || budget.remaining() <= LARGEST_BUDGET * view.dimension());
    }

    boolean isActive() {
        Archive archive = context.archive();
        double allowed =
                (context.workers() > 1 ? 40 * Math.sqrt(context.workers()) : 18)
                        * n;
        return stage != Stage.MODEL
                || (trustRegion.spent() < allowed
                        && Double.isFinite(archive.bestCost())
                        && archive.isNumeric()
                        && !archive.limitsBind()
                        && !trustRegion.hasConverged());
    }

    /** Tells whether it has yet to close in on an optimum. */
    boolean isCoarse() {
        return isActive() && trustRegion.radius() > 1e-4;
    }

    /** Returns the Hessian that it has learnt, in parts of the ranges, or null. */
    double @Nullable [][] curvature() {
        return trustRegion.curvature();
    }

    boolean hasConverged() {
        return trustRegion.hasConverged();
    }

    @Nullable
    Strategy start(int running) {
        if (stage == Stage.MODEL) {
            return trustRegion.batch();
        }
        return running > 0
                ? null
                : Strategy.once(wanted -> {
                    double[] base = context.bestOrDrawn();
                    double[] centre = view.lift(Boxes.centre(view.box()), base);
                    // With workers to spare, the probes do not wait for the centre's value.
                    boolean surveys = !informed && (stage == Stage.SURVEY || wanted > 1);
                    List<double[]> points = new ArrayList<>(stage == Stage.CENTRE ? List.of(centre) : List.of());
                    if (surveys) {
                        points.addAll(probes(context.archive().best() == null ? centre : base));
                    }
                    return new Strategy.Batch(
                            points,
                            solutions -> stage =
                                    surveys || informed || context.archive().limitsBind() ? Stage.MODEL : Stage.SURVEY);
                });
    }

    /** If two probes for each axis would take most of the budget, there is one. */
    private List<double[]> probes(double[] x) {
        double[] ranges = IntStream.range(0, n).mapToDouble(view.box()::width).toArray();
        return Survey.probes(view, view.project(x), ranges, context.random()).stream()
                .limit(context.budget().remaining() < 3.5 * n ? n : 2L * n)
                .map(u -> view.lift(u, x))
                .toList();
    }
}
