package org.multimodal.auto.internal.front;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * The arms for several objectives, which take the place of all others: variations of the front's points, the engine's
 * alterers on those, and searches on weighted sums. They share the evaluations by the volume that they add.
 */
public final class FrontArms {
    /** The first points are random ones: so many for each variable, up to a number and a part of the budget. */
    private static final double SAMPLE = 2;

    private static final long LARGEST_SAMPLE = 30;
    private static final double SAMPLE_PART = 0.15;

    /** The least shares, which show whether a kind of strategy pays now. */
    private static final double LEAST_INFILL = 0.2;

    private static final double LEAST_SUMS = 0.08;
    private static final double LEAST_BREEDING = 0.02;

    /** The front has stalled if as many evaluations again would add less than this part of the frame's volume. */
    private static final double STALLED = 0.02;

    /** The share of the sums then. It falls with each search that has not paid. */
    private static final double SUMS_IF_STALLED = 0.6;

    /**
     * In evaluations for each variable: when sums of amounts may begin, how long one is planned for, and how long it
     * may go without a gain.
     */
    private static final long SUMS_FROM = 40;

    private static final long LENGTH = 300;
    private static final long PATIENCE = 20;

    /**
     * On bits and orders no model helps, and annealing gets far. So the sums have this share there, in about so many
     * searches.
     */
    private static final double SUMS_ON_WALKS = 0.5;

    private static final long WALKS = 12;

    /** With no more variables, the variations soon try all that matters. */
    private static final int FEW = 12;

    /** The share of the engine's alterers under its rule, and the most that they can earn on discrete variables. */
    private static final double BREEDING = 0.5;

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
    private final long sampleUntil;
    private final Payoff ofInfill;
    private final Payoff ofSums;
    private final Payoff ofBreeding;
    private int sums;
    private int sumsInVain;
    private boolean sumHasPaid = true;

    public FrontArms(Context context, Optimize direction, int objectives, boolean hasRules) {
        this.context = context;
        this.budget = context.budget();
        this.objectives = objectives;
        this.hasRules = hasRules;
        this.n = context.space().dimension();
        this.walks = context.space().free(Variable::isAmount).length == 0 && n > FEW;
        this.front = new FrontArchive(direction, objectives, context.random());
        this.infill = new Infill(context, front, hasRules);
        this.sampleUntil =
                (long) Math.min(Math.min(LARGEST_SAMPLE, 2 + SAMPLE * n), 2 + SAMPLE_PART * budget.remaining());
        this.ofInfill = new Payoff(budget);
        this.ofSums = new Payoff(budget);
        this.ofBreeding = new Payoff(budget);
        context.archive().watch(front::add);
    }

    /** Returns the arms. The function gives what the engine's alterers make of some solutions. */
    public List<Arm> arms(Function<List<Solution>, List<double[]>> alterers) {
        return List.of(
                new Arm(
                        Part.SAMPLE,
                        () -> isSampling() ? Arm.URGENT : front.isEmpty() ? LEAST_SUMS : 0,
                        running -> new Payoff(budget).counting(Strategy.once(this::sample), front)),
                new Arm(
                        Part.VARIATIONS,
                        () -> front.isEmpty() ? 0 : Math.max(LEAST_INFILL, 1 - sumsShare()),
                        running -> ofInfill.counting(Strategy.once(infill::plan), front)),
                new Arm(
                        Part.BREEDING,
                        this::breedingShare,
                        running -> ofBreeding.counting(Strategy.once(wanted -> breed(wanted, alterers)), front)),
                new Arm(
                        Part.WEIGHTED_SUMS,
                        this::sumsShare,
                        running -> ofSums.counting(nextSum(context.space()), front)));
    }

    private boolean isSampling() {
        return context.archive().samples().size() + budget.pending() < sampleUntil && budget.spent() < 2 * sampleUntil;
    }

    private Strategy.Batch sample(int wanted) {
        return new Strategy.Batch(
                Stream.generate(context.space()::draw).limit(wanted).toList(), solutions -> {});
    }

    private Strategy.Batch breed(int wanted, Function<List<Solution>, List<double[]>> alterers) {
        List<double[]> children = alterers.apply(Stream.generate(() -> front.any().solution)
                .limit(Math.max(wanted, 8))
                .toList());
        return new Strategy.Batch(children.subList(0, Math.min(children.size(), Math.max(wanted, 2))), solutions -> {});
    }

    private double part(Payoff payoff) {
        double total = ofInfill.rate() + payoff.rate();
        return total > 0 ? payoff.rate() / total : 0;
    }

    private double breedingShare() {
        return front.isEmpty()
                ? 0
                : hasRules ? BREEDING : Math.max(LEAST_BREEDING, walks ? BREEDING * (2 * part(ofBreeding) - 1) : 0);
    }

    private double sumsShare() {
        if (front.isEmpty()) {
            return 1;
        }

        if (!walks && budget.spent() < SUMS_FROM * n) {
            return 0;
        }
        double part = part(ofSums);
        sumHasPaid |= ofSums.rate() > 2 * ofInfill.rate();
        boolean stalled = ofInfill.rate() * budget.spent() < STALLED;
        return Math.max(
                part > 0.5 ? part : LEAST_SUMS,
                walks ? SUMS_ON_WALKS : stalled ? SUMS_IF_STALLED / (1 + sumsInVain / 2.0) : 0);
    }

    /** The knee comes first, then each end, and then any weights. */
    private <G extends Gene<?, G>> Strategy nextSum(Space<G> space) {
        int end = sums++ - 1;
        sumsInVain = sumHasPaid ? 0 : sumsInVain + 1;
        sumHasPaid = false;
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
                new WeightedSum.Plan(
                        weights,
                        Math.max(10, Math.min(length, budget.remaining())),
                        Math.max(PATIENCE * n, budget.spent() / 10),
                        hasRules));
    }
}
