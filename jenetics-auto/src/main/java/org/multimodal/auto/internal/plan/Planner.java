package org.multimodal.auto.internal.plan;

import static org.multimodal.auto.internal.plan.Fact.CLOSING;
import static org.multimodal.auto.internal.plan.Fact.FADING_NOISE;
import static org.multimodal.auto.internal.plan.Fact.FEW_VALUES;
import static org.multimodal.auto.internal.plan.Fact.HILLS;
import static org.multimodal.auto.internal.plan.Fact.IDLE_LABELS;
import static org.multimodal.auto.internal.plan.Fact.IN_THE_NOISE;
import static org.multimodal.auto.internal.plan.Fact.LIMITS;
import static org.multimodal.auto.internal.plan.Fact.NOISY;
import static org.multimodal.auto.internal.plan.Fact.OBJECTIVES;
import static org.multimodal.auto.internal.plan.Fact.RESIDUALS;
import static org.multimodal.auto.internal.plan.Fact.RULE;
import static org.multimodal.auto.internal.plan.Fact.SLOPES;
import static org.multimodal.auto.internal.plan.Fact.SMOOTH;
import static org.multimodal.auto.internal.plan.Fact.UNTESTED;
import static org.multimodal.auto.internal.plan.Fact.WIDE_BOUNDS;
import static org.multimodal.auto.internal.plan.Facts.ENDLESS;
import static org.multimodal.auto.internal.plan.Part.ANNEALING;
import static org.multimodal.auto.internal.plan.Part.AXIS_SCAN;
import static org.multimodal.auto.internal.plan.Part.BOWL_TEST;
import static org.multimodal.auto.internal.plan.Part.BREEDING;
import static org.multimodal.auto.internal.plan.Part.DESCENT;
import static org.multimodal.auto.internal.plan.Part.EVOLUTION_STRATEGY;
import static org.multimodal.auto.internal.plan.Part.FIT_RESTARTS;
import static org.multimodal.auto.internal.plan.Part.FORKS;
import static org.multimodal.auto.internal.plan.Part.FRESH_STARTS;
import static org.multimodal.auto.internal.plan.Part.GAUSSIAN_PROCESS;
import static org.multimodal.auto.internal.plan.Part.GAUSS_NEWTON;
import static org.multimodal.auto.internal.plan.Part.HOPS;
import static org.multimodal.auto.internal.plan.Part.ITEM_HOPS;
import static org.multimodal.auto.internal.plan.Part.L_SHADE;
import static org.multimodal.auto.internal.plan.Part.MAGNITUDES;
import static org.multimodal.auto.internal.plan.Part.NOISY_STARTS;
import static org.multimodal.auto.internal.plan.Part.NOISY_WINNER;
import static org.multimodal.auto.internal.plan.Part.OPTIMUM_TESTS;
import static org.multimodal.auto.internal.plan.Part.POPULATIONS;
import static org.multimodal.auto.internal.plan.Part.PYRAMID;
import static org.multimodal.auto.internal.plan.Part.REALS_ALONE;
import static org.multimodal.auto.internal.plan.Part.REFINEMENT;
import static org.multimodal.auto.internal.plan.Part.REPEATS;
import static org.multimodal.auto.internal.plan.Part.SAMPLE;
import static org.multimodal.auto.internal.plan.Part.SMALL_BOXES;
import static org.multimodal.auto.internal.plan.Part.SMOOTHNESS_TEST;
import static org.multimodal.auto.internal.plan.Part.STANDARD_ERRORS;
import static org.multimodal.auto.internal.plan.Part.STEP_TEST;
import static org.multimodal.auto.internal.plan.Part.SURVEY;
import static org.multimodal.auto.internal.plan.Part.TRUST_REGION;
import static org.multimodal.auto.internal.plan.Part.VARIATIONS;
import static org.multimodal.auto.internal.plan.Part.WEIGHTED_SUMS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The table behind {@link Plan#of}. Each line has a condition, a strategy, and its share or the evaluations within
 * which it leads. The shares are for a start: gains move them. Those for few amounts come from BBOB in a bowl, and from
 * the natural problems among hills.
 */
final class Planner {
    /** Beyond so many amounts even a population takes too much memory, and annealing does all. */
    private static final int MOST_AMOUNTS = 10_000;

    /** The trust region's model has n^2 / 2 terms, and L-SHADE was best on whole numbers only up to this. */
    private static final int SMALL = 24;

    /** In evaluations for each amount: within so many, a descent solves a smooth problem or never will. */
    private static final long QUICK = 100;

    /** The factor on the side that suits the noise less: the plain strategies, or those for noise if that fades. */
    private static final double UNSUITED = 0.12;

    private final Facts facts;

    /** The amounts that our own moves may search. */
    private final int n;

    private final List<Stage> opening = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Stage> ending = new ArrayList<>();

    /** The rows that go on during the stages that are added now. */
    private final List<Row> always = new ArrayList<>();

    /** The factor on the shares that are added now. */
    private double weight = 1;

    Planner(Facts facts) {
        this.facts = facts;
        this.n = facts.has(RULE) || facts.has(UNTESTED) || facts.amounts() > MOST_AMOUNTS ? 0 : facts.amounts();
    }

    Plan plan() {
        lead(facts.has(NOISY), REPEATS, ENDLESS);
        lead(facts.has(RESIDUALS), STANDARD_ERRORS, ENDLESS);
        if (facts.has(OBJECTIVES)) {
            front();
        } else if (!facts.has(CLOSING)) {
            noise();
            fit();
            oneObjective();
        }
        return new Plan(List.copyOf(opening), List.copyOf(rows), List.copyOf(ending));
    }

    /** A sum is a whole search, which on amounts takes long to pay. On bits and orders annealing gets far at once. */
    private void front() {
        boolean walks = facts.amounts() == 0 && facts.variables() > Plan.FEW;
        long sample = (long) Math.min(30, 2 + Math.min(2.0 * facts.variables(), 0.15 * facts.budget()));
        lead(true, SAMPLE, sample - facts.known());
        row(true, BREEDING, facts.has(RULE) ? 0.5 : 0.02);
        always.addAll(rows);
        lead(!walks, VARIATIONS, 40L * facts.variables());
        row(true, VARIATIONS, 1);
        row(true, WEIGHTED_SUMS, walks ? 1 : 0.5);
    }

    /** Without a budget there are no last draws for the estimate, so it takes more along the way. */
    private void noise() {
        if (facts.has(IN_THE_NOISE)) {
            row(true, REPEATS, facts.isEndless() ? 0.03 : 0.01);
            weight = facts.has(FADING_NOISE) ? UNSUITED : 1;
            row(true, NOISY_STARTS, 1);
            row(true, NOISY_WINNER, 0.4);
            weight = facts.has(FADING_NOISE) ? 1 : UNSUITED;
        }
    }

    /** The strategies on the sum of squares go on for kinks, large residuals and discrete variables. */
    private void fit() {
        if (facts.has(RESIDUALS)) {
            lead(facts.discretePart() == 0, GAUSS_NEWTON, 2 * QUICK * n, new Row(FIT_RESTARTS, 1));
            lead(facts.discretePart() == 0, FIT_RESTARTS, 2 * QUICK * n);
            row(true, GAUSS_NEWTON, 1);
            row(true, FIT_RESTARTS, 1);
            weight *= 0.25;
        }
    }

    private void oneObjective() {
        // Where a fit or the noise has taken most of the evaluations, nothing else may lead.
        boolean leads = !facts.has(RESIDUALS) && (!facts.has(IN_THE_NOISE) || facts.has(FADING_NOISE));
        lead(true, SAMPLE, sampleSize());
        lead(facts.has(UNTESTED), STEP_TEST, ENDLESS);
        // A Gaussian process is worth most in the first tens of evaluations.
        row(isModelled(), GAUSSIAN_PROCESS, 1.7 / (1 + (facts.isEndless() ? QUICK : facts.budget()) / 60.0));
        walks();
        row(n > 0, OPTIMUM_TESTS, 0.3);
        weight *= Math.sqrt((double) n / Math.max(1, facts.variables()));
        if (n >= Plan.MANY) {
            manyAmounts(leads);
        } else if (n > 0) {
            always.addAll(rows);
            restarts();
            openFewAmounts(leads && facts.has(SLOPES));
            polish(leads && !facts.isEndless());
        }
    }

    /** A Gaussian process needs distances, and learns too little of more than 30 variables. */
    private boolean isModelled() {
        return !facts.has(RULE)
                && facts.items() == 0
                && facts.variables() <= 30
                && (facts.budget() < Plan.COSTLY || facts.isEndless());
    }

    /** A survey serves as the sample if most variables are real, and it takes less than a fifth of the budget. */
    private long sampleSize() {
        long size;
        if (isModelled()) {
            boolean surveys = facts.discretePart() <= 0.2 && facts.budget() > 11L * facts.variables();
            size = surveys ? 0 : 4L + facts.variables() / 2 - facts.known();
        } else {
            size = n == 0 || facts.discretePart() > 0.5 ? Math.max(1, Math.min(10, facts.budget() / 10)) : 0;
        }
        return size > 0 ? Math.max(facts.workers(), size) : 0;
    }

    /** The strategies that move any variable. Even one label gets a tenth, since an option may be far better. */
    private void walks() {
        double discrete = n == 0 ? 1 : facts.discretePart();
        boolean isMain = n == 0 || n >= Plan.MANY;
        double besideAmounts = facts.has(IDLE_LABELS) ? 0.002 : Math.max(0.1, 0.25 * discrete);
        row(isMain || discrete > 0, ANNEALING, isMain ? 1 : besideAmounts);
        // Under a rule, the engine's factory and alterers may be the only way to most points.
        row(discrete > 0, BREEDING, facts.has(RULE) ? 2 : 0.015 * discrete);
        row(facts.has(RULE), SAMPLE, 0.2);
        row(affordsAPyramid(), PYRAMID, (isMain ? 2 : 1) * discrete * discrete);
    }

    /** It has to learn how each pair of variables is linked, and below this budget it never catches up. */
    private boolean affordsAPyramid() {
        double values = facts.wholes() + facts.labels();
        return facts.has(FEW_VALUES) && !facts.has(RULE) && facts.budget() >= 1.75 * values * values;
    }

    /** Nothing runs beside these stages. On a smooth fitness the first picks the basin, and a descent goes down it. */
    private void manyAmounts(boolean leads) {
        boolean smooth = facts.has(SMOOTH) && facts.budget() > 5L * n;
        lead(leads, EVOLUTION_STRATEGY, QUICK);
        lead(leads, SMOOTHNESS_TEST, ENDLESS);
        lead(leads && smooth, EVOLUTION_STRATEGY, Math.min(facts.budget() / 10, 20L * n));
        lead(leads && smooth, DESCENT, ENDLESS);
        row(true, EVOLUTION_STRATEGY, 1);
        // Only descents use the value of each limit.
        row(smooth || facts.has(LIMITS), DESCENT, 1);
        row(facts.has(WIDE_BOUNDS), MAGNITUDES, 1);
    }

    private void restarts() {
        boolean hills = facts.has(HILLS);
        // Descents use the value of each limit, and L-SHADE needs no smooth costs.
        double limits = facts.has(LIMITS) ? 2 : 1;
        double lattice = n <= SMALL ? 3 * facts.wholePart() : 0;
        row(true, SURVEY, 1);
        row(usesATrustRegion(), TRUST_REGION, 1);
        row(true, DESCENT, 0.5);
        row(true, BOWL_TEST, 1);
        row(true, AXIS_SCAN, 0.06);
        row(true, FRESH_STARTS, limits * 0.1);
        row(true, HOPS, limits * 0.1);
        row(true, ITEM_HOPS, limits * (hills ? 0.7 : 0.1));
        row(true, POPULATIONS, Math.max(hills ? 0.13 : 0.36, facts.isMostlyWhole() ? lattice / 2 : 0));
        row(true, SMALL_BOXES, hills ? 0.13 : 0.18);
        row(true, REFINEMENT, hills ? 0.13 : 0.3);
        row(true, FORKS, hills ? 0.1 : 0.25);
        row(facts.reals() > 0, REALS_ALONE, 0.6 * facts.wholePart());
        row(true, L_SHADE, Math.max(lattice, limits * shadeOnReals()));
        row(facts.has(WIDE_BOUNDS), MAGNITUDES, 1);
    }

    /** With one worker and a large budget, exact gradients soon make up for their cost. */
    private boolean usesATrustRegion() {
        return n <= SMALL && (isModelled() || facts.workers() > 1 || facts.isEndless());
    }

    /** It needs thousands of evaluations for each variable. */
    private double shadeOnReals() {
        return facts.isEndless() ? 0.33 : facts.budget() >= 8_000L * n ? 1 : 0;
    }

    /** What is quickest on an easy problem comes first. */
    private void openFewAmounts(boolean leads) {
        if (!leads) {
            return;
        }
        goesOn(MAGNITUDES, 1);
        goesOn(L_SHADE, facts.wholes() > 0 ? 0.05 : 0);
        // One search uses about so many workers, so with more its stage takes more evaluations.
        long quick = QUICK * n * Math.max(1, facts.workers() / SMALL);
        Row[] next = facts.workers() > 1 ? new Row[] {new Row(POPULATIONS, 0.3), new Row(AXIS_SCAN, 0.15)} : new Row[0];
        lead(true, SURVEY, ENDLESS, next);
        lead(usesATrustRegion(), TRUST_REGION, ENDLESS, next);
        goesOn(TRUST_REGION, 1);
        lead(true, DESCENT, quick, next);
        lead(true, AXIS_SCAN, ENDLESS);
        lead(facts.has(LIMITS), HOPS, quick, new Row(DESCENT, 2), new Row(FRESH_STARTS, 0.5), new Row(ITEM_HOPS, 1));
        lead(true, BOWL_TEST, ENDLESS);
        // Among mostly whole numbers, rounding keeps a population from converging, so it would lead for too long.
        boolean bowl = !facts.has(HILLS) && !facts.isMostlyWhole() && !facts.has(LIMITS);
        lead(bowl, POPULATIONS, 25 * quick, new Row(DESCENT, 1), new Row(REFINEMENT, 1));
    }

    /** The last digits of the best optimum wait for the end of the budget. */
    private void polish(boolean suits) {
        long last = (long) Math.min(0.15 * facts.budget(), 3.0 * QUICK * n);
        if (suits) {
            ending.add(new Stage(DESCENT, last, List.copyOf(always)));
            ending.add(new Stage(REFINEMENT, last, List.copyOf(always)));
        }
    }

    /** Lets a row, if there is one, go on during the stages with a part of its share. */
    private void goesOn(Part part, double factor) {
        rows.stream()
                .filter(row -> row.part() == part && factor > 0)
                .forEach(row -> always.add(new Row(part, factor * row.share())));
    }

    private void lead(boolean suits, Part lead, long evaluations, Row... beside) {
        if (suits && evaluations > 0) {
            opening.add(new Stage(
                    lead,
                    evaluations,
                    Stream.concat(always.stream(), Stream.of(beside)).toList()));
        }
    }

    private void row(boolean suits, Part part, double share) {
        if (suits && share > 0) {
            rows.add(new Row(part, weight * share));
        }
    }
}
