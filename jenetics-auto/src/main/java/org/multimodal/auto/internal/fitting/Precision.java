package org.multimodal.auto.internal.fitting;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.Fit;
import org.multimodal.common.internal.fitness.NoFit;
import org.multimodal.common.internal.util.Numbers;

/**
 * Keeps a Jacobian from the best point of a fit, for its standard errors. If no descent leaves one, it takes its own.
 */
public final class Precision {
    /** Central differences with this step are exact to about seven digits, and to three if the residuals have six. */
    private static final double STEP = 3e-4;

    /** In evaluations for each variable: the least run that affords forward differences, and central ones. */
    private static final long LEAST_RUN = 5;

    private static final long LEAST_RUN_FOR_CENTRAL = 40;

    /** A Jacobian holds within this part of a standard error, or else of each variable's size. */
    private static final double NEAR = 0.3;

    private static final double SAME = 1e-3;

    private final Context context;
    private final Subspace view;
    private final int n;
    private Jacobian.@Nullable Normal normal;
    private double[] base = {};
    /** The last best point around which it has probed, perhaps in vain. */
    private @Nullable Solution tried;

    private boolean probing;
    private boolean ending;
    private boolean ended;

    public Precision(Context context, Subspace view) {
        this.context = context;
        this.view = view;
        this.n = view.dimension();
    }

    /** Takes a Jacobian from the best point, given as a vector of the space for the values of its other variables. */
    public void offer(Jacobian.Normal latest, double[] point) {
        if (latest.whole()
                && (!isNear() || latest.central() || !requireNonNull(normal).central())) {
            normal = latest;
            base = point;
        }
    }

    private boolean isNear() {
        Solution best = context.archive().best();
        Jacobian.Normal own = normal;
        if (best == null || own == null || !view.sharesTheRest(best.x(), base)) {
            return false;
        }
        double[] s = view.project(best.x());
        Numbers.addScaled(s, -1, own.x());
        // Along a direction that the data leave open, no distance is short by its effect.
        double effect = IntStream.range(0, n)
                .mapToDouble(i -> s[i] * Numbers.dot(own.matrix()[i], s))
                .sum();
        double part = IntStream.range(0, n)
                .filter(i -> s[i] != 0 && own.norm(i) > 0)
                .mapToDouble(i -> Math.abs(s[i]) / Math.max(Math.abs(own.x()[i]), SAME * own.effect() / own.norm(i)))
                .max()
                .orElse(0);
        return part <= SAME || (part <= 30 * SAME && effect <= NEAR * NEAR * best.cost() / Math.max(1, own.data()));
    }

    private long runLength() {
        Budget budget = context.budget();
        return budget.spent() + (budget.isLimited() ? budget.remaining() : 0);
    }

    private boolean affordsCentral() {
        return runLength() >= LEAST_RUN_FOR_CENTRAL * n;
    }

    private boolean isDue() {
        return !Objects.equals(tried, context.archive().best())
                && (!isNear() || (affordsCentral() && !requireNonNull(normal).central()));
    }

    /**
     * Tells whether the last evaluations are due or under way. No other strategy may take them, or move the best point.
     */
    public boolean isFinishing() {
        return ending
                && (probing || !ended)
                && Double.isFinite(context.archive().bestCost())
                && runLength() >= LEAST_RUN * n;
    }

    /**
     * Sets aside the last evaluations of the budget, and frees them when they are reached. Call this before each
     * request.
     */
    public void update() {
        Budget budget = context.budget();
        if (budget.isLimited() && !ending) {
            budget.reserve(0);
            long needed = runLength() < LEAST_RUN * n ? 0 : affordsCentral() ? 2L * n : n;
            ending = budget.remaining() <= needed && budget.pending() == 0;
            budget.reserve(ending ? 0 : needed);
        }
    }

    /**
     * Returns the arm that takes a Jacobian: at the end, and when the supplier says that the best point has settled.
     */
    public Arm arm(BooleanSupplier settled) {
        return Arm.of(
                () -> probing
                        || isFinishing()
                        || (settled.getAsBoolean() && context.budget().spent() >= LEAST_RUN_FOR_CENTRAL * n && isDue()),
                running -> running > 0 || probing ? null : new Probes());
    }

    /** The differences around the best point. */
    private final class Probes implements Strategy {
        private final Solution best = requireNonNull(context.archive().best());
        private final Solution at = best.at(view.project(best.x()));
        private boolean told;

        @Override
        public List<double[]> ask(int wanted) {
            probing = true;
            ended = ending;
            return Jacobian.probes(view.box(), at.x(), STEP, affordsCentral(), normal).stream()
                    .map(u -> view.lift(u, best.x()))
                    .toList();
        }

        @Override
        public void tell(List<Solution> solutions) {
            offer(
                    new Jacobian(
                                    at,
                                    solutions.stream()
                                            .map(probe -> probe.at(view.project(probe.x())))
                                            .toList())
                            .normal(),
                    best.x());
            tried = best;
            probing = false;
            told = true;
        }

        @Override
        public boolean isOver() {
            return told;
        }

        @Override
        public boolean needsResiduals() {
            return true;
        }
    }

    /** Returns how well the parameters of the best point are known. */
    public Fit fit() {
        return isNear()
                ? Errors.of(
                        context.space(), view, requireNonNull(context.archive().best()), requireNonNull(normal))
                : new NoFit("The search has ended before it had the derivatives at its best point.");
    }
}
