package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.de.Shade;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Numbers;

/** Starts the strategies that begin with a sample of a box: CMA-ES in large and in small ones, and L-SHADE. */
final class Populations {
    /**
     * A large population is as large as the budget allows, within these multiples of the usual one, and grows by a
     * factor.
     */
    private static final double FIRST_MULTIPLE = 14;

    private static final double MAX_MULTIPLE = 128;
    private static final double GROWTH = 3;

    /** The part of the remaining budget that it may plan for. */
    private static final double PART = 0.4;

    /** The sides of its start box, as parts of the ranges. The first leaves out the edges, where optima are rare. */
    private static final double FIRST_BOX = 0.8;

    private static final double LEAST_LARGE_BOX = 0.3;

    /**
     * Every second one starts in a box of such sides around the best point, since ripples may go on at a finer scale.
     */
    private static final double SMALLEST_AROUND = 0.005;

    private static final double LARGEST_AROUND = 0.1;
    private static final double MULTIPLE_AROUND = 8;

    /** The sides of small boxes. From one, as in EISM, CMA-ES falls into the nearest valley and not the widest. */
    private static final double SMALLEST_BOX = 0.04;

    private static final double LARGEST_SMALL_BOX = 0.5;

    /** One that has come this near to the best point, as a part of its first distance, is in the same funnel. */
    private static final double CAPTURED = 0.4;

    /** The best of a large population or of L-SHADE is poor for most of its run, and says little of its end. */
    private static final double LARGE_GAIN_FACTOR = 100;

    private static final double SHADE_GAIN_FACTOR = 300;

    /** Most small ones are judged soon, and a few may crawl along a valley. */
    private static final double LEAST_GAIN_FACTOR = 3;

    private static final double GREATEST_GAIN_FACTOR = 30;

    /** Plans of L-SHADE, in evaluations for each variable. On reals, other strategies make more of a shorter one. */
    private static final long SHORTEST_PLAN = 1_500;

    private static final long PLAN_ON_A_LATTICE = 300;

    /**
     * Parts of the budget for L-SHADE. It pays off late, so its first run gets more as the budget nears its usual plan.
     */
    private static final double LEAST_SHADE_PART = 0.15;

    private static final double GREATEST_SHADE_PART = 0.3;

    /** It runs fast enough to end when this part of what was left is spent, so that others can refine its result. */
    private static final double SHADE_END = 0.6;

    /** For each variable. Rounding makes members equal, so a smaller population soon has no differences left. */
    private static final int MEMBERS_ON_A_LATTICE = 4;

    private final Amounts amounts;
    private final Budget budget;
    private final RandomGenerator random;
    private final int n;
    private final double firstShadePart;
    private double multiple = FIRST_MULTIPLE / GROWTH;
    private int started;
    private int ended;
    private boolean lastOneLed;
    private int shadesEnded;
    private int shadesUnderWay;

    Populations(Amounts amounts) {
        this.amounts = amounts;
        this.budget = amounts.context.budget();
        this.random = amounts.random;
        this.n = amounts.all.dimension();
        double room = budget.isLimited() ? (double) budget.remaining() / Shade.usualPlan(n) : 0;
        this.firstShadePart = Numbers.clamp(GREATEST_SHADE_PART * room * room, LEAST_SHADE_PART, GREATEST_SHADE_PART);
    }

    /** Tells whether the first large population has yet to end. */
    boolean isOpening() {
        return ended == 0;
    }

    /** Two values have an order whatever they stand for, so CMA-ES takes them with the amounts. */
    private Subspace ordered() {
        return amounts.with(variable -> variable.count() == 2);
    }

    Attempt large() {
        Subspace view = ordered();
        Solution best = amounts.archive.best();
        Attempt attempt;
        if (ended > 0 && best != null && (started % 2 == 1 || lastOneLed)) {
            Box box = Amounts.around(view, best.x(), Numbers.logUniform(random, SMALLEST_AROUND, LARGEST_AROUND));
            attempt = amounts.cmaIn(view, box, best.x(), Numbers.clamp(affordable(), 1, MULTIPLE_AROUND));
        } else {
            multiple = Numbers.clamp(Math.min(GROWTH * multiple, affordable()), 1, MAX_MULTIPLE);
            Box cells = view.cells();
            Box box = started == 0
                    ? Boxes.around(Boxes.centre(cells), i -> FIRST_BOX * cells.width(i), cells)
                    : Boxes.anywhere(cells, Numbers.logUniform(random, LEAST_LARGE_BOX, 1), random);
            attempt = amounts.cmaIn(
                    view, box, started == 0 ? amounts.context.bestOrDrawn() : amounts.anyBase(), multiple);
        }
        started++;
        double before = amounts.archive.bestCost();
        return attempt.trusted(LARGE_GAIN_FACTOR).watched(own -> {
            if (own.isOver()) {
                ended++;
                lastOneLed = own.leads() && !Numbers.agree(before, own.best().cost());
            }
        });
    }

    /** A population needs about 60 + 6n generations. With no budget, it may take what the run has spent so far. */
    private double affordable() {
        return (budget.isLimited() ? PART * budget.remaining() : 2.0 * budget.spent())
                / (60 + 6.0 * n)
                / Cma.usualSize(n);
    }

    /**
     * Searches the real variables anew, for the discrete values of the best point. Among all amounts they get too
     * little room.
     */
    Attempt reals() {
        Subspace view = requireNonNull(amounts.reals);
        double[] best = amounts.context.bestOrDrawn();
        return amounts.cmaIn(
                        view,
                        Amounts.around(view, best, Numbers.logUniform(random, SMALLEST_BOX, 1)),
                        best,
                        Numbers.logUniform(random, 1, MULTIPLE_AROUND / 2))
                .trusted(GREATEST_GAIN_FACTOR);
    }

    Attempt small() {
        Subspace view = ordered();
        Box box = Boxes.anywhere(view.cells(), Numbers.logUniform(random, SMALLEST_BOX, LARGEST_SMALL_BOX), random);
        double[] centre = Boxes.centre(box);
        return amounts.cmaIn(view, box, amounts.anyBase(), 1)
                .trusted(Numbers.logUniform(random, LEAST_GAIN_FACTOR, GREATEST_GAIN_FACTOR))
                .until(own -> {
                    double[] best = view.project(amounts.context.bestOrDrawn());
                    return !own.leads()
                            && view.distance(view.project(own.best().x()), best)
                                    < CAPTURED * view.distance(centre, best);
                });
    }

    Attempt shade() {
        Subspace view = amounts.with(variable -> true);
        long planned = shadePlan();
        int size = Math.max(
                Shade.firstSize(view.dimension(), planned),
                view.isReal() ? amounts.width() : Math.min(100, MEMBERS_ON_A_LATTICE * view.dimension()));
        shadesUnderWay++;
        Attempt attempt = Attempt.sampling(
                amounts.context,
                view,
                amounts.context.bestOrDrawn(),
                amounts.sample(view.cells(), size),
                sample -> new Shade(view, sample, planned, random));
        return amounts.exact(attempt, view, view.box())
                .trusted(SHADE_GAIN_FACTOR)
                .watched(own -> {
                    shadesEnded += own.isOver() ? 1 : 0;
                    shadesUnderWay -= own.isOver() ? 1 : 0;
                });
    }

    private double shadePart() {
        return shadesEnded > 0 ? LEAST_SHADE_PART : firstShadePart;
    }

    /** With no budget, its plans grow with the run. */
    private long shadePlan() {
        long planned = budget.isLimited() ? (long) (shadePart() * budget.remaining()) : budget.spent() / 2;
        return amounts.all.isReal()
                ? Math.min(Shade.usualPlan(n), planned)
                : (long) Numbers.clamp(
                        (double) planned, Math.min(budget.remaining() / 2.0, (double) PLAN_ON_A_LATTICE * n), (double)
                                Shade.usualPlan(n));
    }

    /** Returns the share that L-SHADE needs to keep to its plan, where that of all other strategies is 1. */
    double shadeShare() {
        return shadesUnderWay > 0 || shadePlan() >= SHORTEST_PLAN * n ? shadePart() / (SHADE_END - shadePart()) : 0;
    }
}
