package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Numbers;

/**
 * Basin hopping (Wales and Doye, 1997): a good local optimum is moved, and a descent follows. That is given up as soon
 * as it cannot beat its parent.
 */
final class Hops {

    /** For each variable: the most random points that a fresh start is the best of, and the moves that an item's is. */
    private static final double FRESH_SCREEN = 3;

    private static final double ITEM_SCREEN = 1;

    /** As parts of the ranges. A shorter step stays in its basin, and a longer one is a fresh start. */
    private static final double SHORTEST_STEP = 0.03;

    private static final double LONGEST_STEP = 0.3;

    /** An item is a place in at most three dimensions, or a term with that many parameters. */
    private static final int LARGEST_ITEM = 3;

    /**
     * The chances that items are laid out as in x1, x2, y1, y2, and else that they begin at multiples of their size.
     */
    private static final double IN_BLOCKS = 0.25;

    private static final double ALIGNED = 0.7;

    /**
     * The chance that all screened moves are of one item. Otherwise the screen also picks the item that is least
     * missed.
     */
    private static final double ONE_ITEM = 0.3;

    /** In this last part of the budget there is no time for a second funnel, so nearly all hops start from the best. */
    private static final double LATE = 0.33;

    private static final int TOURNAMENT = 2;
    private static final int LATE_TOURNAMENT = 20;

    /** Most descents are judged soon, and a few may crawl along a valley. */
    private static final double LEAST_GAIN_FACTOR = 3;

    private static final double GREATEST_GAIN_FACTOR = 30;

    private final Amounts amounts;
    private final Descents descents;
    private final Subspace view;
    private final Box box;
    private final RandomGenerator random;
    private final int n;

    Hops(Amounts amounts, Descents descents) {
        this.amounts = amounts;
        this.descents = descents;
        this.view = descents.smooth;
        this.box = view.box();
        this.random = amounts.random;
        this.n = view.dimension();
    }

    /** Descends from the best of some random points, as RGAATP climbs only from above its plane. */
    Attempt fresh() {
        int count = descents.usesLimits() ? 1 : (int) Numbers.logUniform(random, 1, 1 + FRESH_SCREEN * n);
        double goal = amounts.elite.isEmpty()
                ? Double.POSITIVE_INFINITY
                : amounts.elite.pick(1, random).solution().cost();
        return hasty(
                descents.screening(amounts.anyBase(), amounts.sample(box, Math.min(count, amounts.mostPoints())), null),
                goal);
    }

    /** Moves all variables by a normal step. */
    Attempt step() {
        double deviation = Numbers.logUniform(random, SHORTEST_STEP, LONGEST_STEP);
        return hop(
                1,
                false,
                x -> Arrays.setAll(
                        x, i -> Boxes.reflect(x[i] + deviation * box.width(i) * random.nextGaussian(), i, box)));
    }

    /**
     * Draws a few variables anew that may be one item's. The others stay, so the parent's Hessian still holds for them.
     */
    Attempt item() {
        int size = 1 + random.nextInt(Math.min(LARGEST_ITEM, n));
        boolean inBlocks = size > 1 && n % size == 0 && random.nextDouble() < IN_BLOCKS;
        boolean aligned = n % size == 0 && random.nextDouble() < ALIGNED;
        int fixed = random.nextDouble() < ONE_ITEM ? random.nextInt(n) : -1;
        return hop(1 + (int) (ITEM_SCREEN * n), true, x -> {
            int first = fixed >= 0 ? fixed : random.nextInt(n);
            for (int k = 0; k < size; k++) {
                int i = (inBlocks ? first + k * (n / size) : first - (aligned ? first % size : 0) + k) % n;
                x[i] = box.min(i) + random.nextDouble() * box.width(i);
            }
        });
    }

    private Attempt hop(int draws, boolean inherits, Consumer<double[]> move) {
        Elite.Member parent = amounts.elite.isEmpty()
                ? new Elite.Member(requireNonNull(amounts.archive.best()), null)
                : amounts.elite.pick(amounts.isLate(LATE) ? LATE_TOURNAMENT : TOURNAMENT, random);
        double[] base = relabelled(parent.solution().x());
        List<double[]> starts = Stream.generate(() -> view.project(base))
                .limit(Math.min(draws, amounts.mostPoints()))
                .toList();
        starts.forEach(move);
        return hasty(
                        descents.screening(base, starts, inherits ? parent.curvature() : null),
                        parent.solution().cost())
                .childOf(parent);
    }

    /** Gives a descent up when it cannot beat a goal. SQP has a rule of its own. */
    private Attempt hasty(Attempt descent, double goal) {
        double factor = descents.usesLimits()
                ? Double.POSITIVE_INFINITY
                : Numbers.logUniform(random, LEAST_GAIN_FACTOR, GREATEST_GAIN_FACTOR);
        return descent.trusted(factor, goal);
    }

    /** Changes a discrete variable half of the time, if there is one. The descent then adapts the others to it. */
    private double[] relabelled(double[] x) {
        Space<?> space = amounts.context.space();
        int[] discrete = space.free(variable -> !variable.isReal());
        if (discrete.length == 0 || random.nextBoolean()) {
            return x;
        }
        double[] changed = x.clone();
        int i = discrete[random.nextInt(discrete.length)];
        changed[i] = space.variable(i).other(x[i], random);
        return changed;
    }
}
