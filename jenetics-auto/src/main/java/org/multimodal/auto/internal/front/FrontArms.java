package org.multimodal.auto.internal.front;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.multimodal.auto.internal.plan.Fact;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Strategies;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * The arms for several objectives, which take the place of all others: variations of the front's points, the engine's
 * alterers on those, and searches on weighted sums. Their gains are the volume that they add.
 */
public final class FrontArms {
    /** In evaluations for each variable: how long a sum of amounts is planned for, and may go without a gain. */
    private static final long LENGTH = 300;

    private static final long PATIENCE = 20;

    /** On bits and orders no model helps, and annealing gets far. So the budget is shared by about so many sums. */
    private static final long WALKS = 12;

    /** The weight of the other objectives at an end of the front, which keeps that from being dominated. */
    private static final double BESIDE_AN_END = 0.02;

    private final Context context;
    private final Budget budget;
    private final FrontArchive front;
    private final Infill infill;
    private final boolean hasRules;
    private final int objectives;
    private final int n;
    private final boolean walks;

    private int sums;

    public FrontArms(Context context, Optimize direction, int objectives, boolean hasRules) {
        this.context = context;
        this.budget = context.budget();
        this.objectives = objectives;
        this.hasRules = hasRules;
        this.n = context.space().dimension();
        this.walks = context.space().free(Variable::isAmount).length == 0 && n > Plan.FEW;
        this.front = new FrontArchive(direction, objectives, context.random());
        this.infill = new Infill(context, front, hasRules);
        context.archive().watch(front::add);
    }

    /** Adds the arms. The function gives what the engine's alterers make of some solutions. */
    public void addTo(Strategies strategies, Function<List<Solution>, List<double[]>> alterers) {
        strategies.note(Fact.OBJECTIVES, () -> true);
        strategies.add(Part.VARIATIONS, onTheFront(infill::plan));
        strategies.add(Part.BREEDING, onTheFront(wanted -> breed(wanted, alterers)));
        strategies.add(Part.WEIGHTED_SUMS, Arm.of(() -> true, running -> nextSum(context.space())));
    }

    private Arm onTheFront(IntFunction<Strategy.Batch> plan) {
        return Arm.of(() -> !front.isEmpty(), running -> Strategy.once(plan, null, WeightedSum.PROGRESS));
    }

    private Strategy.Batch breed(int wanted, Function<List<Solution>, List<double[]>> alterers) {
        List<double[]> children = alterers.apply(Stream.generate(() -> front.any().solution)
                .limit(Math.max(wanted, 8))
                .toList());
        return new Strategy.Batch(children.subList(0, Math.min(children.size(), Math.max(wanted, 2))), solutions -> {});
    }

    /** The knee comes first, then each end, and then any weights. */
    private <G extends Gene<?, G>> Strategy nextSum(Space<G> space) {
        int end = sums++ - 1;

        double[] weights = new double[objectives];
        Arrays.setAll(
                weights,
                i -> end < 0
                        ? 1
                        : end >= objectives ? context.random().nextExponential() : i == end ? 1 : BESIDE_AN_END);
        Numbers.scale(weights, 1 / Arrays.stream(weights).sum());
        long total = budget.isLimited() ? budget.spent() + budget.remaining() : 4 * budget.spent();
        long length = walks ? total / WALKS : LENGTH * n;
        return new WeightedSum<>(
                context,
                space,
                front,
                new WeightedSum.Goal(
                        weights,
                        Math.max(10, Math.min(length, budget.remaining())),
                        Math.max(PATIENCE * n, budget.spent() / 10),
                        hasRules));
    }
}
