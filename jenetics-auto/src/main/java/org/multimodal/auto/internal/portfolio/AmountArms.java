package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * The arms that search the amounts in one kind of coordinates. At first one part after another has the lead, quickest
 * on an easy problem first, so that a small budget is not split. After that, all have their usual shares.
 */
final class AmountArms {

    /** How long the first descent and the first population may have the lead, in evaluations for each variable. */
    private static final double FIRST_DESCENT_UNTIL = 100;

    private static final double FIRST_POPULATION_UNTIL = 2_500;

    /** The usual share of a part where the landscape is one bowl, and elsewhere. */
    private record Share(double inABowl, double elsewhere) {}

    /** The first numbers come from BBOB, and the second from the natural problems. Those would do with less
     * CMA-ES, but it costs them nothing, and it is what works on kinks and steps.  */
    private static final Share POPULATIONS = new Share(0.36, 0.13);

    private static final Share SMALL_BOXES = new Share(0.18, 0.13);
    private static final Share FORKS = new Share(0.3, 0.13);
    private static final Share FRESH_STARTS = new Share(0.1, 0.12);
    private static final Share HOPS = new Share(0.08, 0.12);
    private static final Share ITEM_HOPS = new Share(0.1, 0.7);
    private static final double AXES = 0.06;

    /** The share for refining the best point, and that when the end of the budget is near. */
    private static final double REFINING = 0.5;

    private static final double POLISHING = 3;

    /** A factor for descents, which alone use the value of each term, and for L-SHADE, which needs no smooth costs. */
    private static final double UNDER_LIMITS = 2;

    /** The share for the real variables alone, where nearly all amounts are whole numbers. */
    private static final double REALS_ALONE = 0.6;

    /** On a few whole numbers, differential evolution is the best search. */
    private static final double SHADE_ON_A_LATTICE = 3;

    /** Large populations have no lead there, and get this part of that share. */
    private static final double POPULATIONS_ON_A_LATTICE = 0.5;

    private static final int FEW_WHOLE_NUMBERS = 24;

    /**
     * While another part has the lead: the factor for those that only fill workers, and the share of those that lead
     * next.
     */
    private static final double WAITING = 0.05;

    private static final double NEXT = 0.3;

    /** With more variables the opening may take the whole budget, so jumps of single variables compete with it. */
    private static final int MANY_VARIABLES = 40;

    private static final double JUMPS_IN_THE_OPENING = 0.12;

    private static final Set<Part> DESCENDING = EnumSet.of(Part.DESCENTS, Part.FRESH_STARTS, Part.HOPS, Part.ITEM_HOPS);

    private final Amounts amounts;
    private final Context context;
    private final Set<Part> parts;
    private final int n;
    private final @Nullable Opening opening;
    private final @Nullable Descents descents;
    private final Rays rays;
    private final Axes axes;
    private final Populations populations;
    private final Forks forks;
    private long begunAt = -1;

    /** If a Gaussian process runs too, the points of that take the place of the opening's own. */
    AmountArms(Amounts amounts, Set<Part> parts, boolean modelled) {
        this.amounts = amounts;
        this.context = amounts.context;
        this.parts = parts;
        this.n = amounts.all.dimension();
        Subspace smooth = amounts.smooth;
        Opening first =
                smooth == null ? null : new Opening(amounts, smooth, parts.contains(Part.TRUST_REGION), modelled);
        Descents own = smooth == null || !parts.contains(Part.DESCENTS)
                ? null
                : new Descents(amounts, smooth, requireNonNull(first));
        this.opening = first;
        this.descents = own;
        this.rays = new Rays(amounts);
        this.axes = new Axes(amounts);
        this.populations = new Populations(amounts);
        this.forks = new Forks(amounts, () -> own == null ? null : own.hessianAtTheBest());
    }

    List<Arm> arms() {
        List<Arm> arms = new ArrayList<>();
        arms.add(arm(
                Part.OPENING,
                () -> isOpening() ? 1 : 0,
                running -> requireNonNull(opening).start(running)));
        if (descents != null) {
            arms.addAll(descending(descents));
        }
        arms.add(arm(
                Part.AXES,
                () -> AXES * axes.credit(),
                running -> axes.start(n <= MANY_VARIABLES || lead() == null || lead() == Part.AXES)));
        arms.addAll(sampling());
        arms.addAll(forking());
        return arms;
    }

    private List<Arm> sampling() {
        double whole = 1 - (amounts.reals == null ? 0.0 : amounts.reals.dimension()) / n;
        double lattice = n <= FEW_WHOLE_NUMBERS ? SHADE_ON_A_LATTICE * whole : 0;
        return List.of(
                arm(
                        Part.POPULATIONS,
                        () -> Math.max(usual(POPULATIONS), isMostlyWhole() ? POPULATIONS_ON_A_LATTICE * lattice : 0),
                        running -> running > 0 && lead() != null ? null : populations.large()),
                arm(
                        Part.SMALL_BOXES,
                        () -> whole < 1 && axes.isReady() ? REALS_ALONE * whole : 0,
                        running -> populations.reals()),
                arm(Part.SMALL_BOXES, () -> usual(SMALL_BOXES), running -> populations.small()),
                arm(
                        Part.L_SHADE,
                        () -> Math.max(
                                lattice,
                                populations.shadeShare() * (context.archive().limitsBind() ? UNDER_LIMITS : 1)),
                        running -> running > 0 && lattice == 0 ? null : populations.shade()));
    }

    private List<Arm> forking() {
        return List.of(
                arm(
                        Part.FORKS,
                        () -> amounts.isPolishing() && forks.isAtTheBest()
                                ? POLISHING
                                : forks.isReady() ? usual(FORKS) : 0,
                        running -> forks.start()),
                arm(
                        Part.PLATEAUS,
                        () -> forks.hasDoubts() ? REFINING : 0,
                        running -> running > 0 || !forks.hasDoubts() ? null : forks.confirm()));
    }

    private List<Arm> descending(Descents own) {
        Hops hops = new Hops(amounts, own);
        return List.of(
                arm(
                        Part.DESCENTS,
                        () -> !needsADescent() ? 0 : amounts.isPolishing() ? POLISHING : REFINING,
                        running -> own.start()),
                arm(Part.FRESH_STARTS, () -> descentFactor() * usual(FRESH_STARTS), running -> hops.fresh()),
                arm(Part.HOPS, () -> hopFactor() * usual(HOPS), running -> hops.step()),
                arm(Part.ITEM_HOPS, () -> hopFactor() * usual(ITEM_HOPS), running -> hops.item()),
                arm(Part.RAYS, () -> areRaysDue() ? 1 : 0, running -> running > 0 ? null : rays.start()));
    }

    private Arm arm(Part part, DoubleSupplier usual, IntFunction<@Nullable Strategy> start) {
        return new Arm(part, () -> weight(part, usual.getAsDouble()), start);
    }

    /** Where no descent can run, or kinks stop them, the populations keep their shares in any landscape. */
    private double usual(Share share) {
        double bowl = descentFactor() == 0
                ? 1
                : Math.max(rays.bowl(), requireNonNull(descents).kinks());
        return share.elsewhere() + bowl * (share.inABowl() - share.elsewhere());
    }

    private boolean areRaysDue() {
        return rays.areDue() && descentFactor() > 0;
    }

    private boolean isOpening() {
        return opening != null && opening.isActive();
    }

    /** Tells whether the first descent is under way on independent variables, which it will soon have solved. */
    boolean isSolving() {
        return opening != null && opening.hasFoundIndependence() && lead() == Part.DESCENTS;
    }

    private boolean usesLimits() {
        return descents != null && descents.usesLimits();
    }

    private boolean needsADescent() {
        return descentFactor() > 0 && !isOpening() && requireNonNull(descents).isAtTheBest();
    }

    /** Differences over tiny steps need an exact number. */
    private double descentFactor() {
        Archive archive = context.archive();
        return descents == null || !archive.isNumeric() || archive.isNoisy() || (archive.best() == null && isOpening())
                ? 0
                : usesLimits() ? UNDER_LIMITS : 1;
    }

    private double hopFactor() {
        return Double.isFinite(context.archive().bestCost()) ? descentFactor() : 0;
    }

    private double weight(Part part, double usual) {
        Part lead = usual == 0 ? null : lead();
        if (lead == null
                || (DESCENDING.contains(part) && usesLimits() && (lead == Part.HOPS || lead == Part.POPULATIONS))) {
            return usual;
        }
        if (part == Part.OPENING) {
            return 1;
        }
        if (lead == Part.POPULATIONS && (part == lead || part == atTheBest())) {
            return 0.5;
        }
        return part == lead ? 1 : whileWaiting(part, usual);
    }

    private double whileWaiting(Part part, double usual) {
        if (part == Part.AXES && n > MANY_VARIABLES) {
            return isTheFirstStepDue() ? 0 : JUMPS_IN_THE_OPENING;
        }
        if (context.workers() == 1 || (n > MANY_VARIABLES + context.workers() && isTheFirstStepDue())) {
            return part == Part.L_SHADE && !amounts.all.isReal() ? WAITING * usual : 0;
        }
        boolean isNext = part == Part.POPULATIONS ? populations.isOpening() : part == Part.AXES && axes.isUrgent();
        return isNext ? NEXT : WAITING * usual;
    }

    /** A gradient gains nothing until it is whole, so jumps that gain at once would starve the first. */
    private boolean isTheFirstStepDue() {
        long spent = context.budget().spent() - begunAt;
        return spent < 1.1 * n && context.budget().remaining() > 1.1 * n - spent;
    }

    /**
     * Returns the part that has the lead, or null if none has. None ever has if most amounts have too few values for a
     * slope.
     */
    private @Nullable Part lead() {
        begunAt = begunAt < 0 ? context.budget().spent() : begunAt;
        if (opening == null || 2 * requireNonNull(amounts.smooth).dimension() < n) {
            return null;
        }
        if (opening.isCoarse()) {
            return Part.OPENING;
        }
        double effort =
                (double) (context.budget().spent() - begunAt) / n / Math.max(1, context.workers() / amounts.width());
        if (effort < FIRST_DESCENT_UNTIL
                && needsADescent()
                && requireNonNull(descents).isOpening()) {
            return Part.DESCENTS;
        }
        return leadAfterTheDescents(effort);
    }

    private @Nullable Part leadAfterTheDescents(double effort) {
        if (parts.contains(Part.AXES) && axes.isUrgent()) {
            return Part.AXES;
        }
        if (effort < FIRST_DESCENT_UNTIL && usesLimits()) {
            return Part.HOPS;
        }
        if (parts.contains(Part.RAYS) && areRaysDue() && !isOpening()) {
            return Part.RAYS;
        }
        return effort < FIRST_POPULATION_UNTIL && mayAPopulationLead() ? Part.POPULATIONS : null;
    }

    /**
     * Among mostly whole numbers, rounding keeps a population from converging, so it would hold the lead for too long.
     */
    private boolean mayAPopulationLead() {
        return parts.contains(Part.POPULATIONS) && rays.bowl() > 0 && populations.isOpening() && !isMostlyWhole();
    }

    /** Tells whether there are real variables, but no more than other amounts. */
    private boolean isMostlyWhole() {
        return amounts.reals != null && 2 * amounts.reals.dimension() <= n;
    }

    /** Returns the part that has work at the best point, or null. */
    private @Nullable Part atTheBest() {
        if (isOpening()) {
            return null;
        }
        if (needsADescent() && !axes.areGaining()) {
            return Part.DESCENTS;
        }
        return parts.contains(Part.FORKS) && forks.isAtTheBest() ? Part.FORKS : axes.areGaining() ? Part.AXES : null;
    }
}
