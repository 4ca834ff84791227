package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.bayes.BayesianSearch;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * The first sample, and Bayesian optimisation after it. A Gaussian process takes milliseconds for a point, and more the
 * more points it has, so it runs only early in a run whose budget suggests a costly fitness.
 */
final class Modelling {

    /** It runs for at most so many evaluations, and for fewer as the budget nears the second number. */
    private static final double LONGEST = 300;

    private static final double LARGEST_BUDGET = 1_000;
    private static final long WITHOUT_A_BUDGET = 100;

    /**
     * Its share at first, where that of all other strategies is about 1, and the evaluations after which that is
     * halved.
     */
    private static final double SHARE = 1.7;

    private static final double HALVED_AFTER = 30;

    /** Its sample keeps to this middle part of the ranges, since a point there is nearer to all others. */
    private static final double MIDDLE = 0.7;

    /** A sample for the other strategies has at most so many points. A small budget should not hang on one. */
    private static final int PLAIN_SAMPLE = 10;

    private final Context context;
    private final @Nullable BayesianSearch search;
    private final long start;
    private final long length;
    private boolean sampled;

    /** The flag tells whether the Gaussian process may run. */
    Modelling(Context context, boolean allowed) {
        Budget budget = context.budget();
        this.context = context;
        this.start = budget.spent();
        this.length = budget.isLimited()
                ? (long) Math.min(LONGEST, (LARGEST_BUDGET - budget.remaining()) / 2)
                : WITHOUT_A_BUDGET;
        this.search =
                allowed && length > 0 && BayesianSearch.suits(context.space()) ? new BayesianSearch(context) : null;
    }

    boolean runs() {
        return search != null;
    }

    /** Returns the arm for random points. They come first if the Gaussian process or the other strategies need them. */
    Arm sample(boolean needed) {
        // A length can be told from about two points for each variable, but a first guess serves before that.
        long size = search != null
                ? Opening.affordsASurvey(context)
                        ? 0
                        : 4L
                                + context.space().free(variable -> true).length / 2
                                - context.archive().samples().size()
                : needed ? Math.min(PLAIN_SAMPLE, context.budget().remaining() / 10) : 0;

        long count = size > 0 || (needed && search == null) ? Math.max(context.workers(), size) : 0;
        return new Arm(
                Part.SAMPLE,
                () -> !sampled && context.budget().spent() < start + count ? Arm.URGENT : 0,
                running -> running > 0
                        ? null
                        : Strategy.once(wanted -> new Strategy.Batch(
                                LongStream.range(0, count).mapToObj(this::draw).toList(),
                                solutions -> sampled = true)));
    }

    /** The first point for the Gaussian process is the centre. */
    private double[] draw(long number) {
        double[] x = context.space().draw();
        for (int i : context.space().free(variable -> search != null && variable.isAmount())) {
            Variable variable = context.space().variable(i);
            x[i] = variable.at(0.5 + (number == 0 ? 0 : MIDDLE) * (variable.part(x[i]) - 0.5));
        }
        return x;
    }

    /** Returns the arm of the Gaussian process, which rests while another strategy is about to solve the problem. */
    Arm arm(BooleanSupplier rests) {
        return new Arm(
                Part.GAUSSIAN_PROCESS,
                () -> share() > 0 && rests.getAsBoolean() ? 0 : share(),
                running -> requireNonNull(search).batch());
    }

    private double share() {
        long spent = context.budget().spent() - start;
        Archive archive = context.archive();
        return search != null && spent < length && Double.isFinite(archive.bestCost()) && archive.isNumeric()
                ? SHARE / (1 + spent / HALVED_AFTER)
                : 0;
    }

    /**
     * Returns the point that the Gaussian process believes best once the noise is smoothed out, or null if it is not at
     * work.
     */
    double @Nullable [] favourite() {
        return share() > 0 ? requireNonNull(search).favourite() : null;
    }
}
