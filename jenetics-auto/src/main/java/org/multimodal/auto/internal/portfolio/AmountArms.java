package org.multimodal.auto.internal.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Part;
import org.multimodal.auto.internal.strategy.Strategy;

/**
 * The arms that search the amounts in one kind of coordinates. They open with what is quickest on an easy problem, so
 * that a small budget is not split: a descent, a scan of the axes, and one population beside the work at the best point.
 */
final class AmountArms {
    /** How long the first descent and the first population may have the lead, in evaluations for each variable. */
    private static final double FIRST_DESCENT_UNTIL = 100;

    private static final double FIRST_POPULATION_UNTIL = 600;

    /** The usual shares, which the ablation in the benchmarks bears out. With L-SHADE's they sum to about 1. */
    private static final double POPULATIONS = 0.36;

    private static final double DESCENTS = 0.25;
    private static final double SMALL_BOXES = 0.18;
    private static final double FORKS = 0.15;
    private static final double AXES = 0.06;

    /** Only descents use the value of each term, so they get more where limits bind. */
    private static final double DESCENTS_UNDER_LIMITS = 1;

    /** On a few whole numbers, differential evolution is the best search. */
    private static final double SHADE_ON_A_LATTICE = 1.5;

    private static final int FEW_WHOLE_NUMBERS = 24;

    /** The factor on the shares of the arms that wait for the opening, and only fill the workers meanwhile. */
    private static final double WAITING = 0.05;

    /** With more variables the opening may take the whole budget, so jumps of single variables compete with it. */
    private static final int MANY_VARIABLES = 40;

    private static final double JUMPS_IN_THE_OPENING = 0.12;

    private final Amounts amounts;
    private final Context context;
    private final Set<Part> parts;
    private final @Nullable Descents descents;
    private final @Nullable Opening opening;
    private final Axes axes;
    private final Populations populations;
    private final Forks forks;
    private final boolean opens;
    private long begunAt = -1;

    AmountArms(Amounts amounts, Set<Part> parts) {
        this.amounts = amounts;
        this.context = amounts.context;
        this.parts = parts;
        Opening first =
                amounts.smooth != null && parts.contains(Part.TRUST_REGION) && Opening.suits(context, amounts.smooth)
                        ? new Opening(context, amounts.smooth)
                        : null;
        this.opening = first;
        Descents own = amounts.smooth == null || !parts.contains(Part.DESCENTS)
                ? null
                : new Descents(amounts, amounts.smooth, first);
        this.descents = own;
        this.axes = new Axes(amounts);
        this.populations = new Populations(amounts);
        this.forks = new Forks(amounts, () -> own == null ? null : own.hessianAtTheBest());
        this.opens = amounts.smooth != null && 2 * amounts.smooth.dimension() >= amounts.all.dimension();
    }

    List<Arm> arms() {
        int n = amounts.all.dimension();
        double whole = 1 - (amounts.reals == null ? 0.0 : amounts.reals.dimension()) / n;
        double lattice = n <= FEW_WHOLE_NUMBERS ? 3 * whole : 0;
        return List.of(
                arm(
                        Part.TRUST_REGION,
                        () -> modelsTheBest() ? 1 : 0,
                        running -> requireNonNull(opening).start(running)),
                arm(
                        Part.DESCENTS,
                        this::descentsShare,
                        running -> running > 0 && lead() == Part.DESCENTS
                                ? null
                                : requireNonNull(descents).start()),
                arm(
                        Part.AXES,
                        () -> AXES * axes.credit(),
                        running -> axes.start(n <= MANY_VARIABLES || lead() == null || lead() == Part.AXES)),
                arm(
                        Part.POPULATIONS,
                        () -> POPULATIONS,
                        running -> running > 0 && lead() != null ? null : populations.large()),
                arm(Part.SMALL_BOXES, () -> SMALL_BOXES, running -> populations.small()),
                arm(Part.FORKS, () -> forks.isReady() ? FORKS : 0, running -> forks.start()),
                arm(
                        Part.L_SHADE,
                        () -> Math.max(
                                lattice,
                                populations.shadeShare() * (context.archive().limitsBind() ? 2 : 1)),
                        running -> running > 0 && lattice == 0 ? null : populations.shade()));
    }

    private Arm arm(Part part, DoubleSupplier usual, IntFunction<@Nullable Strategy> start) {
        return new Arm(part, () -> weight(part, usual.getAsDouble()), start);
    }

    private boolean modelsTheBest() {
        return opening != null && opening.isActive();
    }

    private double descentsShare() {
        return descents == null || !context.archive().isNumeric()
                ? 0
                : descents.usesLimits() ? 1.5 : DESCENTS;
    }

    private double weight(Part part, double usual) {
        Part lead = usual == 0 ? null : lead();
        if (lead == null) {
            return usual;
        }
        if (part == Part.TRUST_REGION) {
            return 1;
        }
        if (lead == Part.POPULATIONS ? part == lead || part == atTheBest() : part == lead) {
            return lead == Part.POPULATIONS ? 0.5 : 1;
        }
        if (part == Part.AXES && amounts.all.dimension() > MANY_VARIABLES) {
            return JUMPS_IN_THE_OPENING;
        }
        if (context.workers() > 1
                && (part == Part.POPULATIONS ? populations.isOpening() : part == Part.AXES && axes.isUrgent())) {
            return part == Part.AXES ? 0.3 : 0.3;
        }
        return context.workers() > 1 || (part == Part.L_SHADE && !amounts.all.isReal()) ? WAITING * usual : 0;
    }

    /** Returns the part that has the lead in the opening, or null after that. */
    private @Nullable Part lead() {
        begunAt = begunAt < 0 ? context.budget().spent() : begunAt;
        double effort = (double) (context.budget().spent() - begunAt)
                / amounts.all.dimension()
                / Math.max(1, context.workers() / amounts.width());
        if (!opens) {
            return null;
        }
        if (opening != null && opening.isCoarse()) {
            return Part.TRUST_REGION;
        }
        if (!modelsTheBest()
                && descentsShare() > 0
                && effort < FIRST_DESCENT_UNTIL
                && requireNonNull(descents).isOpening()) {
            return Part.DESCENTS;
        }
        if (parts.contains(Part.AXES) && axes.isUrgent()) {
            return Part.AXES;
        }
        return parts.contains(Part.POPULATIONS) && populations.isOpening() && effort < FIRST_POPULATION_UNTIL
                ? Part.POPULATIONS
                : null;
    }

    /** Returns the part that has work at the best point, or null. */
    private @Nullable Part atTheBest() {
        if (modelsTheBest()) {
            return null;
        }
        if (descentsShare() > 0
                && (requireNonNull(descents).usesLimits() || (descents.isAtTheBest() && !axes.areGaining()))) {
            return Part.DESCENTS;
        }
        return parts.contains(Part.FORKS) && forks.isAtTheBest() ? Part.FORKS : axes.areGaining() ? Part.AXES : null;
    }
}
