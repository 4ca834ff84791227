package org.multimodal.auto.internal.amounts;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.multimodal.auto.internal.archive.Funnels;
import org.multimodal.auto.internal.cma.Cma;
import org.multimodal.auto.internal.de.Shade;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.util.Numbers;

/** The strategies that start again and again. Each is a start rule and a local search, in one kind of coordinates. */
final class Restarts {

    /** A large population is as large as this part of the remaining budget affords, within these multiples. */
    private static final double PART = 0.4;

    private static final double FIRST_MULTIPLE = 14;
    private static final double GROWTH = 3;

    /** One around the best point has at most this multiple, since it needs only to see past the nearest ripples. */
    private static final double MULTIPLE_AROUND = 8;

    /** A small box's search that has come this near to the best, as a part of its first distance, is in its funnel. */
    private static final double CAPTURED = 0.4;

    /** L-SHADE plans for this part of the remaining budget, so that others can refine its result. */
    private static final double SHADE_PART = 0.3;

    /** In evaluations for each variable: its shortest plan that beats other searches on reals, and on whole numbers. */
    private static final long SHORTEST_PLAN = 1_500;

    private static final long PLAN_ON_A_LATTICE = 300;

    private final Amounts amounts;
    private final StartRules starts;
    private final Descents descents;
    private final Populations populations;
    private final Budget budget;
    private final RandomGenerator random;
    private final int n;
    private double multiple = FIRST_MULTIPLE / GROWTH;
    private int started;
    private int ended;
    private boolean lastOneLed;
    private int shadesUnderWay;

    Restarts(Amounts amounts, Descents descents) {
        this.amounts = amounts;
        this.starts = new StartRules(amounts);
        this.descents = descents;
        this.populations = new Populations(amounts);
        this.budget = amounts.context.budget();
        this.random = amounts.random;
        this.n = amounts.all.dimension();
    }

    Attempt freshStart() {
        return descend(starts.screened(descents.view), false);
    }

    Attempt hop() {
        return descend(starts.hop(descents.view), false);
    }

    /** Most variables stay, so the parent's Hessian still holds for them. */
    Attempt itemHop() {
        return descend(starts.itemHop(descents.view), true);
    }

    private Attempt descend(Start start, boolean inherits) {
        return descents.from(start, inherits)
                .trusted(descents.usesLimits() ? Double.POSITIVE_INFINITY : someTrust(), start.goal());
    }

    /** Most short searches are judged soon, and a few may crawl along a valley. */
    private double someTrust() {
        return Numbers.logUniform(random, Attempt.LEAST_TRUST, Attempt.TRUST);
    }

    /** From a small box, as in EISM, CMA-ES falls into the nearest valley and not the widest. */
    Attempt smallBox() {
        Subspace view = ordered();
        Start start = starts.anywhere(view, 0.04, 0.5);
        double[] centre = Boxes.centre(start.box());
        return populations.cma(start, 1).trusted(someTrust()).until(own -> {
            double[] best = view.project(amounts.context.bestOrDrawn());
            return !own.leads()
                    && view.distance(view.project(own.best().x()), best) < CAPTURED * view.distance(centre, best);
        });
    }

    /** Searches the real variables anew, for the best point's discrete values. Among all they get too little room. */
    Attempt realsAlone() {
        return populations
                .cma(starts.aroundTheBest(requireNonNull(amounts.reals), 0.04, 1), Numbers.logUniform(random, 1, 4))
                .trusted(Attempt.TRUST);
    }

    /** Starts near the leader of a funnel, as the forking GA searches a cube around a good point. */
    Attempt fork() {
        Funnels.Plan plan = amounts.funnels.plan();
        double[] base = amounts.context.bestOrDrawn();
        Box box =
                plan.box().apply(plan.trials().isEmpty() ? base : plan.trials().get(0));
        return populations
                .cma(new Start(amounts.all, base, box, plan.trials(), plan.goal(), null), plan.multiple())
                .trusted(plan.gainFactor(), plan.goal());
    }

    /** The first leaves out the edges. Every second one lies around the best, as ripples may go on at a finer scale. */
    Attempt largePopulation() {
        Subspace view = ordered();
        boolean around = ended > 0 && amounts.archive.best() != null && (started % 2 == 1 || lastOneLed);
        multiple = around ? multiple : Math.max(1, Math.min(GROWTH * multiple, affordable()));
        Start start = around
                ? starts.aroundTheBest(view, 0.005, 0.1)
                : started == 0 ? starts.inTheMiddle(view, 0.8) : starts.anywhere(view, 0.3, 1);
        started++;
        double before = amounts.archive.bestCost();
        return populations
                .cma(start, around ? Numbers.clamp(affordable(), 1, MULTIPLE_AROUND) : multiple)
                .judgedAtItsEnd()
                .watched(own -> {
                    if (own.isOver()) {
                        ended++;
                        lastOneLed =
                                own.leads() && !Numbers.agree(before, own.best().cost());
                    }
                });
    }

    boolean hasEndedALargePopulation() {
        return ended > 0;
    }

    /** A population needs about 60 + 6n generations. With no budget, it may take twice what the run has spent. */
    private double affordable() {
        return (budget.isLimited() ? PART * budget.remaining() : 2.0 * budget.spent())
                / (60 + 6.0 * n)
                / Cma.usualSize(n);
    }

    /** Two values have an order whatever they stand for, so CMA-ES takes them with the amounts. */
    private Subspace ordered() {
        return amounts.with(variable -> variable.count() == 2);
    }

    Attempt shade() {
        Subspace view = amounts.with(variable -> true);
        shadesUnderWay++;
        return populations
                .shade(Start.in(view, amounts.context.bestOrDrawn(), view.cells()), shadePlan())
                .judgedAtItsEnd()
                .watched(own -> shadesUnderWay -= own.isOver() ? 1 : 0);
    }

    boolean affordsShade() {
        return shadesUnderWay > 0 || !amounts.all.isReal() || shadePlan() >= SHORTEST_PLAN * n;
    }

    /** With no budget, its plans grow with the run. */
    private long shadePlan() {
        long planned = budget.isLimited() ? (long) (SHADE_PART * budget.remaining()) : budget.spent() / 2;
        long least = amounts.all.isReal() ? 0 : Math.min(budget.remaining() / 2, PLAN_ON_A_LATTICE * n);
        return Math.min(Math.max(least, planned), Shade.usualPlan(n));
    }
}
