package org.multimodal.auto.internal.constraints;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.Slot;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Strategy;
import org.multimodal.common.internal.util.Numbers;

/**
 * Descents from the best point whenever another search has found that, and else from anywhere or from the best moved.
 */
final class SqpRestarts implements Strategy {
    /** A step takes time with the cube of the variables. */
    static final int MOST_VARIABLES = 1_000;

    /** A whole number with fewer values has no slope worth following. */
    private static final int LEAST_VALUES = 5;

    private static final double FINE = 1e-7;
    private static final double PERTURBED = 0.5;

    /** One in so many descents takes coarse differences, which see past rounding and ripples. */
    private static final int COARSE_EVERY = 5;

    private final Space<?, ?> space;
    private final RandomGenerator random;
    private final Consumer<Solution> optima;
    private final int[] discrete;
    private final int[] reals;

    /** The real variables and the whole ones that may be amounts. */
    private final int[] amounts;

    /** Descents on all amounts. Rounding ends them early, so one on the real variables follows each. */
    private final Set<Sqp> rounded = new HashSet<>();

    private final Deque<long[]> sequels = new ArrayDeque<>();
    private final List<Sqp> descents = new ArrayList<>();

    /** How many points each descent has asked for. */
    private final List<Integer> asked = new ArrayList<>();

    /** The best point when a descent last began at it. */
    private @Nullable Solution tried;

    private int launched;
    private boolean lastWasAtTheBest;

    SqpRestarts(Space<?, ?> space, Consumer<Solution> optima) {
        this.space = space;
        this.random = space.random();
        this.optima = optima;
        this.discrete = space.layout().free(slot -> slot.kind() != Slot.Kind.REAL);
        this.reals = space.layout().free(slot -> slot.kind() == Slot.Kind.REAL);
        this.amounts = amounts(space.layout());
    }

    private static int[] amounts(Layout<?> layout) {
        return layout.free(slot -> slot.isNumeric() && slot.count() >= LEAST_VALUES);
    }

    static boolean suits(Layout<?> layout) {
        return amounts(layout).length > 0 && amounts(layout).length <= MOST_VARIABLES;
    }

    /** As many descents run side by side as it takes to fill the batch. */
    @Override
    public List<long[]> ask(int wanted) {
        List<long[]> batch = new ArrayList<>();
        asked.clear();
        while (batch.size() < wanted) {
            if (asked.size() == descents.size()) {
                descents.add(launch());
            }
            List<long[]> points = descents.get(asked.size()).ask(1);
            batch.addAll(points);
            asked.add(points.size());
        }
        return batch;
    }

    private Sqp launch() {
        if (!sequels.isEmpty()) {
            return descent(reals, sequels.remove(), false, FINE);
        }
        Solution best = space.best();
        double difference = ++launched % COARSE_EVERY == 0 ? Sqp.COARSE : FINE;
        lastWasAtTheBest = best != null && owesADescent(best);
        if (best != null && lastWasAtTheBest) {
            tried = best;
            return descent(amounts, best.values(), true, FINE);
        }
        boolean near = best != null && random.nextDouble() < PERTURBED;
        return descent(
                near && reals.length > 0 && random.nextInt(4) > 0 ? reals : amounts,
                near ? perturbed(requireNonNull(best).values()) : space.draw(),
                false,
                difference);
    }

    private Sqp descent(int[] places, long[] start, boolean good, double difference) {
        Sqp descent = new Sqp(space, new Coordinates(space.layout(), places, start, good), start, difference);
        if (places.length > reals.length && reals.length > 0) {
            rounded.add(descent);
        }
        return descent;
    }

    /** All islands begin at the centre, so only the first descends from there. */
    private boolean owesADescent(Solution best) {
        double cost = tried == null ? Double.MAX_VALUE : space.cost(tried);
        return !lastWasAtTheBest
                && space.cost(best) < cost - 1e-9 * Math.abs(cost)
                && (launched > 1 || space.run().place().index() == 0);
    }

    /** Moves a few discrete variables, or all real ones a little, or draws a few anew. */
    private long[] perturbed(long[] values) {
        long[] moved = values.clone();
        List<Slot> slots = space.layout().slots();

        boolean whole = discrete.length > 0 && (reals.length == 0 || random.nextInt(4) > 0);
        if (!whole && random.nextBoolean()) {
            double reach = Numbers.logUniform(random, 0.05, 0.5);
            for (int i : reals) {
                moved[i] = slots.get(i).moved(moved[i], reach * slots.get(i).width() * random.nextGaussian());
            }
            return moved;
        }
        do {
            int i = whole ? discrete[random.nextInt(discrete.length)] : reals[random.nextInt(reals.length)];
            moved[i] = slots.get(i).kind() == Slot.Kind.WHOLE && random.nextInt(4) > 0
                    ? slots.get(i).moved(moved[i], random.nextBoolean() ? 1 : -1)
                    : slots.get(i).other(moved[i], random);
        } while (random.nextBoolean());
        return moved;
    }

    @Override
    public void tell(List<Solution> solutions) {
        int from = 0;
        for (int k = 0; k < asked.size(); k++) {
            descents.get(k).tell(solutions.subList(from, from + asked.get(k)));
            from += asked.get(k);
        }
        for (Sqp descent : descents) {
            if (descent.isOver() && rounded.remove(descent)) {
                sequels.add(descent.end());
            }
            Solution end = descent.best();
            if (descent.isOver() && end != null && end.isValid()) {
                optima.accept(end);
            }
        }
        descents.removeIf(Sqp::isOver);
    }
}
