package org.multimodal.auto.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    private final Context context;
    private final Set<Part> parts;
    private final boolean hasRules;
    private final Modelling modelling;

    /** The flag tells whether the engine keeps a rule that few of our moves keep. */
    public Portfolio(Context context, Set<Part> parts, boolean hasRules) {
        this.context = context;
        this.parts = parts;
        this.hasRules = hasRules;
        this.modelling = new Modelling(context, parts.contains(Part.GAUSSIAN_PROCESS) && !hasRules);
    }

    /** Returns the arms. The supplier starts a population under the engine's operators. */
    public List<Arm> arms(Supplier<Strategy> breeding) {
        Space<?> space = context.space();
        int count = space.free(variable -> true).length
                + space.permutations().stream().mapToInt(Permutation::used).sum();
        int amounts = space.free(Variable::isAmount).length;
        boolean movesAmounts = amounts > 0 && amounts <= MOST_AMOUNTS && !hasRules;
        double discrete = movesAmounts ? 1 - (double) space.free(Variable::isReal).length / count : 1;
        List<Arm> arms = new ArrayList<>(List.of(modelling.sample(discrete > 0.5)));
        AmountArms plain = movesAmounts
                ? new AmountArms(
                        new Amounts(context, variable -> 0, parts.contains(Part.SURROGATE)), parts, modelling.runs())
                : null;
        arms.add(modelling.arm(() -> plain != null && plain.isSolving()));
        if (plain != null) {
            double share = Math.sqrt((double) amounts / count);
            withMagnitudes(plain.arms()).forEach(arm -> arms.add(arm.times(() -> share)));
        }

        if (discrete > 0) {
            walks(breeding, discrete, movesAmounts)
                    .forEach(arm -> arms.add(arm.times(() -> context.archive().best() == null ? 0 : 1)));
        }

        arms.add(new Arm(
                Part.PLATEAUS,
                () -> context.optima().isTesting() ? PLATEAUS : 0,
                running -> context.optima().nextTest()));
        return arms;
    }

    /** Returns the arms for discrete variables, which are the given part of all. They start from the best point. */
    private List<Arm> walks(Supplier<Strategy> breeding, double discrete, boolean movesAmounts) {
        Annealer annealer = new Annealer(context, !movesAmounts);
        double share = Math.max(LEAST_ANNEALING, ANNEALING * discrete);
        List<Arm> walks = new ArrayList<>(List.of(
                new Arm(
                        Part.ANNEALING,
                        () -> share * (movesAmounts ? annealer.relevance() : Math.signum(annealer.relevance())),
                        running -> annealer.batch()),
                Arm.single(Part.BREEDING, () -> hasRules ? BREEDING_UNDER_A_RULE : BREEDING * discrete, breeding)));
        if (Pyramid.suits(context.space()) && !hasRules) {
            Pyramid pyramid = new Pyramid(context);
            walks.add(new Arm(Part.PYRAMID, () -> PYRAMID * discrete * discrete, running -> pyramid.ascent()));
        }
        return walks;
    }

    /** Returns the point that a model believes best in spite of noise, or null if none is at work. */
    public double @Nullable [] favourite() {
        return modelling.favourite();
    }

    private List<Arm> withMagnitudes(List<Arm> plain) {
        if (!parts.contains(Part.MAGNITUDES)
                || context.space().free(variable -> Magnitudes.floor(variable) > 0).length == 0) {
            return plain;
        }
        Amounts scaled = new Amounts(context, Magnitudes::floor, parts.contains(Part.SURROGATE));
        Magnitudes magnitudes = new Magnitudes(context, scaled);
        return Stream.concat(
                        plain.stream().map(arm -> arm.times(() -> 1 - magnitudes.share())),
                        new AmountArms(scaled, parts, false).arms().stream().map(arm -> arm.times(magnitudes::share)))
                .toList();
    }
}
