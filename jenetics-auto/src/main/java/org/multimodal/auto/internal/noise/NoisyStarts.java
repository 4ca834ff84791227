package org.multimodal.auto.internal.noise;

import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Ranking;

/** Starts one strategy for noise after another, each larger than the last. */
final class NoisyStarts {
    /** The first population, as a multiple of the usual one, and the factor from each to the next. */
    private static final double FIRST_MULTIPLE = 4;

    private static final double GROWTH = 3;

    private final Context context;
    private final Ranking ranking;
    private final boolean hasRules;
    private final boolean guided;
    private final int free;
    private double multiple = FIRST_MULTIPLE / GROWTH;
    private int started;

    /** Under a rule of the engine there are only walks, since some of their moves keep it. */
    NoisyStarts(Context context, Ranking ranking, boolean hasRules) {
        this.context = context;
        this.ranking = ranking;
        this.hasRules = hasRules;
        this.guided = context.archive().best() != null;
        this.free = context.space().free(variable -> true).length;
    }

    /** CMA-ES cannot change an order, and is weak on discrete variables, so there the two take turns. */
    private boolean isAWalkDue(boolean hasOrders) {
        boolean mostlyDiscrete = 2 * context.space().free(Variable::isReal).length < free;
        return hasRules || free == 0 || (hasOrders ? started % 2 == 0 : mostlyDiscrete && started % 2 == 1);
    }

    /** Returns the next strategy. It averages several draws of each point if ranks would mislead. */
    NoisyStrategy next(double[] incumbent, boolean averaging) {
        Space<?> space = context.space();
        Budget budget = context.budget();
        boolean hasOrders = !space.permutations().isEmpty();
        boolean walks = isAWalkDue(hasOrders);
        boolean opens = started++ == 0;
        long affordable = Math.min(
                budget.remaining(),
                budget.isLimited() ? Long.MAX_VALUE : 2 * budget.spent() + 300L * space.dimension());
        if (walks) {
            return new NoisyAnnealer(context, ranking, incumbent, (long) (affordable * (free == 0 ? 0.9 : 0.4)));
        }
        int usual = Cma.usualSize(free);
        // A population needs about 80 + 10n generations, or a quarter of that if it averages.
        multiple = Numbers.clamp(Math.min(GROWTH * multiple, affordable / (80.0 + 10 * free) / usual), 1, 100);
        int size = averaging ? 2 * usual : Math.max((int) (multiple * usual), context.workers() / 2);
        int repeats = averaging ? (int) Numbers.clamp(affordable / (20.0 + 5 * free) / size / 2, 2, 1_000) : 1;
        // A start that the user has given is likely near. And a wide start takes about 30 generations to close in.
        double deviation = opens && guided ? 0.05 : affordable / size < 30 ? 0.1 : 0.25;
        return new NoisyCma(context, ranking, opens || hasOrders ? incumbent : space.draw(), deviation, size, repeats);
    }
}
