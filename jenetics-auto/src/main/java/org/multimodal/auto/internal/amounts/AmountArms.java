package org.multimodal.auto.internal.amounts;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.strategy.Strategy;

/** The arms that search the amounts in one kind of coordinates. */
public final class AmountArms {
    private final Amounts amounts;
    private final Archive archive;
    private final Opening opening;
    private final Descents descents;
    private final Refinement refinement;
    private final Restarts restarts;
    private final Rays rays;
    private final Map<Part, Arm> arms = new EnumMap<>(Part.class);
    private final Scan scan;
    private final SmoothnessTest smoothness;

    public AmountArms(Amounts amounts, Plan plan) {
        this.amounts = amounts;
        this.archive = amounts.archive;
        this.opening = new Opening(
                amounts,
                plan.runs(Part.SURVEY),
                plan.runs(Part.TRUST_REGION),
                plan.length(Part.SAMPLE) > 0 && plan.runs(Part.GAUSSIAN_PROCESS));
        this.descents = new Descents(amounts, opening);
        this.refinement = new Refinement(amounts, descents);
        this.restarts = new Restarts(amounts, descents);
        this.smoothness = new SmoothnessTest(amounts.context, descents.view);
        this.scan = new Scan(amounts);
        this.rays = new Rays(amounts);
    }

    public Arm arm(Part part) {
        return arms.computeIfAbsent(part, this::make);
    }

    private Arm make(Part part) {
        return switch (part) {
            case SURVEY -> Arm.single(opening::isSurveying, opening::survey);
            case TRUST_REGION ->
                Arm.of(opening::isModelling, running -> opening.model()).opening(opening::isCoarse);
            case DESCENT ->
                Arm.of(this::needsADescent, running -> descents.atTheBest()).opening(descents::isOpening);
            case SMOOTHNESS_TEST -> Arm.single(() -> !smoothness.isOver() && descents.canRun(), () -> smoothness);
            case AXIS_SCAN -> Arm.single(scan::isReady, scan::start).opening(scan::isUrgent);
            case BOWL_TEST -> Arm.single(this::areRaysDue, rays::start);
            case REFINEMENT -> Arm.of(this::needsRefining, running -> refinement.start());
            case OPTIMUM_TESTS -> Arm.of(refinement::hasDoubts, running -> refinement.confirm());
            case EVOLUTION_STRATEGY ->
                Arm.single(() -> true, new EvolutionStrategy(amounts.context, amounts.all)::generation);
            default -> restarting(part);
        };
    }

    private Arm restarting(Part part) {
        return switch (part) {
            case FRESH_STARTS -> Arm.of(descents::canRun, running -> restarts.freshStart());
            case HOPS -> Arm.of(this::canHop, running -> restarts.hop());
            case ITEM_HOPS -> Arm.of(this::canHop, running -> restarts.itemHop());
            case POPULATIONS ->
                Arm.of(() -> true, this::largePopulation).opening(() -> !restarts.hasEndedALargePopulation());
            case SMALL_BOXES -> Arm.of(() -> true, running -> restarts.smallBox());
            case REALS_ALONE ->
                Arm.of(() -> amounts.reals != null && archive.best() != null, running -> restarts.realsAlone());
            case FORKS -> Arm.of(() -> !amounts.funnels.isEmpty(), running -> restarts.fork());
            case L_SHADE -> Arm.of(restarts::affordsShade, this::shade);
            default -> Arm.NONE;
        };
    }

    /** The second one is sized by how the first has ended. */
    private @Nullable Strategy largePopulation(int running) {
        return running > 0 && !restarts.hasEndedALargePopulation() ? null : restarts.largePopulation();
    }

    /** On reals it plans for a large part of the budget, which two could not both have. */
    private @Nullable Strategy shade(int running) {
        return running > 0 && amounts.all.isReal() ? null : restarts.shade();
    }

    private boolean areRaysDue() {
        return rays.areDue() && descents.canRun() && !isOpening();
    }

    private boolean needsRefining() {
        return !isOpening() && refinement.isReady();
    }

    private boolean canHop() {
        return descents.canRun() && Double.isFinite(archive.bestCost());
    }

    public boolean isSmooth() {
        return smoothness.hasFoundItSmooth();
    }

    private boolean isOpening() {
        return opening.isUnderWay();
    }

    private boolean needsADescent() {
        return descents.canRun() && !isOpening() && descents.isDue();
    }

    /** Tells whether the first descent is under way on independent variables, which it will soon have solved. */
    public boolean isSolving() {
        return opening.hasFoundIndependence() && needsADescent() && descents.isOpening();
    }

    /** Where kinks stop the descents, hops do not pay in any landscape. */
    public boolean hasMetHills() {
        return rays.haveMetHills() && descents.canRun() && !descents.meetKinks();
    }
}
