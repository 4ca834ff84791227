package org.multimodal.auto.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.multimodal.auto.internal.annealing.Annealer;
import org.multimodal.auto.internal.linkage.Pyramid;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.space.Permutation;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Strategy;

/** The arms for a space. Each kind of variable adds arms, whose usual shares go by its part of all variables. */
public final class Portfolio {
    /** With more amounts than this, a population or a gradient takes too much memory, and annealing does all. */
    private static final int MOST_AMOUNTS = 10_000;

    /** The usual shares for discrete variables, where that of the arms for amounts is 1. */
    private static final double ANNEALING = 0.25;

    private static final double PYRAMID = 1;
    private static final double BREEDING = 0.015;
    private static final double PLATEAUS = 0.3;

    /** Even a single label beside many amounts gets this much, since one of its options may be far better. */
    private static final double LEAST_ANNEALING = 0.1;

    /** Under a rule, the engine's operators may be the only way to most points. */
    private static final double BREEDING_UNDER_A_RULE = 0.5;

    /** The first sample has at most so many points. A small budget should not hang on one. */
    private static final int SAMPLE = 10;

    private Portfolio() {}

    /**
     * Returns the arms.
     *
     * @param breeding starts a population under the engine's operators
     * @param hasRules whether the engine keeps a rule that few of our moves keep
     */
    public static List<Arm> arms(Context context, Set<Part> parts, Supplier<Strategy> breeding, boolean hasRules) {
        Space<?> space = context.space();
        int count = space.free(variable -> true).length
                + space.permutations().stream().mapToInt(Permutation::used).sum();
        int amounts = space.free(Variable::isAmount).length;
        boolean movesAmounts = amounts > 0 && amounts <= MOST_AMOUNTS && !hasRules;
        double discrete = movesAmounts ? 1 - (double) space.free(Variable::isReal).length / count : 1;
        List<Arm> arms = new ArrayList<>();
        if (movesAmounts) {
            double share = Math.sqrt((double) amounts / count);
            forAmounts(context, parts).forEach(arm -> arms.add(arm.times(() -> share)));
        }
        if (discrete > 0.5) {
            arms.add(sample(context));
        }
        if (discrete > 0) {
            Annealer annealer = new Annealer(context, !movesAmounts);
            double share = Math.max(LEAST_ANNEALING, ANNEALING * discrete);
            List<Arm> walks = new ArrayList<>(List.of(
                    new Arm(
                            Part.ANNEALING,
                            () -> movesAmounts ? share * annealer.relevance() : annealer.relevance() > 0 ? share : 0,
                            running -> annealer.batch()),
                    Arm.single(Part.BREEDING, () -> hasRules ? BREEDING_UNDER_A_RULE : BREEDING * discrete, breeding)));
            if (Pyramid.suits(space) && !hasRules) {
                Pyramid pyramid = new Pyramid(context);
                walks.add(new Arm(Part.PYRAMID, () -> PYRAMID * discrete * discrete, running -> pyramid.ascent()));
            }
            walks.forEach(arm -> arms.add(arm.times(() -> context.archive().best() == null ? 0 : 1)));
        }
        arms.add(new Arm(
                Part.PLATEAUS,
                () -> context.optima().isTesting() ? PLATEAUS : 0,
                running -> context.optima().nextTest()));
        return arms;
    }

    private static List<Arm> forAmounts(Context context, Set<Part> parts) {
        boolean assisted = parts.contains(Part.SURROGATE);
        List<Arm> plain = new AmountArms(new Amounts(context, variable -> 0, assisted), parts).arms();
        if (!parts.contains(Part.MAGNITUDES)
                || context.space().free(variable -> Magnitudes.floor(variable) > 0).length == 0) {
            return plain;
        }
        Amounts scaled = new Amounts(context, Magnitudes::floor, assisted);
        Magnitudes magnitudes = new Magnitudes(context, scaled);
        return Stream.concat(
                        plain.stream().map(arm -> arm.times(() -> 1 - magnitudes.share())),
                        new AmountArms(scaled, parts).arms().stream().map(arm -> arm.times(magnitudes::share)))
                .toList();
    }

    private static Arm sample(Context context) {
        long size =
                Math.max(context.workers(), Math.min(SAMPLE, context.budget().remaining() / 10));
        long end = context.budget().spent() + size;
        AtomicBoolean drawn = new AtomicBoolean();
        return new Arm(
                Part.SAMPLE,
                () -> !drawn.get() && context.budget().spent() < end ? Arm.URGENT : 0,
                running -> running > 0
                        ? null
                        : Strategy.once(wanted -> new Strategy.Batch(
                                Stream.generate(context.space()::draw)
                                        .limit(size)
                                        .toList(),
                                solutions -> drawn.set(true))));
    }
}
