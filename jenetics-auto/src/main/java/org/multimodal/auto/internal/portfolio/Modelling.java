package org.multimodal.auto.internal.portfolio;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.bayes.BayesianSearch;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * The first sample, and Bayesian optimisation after it. A Gaussian process takes milliseconds for a point, and more the
 * more points it has, so it runs only early in a run.
 */
final class Modelling {
    /** It runs for at most so many evaluations, and for a third of them without a budget. */
    private static final long LONGEST = 300;

    /** Its sample keeps to this middle part of the ranges, since a point there is nearer to all others. */
    private static final double MIDDLE = 0.7;

    private final Context context;
    private final long start;
    private final long length;
    private @Nullable BayesianSearch search;

    Modelling(Context context) {
        Budget budget = context.budget();
        this.context = context;
        this.start = budget.spent();
        this.length = budget.isLimited() ? Math.min(LONGEST, (Plan.COSTLY - budget.remaining()) / 2) : LONGEST / 3;
    }

    /** Returns the arm for random points, which hands out all that its stage allows at once. */
    Arm sample(Supplier<Plan> plan) {
        return Arm.of(
                () -> true,
                running -> Strategy.once(wanted -> {
                    long drawn = context.budget().spent() - start;
                    long end = Math.max(drawn + 1, plan.get().length(Part.SAMPLE));
                    boolean modelled = plan.get().runs(Part.GAUSSIAN_PROCESS);
                    return new Strategy.Batch(
                            LongStream.range(drawn, end)
                                    .mapToObj(number -> draw(number, modelled))
                                    .toList(),
                            solutions -> {});
                }));
    }

    /** The first point for the Gaussian process is the centre. */
    private double[] draw(long number, boolean modelled) {
        double[] x = context.space().draw();
        for (int i : context.space().free(variable -> modelled && variable.isAmount())) {
            Variable variable = context.space().variable(i);
            x[i] = variable.at(0.5 + (number == 0 ? 0 : MIDDLE) * (variable.part(x[i]) - 0.5));
        }
        return x;
    }

    /** Returns the arm of the Gaussian process, which rests while another strategy is about to solve the problem. */
    Arm arm(BooleanSupplier rests) {
        if (!BayesianSearch.suits(context.space())) {
            return Arm.NONE;
        }
        BayesianSearch own = new BayesianSearch(context);
        search = own;
        return Arm.of(() -> isAtWork() && !rests.getAsBoolean(), running -> own.batch());
    }

    private boolean isAtWork() {
        Archive archive = context.archive();
        return context.budget().spent() - start < length && Double.isFinite(archive.bestCost()) && archive.isNumeric();
    }

    /** Returns the point that it believes best once the noise is smoothed out, or null if it is not at work. */
    double @Nullable [] favourite() {
        return search != null && isAtWork() ? search.favourite() : null;
    }
}
