package org.multimodal.auto.internal.portfolio;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.amounts.AmountArms;
import org.multimodal.auto.internal.amounts.Amounts;
import org.multimodal.auto.internal.annealing.Annealer;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.linkage.Pyramid;
import org.multimodal.auto.internal.plan.Fact;
import org.multimodal.auto.internal.plan.Facts;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Strategies;
import org.multimodal.auto.internal.space.Permutation;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Strategy;

/** Gathers the facts of a run for its plan, and makes the arm of each strategy when the plan first needs it. */
public final class Portfolio implements Strategies {

    private final Context context;
    private final Function<Facts, Plan> planner;
    private final Map<Fact, BooleanSupplier> tests = new EnumMap<>(Fact.class);
    private final Map<Part, Arm> arms = new EnumMap<>(Part.class);
    private final Modelling modelling;
    private final Annealer annealer;
    private final @Nullable StepTest stepTest;
    private final int reals;
    private final int wholes;
    private final int values;
    private final int items;
    private final long budget;
    private final int known;
    private @Nullable AmountArms plain;
    private @Nullable Facts facts;
    private @Nullable Plan plan;

    /** The flag tells whether the engine may keep a rule that few of our moves keep. */
    public Portfolio(Context context, Function<Facts, Plan> planner, boolean hasRules) {
        Space<?> space = context.space();
        int[] ordered = space.free(variable -> variable.isAmount() && !variable.isReal());
        this.context = context;
        this.planner = planner;
        this.reals = space.free(Variable::isReal).length;
        this.wholes = ordered.length;
        this.values = space.free(variable -> true).length;
        this.items = space.permutations().stream().mapToInt(Permutation::used).sum();
        this.budget = context.budget().isLimited() ? context.budget().remaining() : Facts.ENDLESS;
        this.known = context.archive().samples().size();
        this.modelling = new Modelling(context);
        this.annealer = new Annealer(context, hasRules || reals == values + items || reals >= Plan.MANY);
        // Fewer are searched both as amounts and as labels, since a scan along the axes suits either.
        this.stepTest = wholes >= Plan.MANY && !hasRules ? new StepTest(context, ordered) : null;
        boolean fewValues = Pyramid.suits(space);
        boolean slopes = 2 * space.free(Amounts::hasASlope).length >= reals + wholes;
        Magnitudes magnitudes = new Magnitudes(context);
        note(Fact.RULE, () -> hasRules);
        note(Fact.FEW_VALUES, () -> fewValues);
        note(Fact.SLOPES, () -> slopes || areLabels());
        note(Fact.UNTESTED, () -> stepTest != null && !stepTest.isOver());
        note(Fact.IDLE_LABELS, annealer::seemsIdle);
        note(Fact.LIMITS, context.archive()::limitsBind);
        note(Fact.HILLS, () -> plain != null && plain.hasMetHills());
        note(Fact.SMOOTH, () -> plain != null && plain.isSmooth());
        note(Fact.WIDE_BOUNDS, magnitudes::matter);
    }

    @Override
    public void note(Fact fact, BooleanSupplier test) {
        tests.put(fact, test);
    }

    @Override
    public void add(Part part, Arm arm) {
        arms.put(part, arm);
    }

    @Override
    public Plan plan() {
        Set<Fact> flags = EnumSet.noneOf(Fact.class);
        tests.forEach((fact, test) -> {
            if (test.getAsBoolean()) {
                flags.add(fact);
            }
        });
        int amounts = areLabels() ? 0 : wholes;
        Facts now = new Facts(reals, amounts, values - reals - amounts, items, budget, known, context.workers(), flags);
        if (plan == null || !now.equals(facts)) {
            facts = now;
            plan = planner.apply(now);
        }
        return plan;
    }

    private boolean areLabels() {
        return stepTest != null && !stepTest.hasFoundAmounts();
    }

    @Override
    public Arm arm(Part part) {
        return arms.computeIfAbsent(part, this::make);
    }

    private Arm make(Part part) {
        BooleanSupplier hasABest = () -> context.archive().best() != null;
        return switch (part) {
            case SAMPLE -> modelling.sample(this::plan);
            case GAUSSIAN_PROCESS -> modelling.arm(() -> plain != null && plain.isSolving());
            case STEP_TEST ->
                stepTest == null
                        ? Arm.NONE
                        : Arm.single(() -> hasABest.getAsBoolean() && !stepTest.isOver(), () -> stepTest);
            case ANNEALING -> Arm.of(() -> hasABest.getAsBoolean() && annealer.hasMoves(), running -> annealer.batch());
            case PYRAMID -> pyramid(hasABest);
            case OPTIMUM_TESTS -> optimumTests();
            case MAGNITUDES -> magnitudes();
            default -> amountArm(part);
        };
    }

    private Arm pyramid(BooleanSupplier hasABest) {
        Pyramid pyramid = new Pyramid(context);
        return Pyramid.suits(context.space()) ? Arm.of(hasABest, running -> pyramid.ascent()) : Arm.NONE;
    }

    private Arm optimumTests() {
        Optima optima = context.optima();
        Supplier<Arm> doubts = () -> plain == null ? Arm.NONE : plain.arm(Part.OPTIMUM_TESTS);
        return Arm.of(() -> optima.isTesting() || doubts.get().isReady().getAsBoolean(), running -> {
            Strategy test = optima.nextTest();
            return test != null ? test : doubts.get().start().apply(running);
        });
    }

    private Arm magnitudes() {
        if (reals == 0) {
            return Arm.NONE;
        }
        Plan inner = plan().without(Set.of(Part.TRUST_REGION, Part.GAUSSIAN_PROCESS, Part.BOWL_TEST));
        AmountArms scaled = new AmountArms(amounts(Magnitudes::floor), inner);
        return Arm.following(context.budget(), () -> inner, scaled::arm);
    }

    private Arm amountArm(Part part) {
        if (plain == null && reals + wholes > 0) {
            plain = new AmountArms(amounts(variable -> 0), plan());
        }
        return plain == null ? Arm.NONE : plain.arm(part);
    }

    /** Labels count as amounts only for a strategy that is run alone, and has nothing else to move. */
    private Amounts amounts(ToDoubleFunction<Variable> floor) {
        return new Amounts(context, areLabels() && reals > 0 ? Variable::isReal : Variable::isAmount, floor);
    }

    /** Returns the point that a model believes best in spite of noise, or null if none is at work. */
    public double @Nullable [] favourite() {
        return modelling.favourite();
    }
}
