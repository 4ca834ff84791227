package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Numbers;

/** The places at which local searches are started again. Sides and steps are parts of the ranges. */
final class StartRules {
    /** The most random points for each variable that a fresh start is the best of. More would all lie in one funnel. */
    private static final double FRESH_SCREEN = 3;

    /** A shorter step stays in its basin, and a longer one is a fresh start. */
    private static final double SHORTEST_STEP = 0.03;

    private static final double LONGEST_STEP = 0.3;

    /** An item is a place in at most three dimensions, or a term with that many parameters. */
    private static final int LARGEST_ITEM = 3;

    /** One in so many hops tries a rarer layout of the items, or screens only the moves of a single item. */
    private static final int RARELY = 4;

    /** In this last part of the budget there is no time for a second funnel, so hops start from the best. */
    private static final double LATE = 0.33;

    private final Amounts amounts;
    private final Context context;
    private final RandomGenerator random;

    StartRules(Amounts amounts) {
        this.amounts = amounts;
        this.context = amounts.context;
        this.random = amounts.random;
    }

    /** Returns a box anywhere, whose sides lie between two sizes. */
    Start anywhere(Subspace view, double least, double most) {
        return Start.in(
                view, amounts.anyBase(), Boxes.anywhere(view.cells(), Numbers.logUniform(random, least, most), random));
    }

    Start inTheMiddle(Subspace view, double side) {
        Box cells = view.cells();
        return Start.in(
                view, context.bestOrDrawn(), Boxes.around(Boxes.centre(cells), i -> side * cells.width(i), cells));
    }

    Start aroundTheBest(Subspace view, double least, double most) {
        double[] best = context.bestOrDrawn();
        return Start.in(view, best, Amounts.around(view, best, Numbers.logUniform(random, least, most)));
    }

    /** Returns the best of some random points, as RGAATP climbs only from above its plane. */
    Start screened(Subspace view) {
        int count = context.archive().limitsBind()
                ? 1
                : (int) Numbers.logUniform(random, 1, 1 + FRESH_SCREEN * view.dimension());
        double goal = amounts.elite.isEmpty()
                ? Double.POSITIVE_INFINITY
                : amounts.elite.pick(1, random).solution().cost();
        return new Start(view, amounts.anyBase(), view.box(), amounts.sample(view.box(), count), goal, null);
    }

    /** Returns a good optimum after a normal step in all variables: basin hopping (Wales and Doye, 1997). */
    Start hop(Subspace view) {
        double deviation = Numbers.logUniform(random, SHORTEST_STEP, LONGEST_STEP);
        Box box = view.box();
        return moved(
                view,
                1,
                x -> Arrays.setAll(
                        x, i -> Boxes.reflect(x[i] + deviation * box.width(i) * random.nextGaussian(), i, box)));
    }

    /** Returns a good optimum with a few variables drawn anew, which may be one item's as in x1, y1 or in x1, x2. */
    Start itemHop(Subspace view) {
        int n = view.dimension();
        int size = 1 + random.nextInt(Math.min(LARGEST_ITEM, n));
        boolean inBlocks = size > 1 && n % size == 0 && random.nextInt(RARELY) == 0;
        boolean aligned = n % size == 0 && random.nextInt(RARELY) > 0;
        int fixed = random.nextInt(RARELY) == 0 ? random.nextInt(n) : -1;
        return moved(view, 1 + n, x -> {
            int first = fixed >= 0 ? fixed : random.nextInt(n);
            for (int k = 0; k < size; k++) {
                int i = (inBlocks ? first + k * (n / size) : first - (aligned ? first % size : 0) + k) % n;
                x[i] = view.box().min(i) + random.nextDouble() * view.box().width(i);
            }
        });
    }

    private Start moved(Subspace view, int draws, Consumer<double[]> move) {
        Elite.Member parent = amounts.elite.isEmpty()
                ? new Elite.Member(requireNonNull(amounts.archive.best()), null)
                : isLate() ? amounts.elite.best() : amounts.elite.pick(2, random);
        double[] base = relabelled(parent.solution().x());
        List<double[]> screen = Stream.generate(() -> view.project(base))
                .limit(Math.min(draws, amounts.mostPoints()))
                .toList();
        screen.forEach(move);
        return new Start(view, base, view.box(), screen, parent.solution().cost(), parent);
    }

    private boolean isLate() {
        Budget budget = context.budget();
        return budget.isLimited() && budget.remaining() <= LATE * (budget.spent() + budget.remaining());
    }

    /** Changes a discrete variable half of the time, if there is one. The search then adapts the others to it. */
    private double[] relabelled(double[] x) {
        Space<?> space = context.space();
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
