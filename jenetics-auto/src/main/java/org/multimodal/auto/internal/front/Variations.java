package org.multimodal.auto.internal.front;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.annealing.Moves;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.common.internal.util.Numbers;

/** Random changes of a point on a front. Its neighbours there show the directions in which the front goes on. */
final class Variations {
    /**
     * The parts of the children that are crossed with a neighbour, that use neighbours in any way, and of those that
     * also mutate.
     */
    private static final double CROSSED = 0.15;

    private static final double BY_NEIGHBOURS = 0.5;
    private static final double MUTATED_TOO = 0.3;

    /** Steps, as parts of the ranges. */
    private static final double SHORTEST_STEP = 0.003;

    private static final double LONGEST_STEP = 0.5;

    /** The chance that a mutation puts its amounts on bounds, where many points of a front lie. */
    private static final double ONTO_A_BOUND = 0.3;

    /** The least chance that this is the farther one. */
    private static final double FLIP = 0.2;

    private final Space<?> space;
    private final RandomGenerator random;
    private final Moves moves;
    private final int[] amounts;
    private final int[] values;
    private final double discrete;

    /** A changed point, and where to tell whether it has gained. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Child(double[] x, Consumer<Boolean> gained) {}

    /** Under a rule of the engine, only the simplest moves may keep that. */
    Variations(Space<?> space, boolean hasRules, RandomGenerator random) {
        this.space = space;
        this.random = random;
        this.moves = new Moves(space, random);
        this.amounts = space.free(variable -> variable.isAmount() && !hasRules);
        this.values = space.free(variable -> !hasRules);
        this.discrete = amounts.length == 0 ? 1 : 1 - (double) space.free(Variable::isReal).length / space.dimension();
    }

    /** Returns a child of a point, given some members of the front that are near it, nearest first. */
    Child of(double[] parent, List<Member> near) {
        double[] x = parent.clone();
        double kind = random.nextDouble();
        if (kind < CROSSED && values.length > 0) {
            double[] other = pick(near);
            Arrays.stream(values).forEach(i -> x[i] = random.nextBoolean() ? other[i] : x[i]);
        } else if (amounts.length == 0 || random.nextDouble() < discrete / 2) {
            Moves.Neighbour neighbour = moves.from(parent);
            return new Child(neighbour.values(), neighbour.gained());
        } else if (kind < BY_NEIGHBOURS && near.size() > 1) {
            shift(x, near);
        } else {
            mutate(x);
        }
        if (amounts.length > 0
                && ((kind < BY_NEIGHBOURS && random.nextDouble() < MUTATED_TOO) || Arrays.equals(x, parent))) {
            mutate(x);
        }
        return new Child(space.nearest(x), gained -> {});
    }

    /** Moves a point by a part of the way between two points of the front, as differential evolution does. */
    private void shift(double[] x, List<Member> near) {
        double[] to = pick(near);
        double[] from = random.nextBoolean() ? x.clone() : pick(near);
        double factor = random.nextDouble(-0.7, 1);
        Arrays.stream(amounts).forEach(i -> x[i] += factor * (to[i] - from[i]));
    }

    /** Favours the nearest. */
    private double[] pick(List<Member> near) {
        return near.get((int) Numbers.logUniform(random, 1, near.size() + 1.0) % near.size())
                .x();
    }

    /** Moves one amount, a few, or all. */
    private void mutate(double[] x) {
        double step = Numbers.logUniform(random, SHORTEST_STEP, LONGEST_STEP);
        double chance = random.nextBoolean() ? 0 : random.nextDouble();
        boolean ontoBounds = random.nextDouble() < ONTO_A_BOUND;
        int sure = random.nextInt(amounts.length);
        for (int k = 0; k < amounts.length; k++) {
            int i = amounts[k];
            Variable variable = space.variable(i);
            boolean moves = k == sure || random.nextDouble() < chance;
            if (moves && ontoBounds) {
                x[i] = random.nextDouble() < Numbers.clamp(variable.part(x[i]), FLIP, 1 - FLIP)
                        ? variable.max()
                        : variable.min();
            } else if (moves) {
                x[i] = variable.at(
                        Numbers.clamp(variable.part(variable.nearest(x[i])) + step * random.nextGaussian(), 0, 1));
            }
        }
    }
}
