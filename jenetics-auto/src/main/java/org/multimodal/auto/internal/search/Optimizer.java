package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.amounts.Fitting;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.archive.Effects;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.front.FrontArms;
import org.multimodal.auto.internal.noise.Noise;
import org.multimodal.auto.internal.plan.Facts;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.portfolio.Portfolio;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Candidate;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Scheduler;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.auto.internal.strategy.Strategy;
import org.multimodal.common.Fit;
import org.multimodal.common.Outcome;
import org.multimodal.common.internal.evaluation.Ledger;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.NoFit;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.run.Contribution;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.util.Ranking;

/** Puts the strategies together. Whoever evaluates asks it for candidates, and tells it their fitness. */
public final class Optimizer<G extends Gene<?, G>, C extends Comparable<? super C>> implements Findings<G, C> {
    private final Observations<G, C> observed;
    private final Ledger<G, C> ledger;
    private final Ranking ranking;
    private final Space<G> space;
    private final Archive archive;
    private final Context context;
    private final Portfolio portfolio;
    private final Scheduler<G> scheduler;
    private final @Nullable Noise noise;
    private final boolean hasRules;
    private Function<List<Solution>, List<double[]>> alterers = parents -> List.of();
    private @Nullable Fitting fitting;
    private boolean adapted;

    /**
     * What is settled before a run.
     *
     * @param rules what the engine's factory and alterers keep
     * @param planner is {@code Plan::of}, unless some strategies are to be left out
     */
    public record Setup<G extends Gene<?, G>>(Space<G> space, Invariants<G> rules, Function<Facts, Plan> planner) {}

    /** Plans by what has been observed so far. The supplier gives how many evaluations are wanted side by side. */
    public Optimizer(Observations<G, C> observed, Setup<G> setup, IntSupplier width) {
        this.observed = observed;
        this.ledger = observed.context.ledger();
        this.ranking = observed.context.ranking();
        this.space = observed.space;
        this.archive = observed.archive;
        this.hasRules = !setup.rules().isEmpty();
        Budget budget = new Budget(
                ledger::evaluations,
                ledger.hasBudget() ? OptionalLong.of(ledger.evaluations() + ledger.remaining()) : OptionalLong.empty());
        this.context = new Context(
                space,
                archive,
                new Optima(space, archive),
                new Effects(space.dimension()),
                budget,
                observed.context.random(),
                width,
                observed);
        this.portfolio = new Portfolio(context, setup.planner(), hasRules);
        this.noise = observed.context.isNoisy()
                ? new Noise(context, ranking, observed.replicates, hasRules, portfolio::favourite)
                : null;
        this.scheduler = new Scheduler<>(context, portfolio, observed.validity, hasRules);
        Stream.ofNullable(noise).forEach(own -> own.addTo(portfolio));
        Phenotype<G, C> believed = ledger.reported();
        if (noise != null && believed != null && ledger.standardError() > 0) {
            noise.beginAt(space.decode(believed.genotype()));
        }
    }

    /** Adds an engine's operators: as a strategy of their own, and as the new points that they make of some parents. */
    void addOperators(Supplier<Strategy> breeding, Function<List<Solution>, List<double[]>> alterers) {
        portfolio.add(Part.BREEDING, Arm.single(() -> archive.best() != null, breeding));
        this.alterers = alterers;
    }

    /** Takes in an evaluation that no strategy has asked for. One that has failed has no fitness. */
    public void adopt(Phenotype<G, C> member) {
        observed.adopt(member);
    }

    /**
     * Returns new candidates. It may return none while others are under way.
     *
     * @param least how many it tries to find
     * @param most how many it may return, if one strategy asks for them at once
     */
    public List<Candidate<G>> ask(int least, int most) {
        adaptToTheFitness();
        if (fitting != null) {
            fitting.precision().update();
        }
        if (noise != null) {
            noise.update();
        }
        return expected(scheduler.ask(least, most));
    }

    private void adaptToTheFitness() {
        Measures value = observed.first;
        if (adapted || value == null) {
            return;
        }
        adapted = true;
        if (value.hasSeveralObjectives()) {
            new FrontArms(context, ranking.optimize(), value.objectiveCount(), hasRules).addTo(portfolio, alterers);
        } else if (value.residualCount() > 0 && !hasRules) {
            fitting = Fitting.of(context, value.residualCount());
            Stream.ofNullable(fitting).forEach(own -> own.addTo(portfolio));
        }
    }

    @Override
    public List<Outcome.Strategy> strategies() {
        long told = scheduler.contributions().stream()
                .mapToLong(Contribution::evaluations)
                .sum();
        return Stream.<Outcome.Strategy>concat(
                        scheduler.contributions().stream(),
                        Stream.of(new Contribution("other", ledger.evaluations() - told, 0, 0)))
                .filter(strategy -> strategy.evaluations() > 0)
                .sorted(Comparator.comparingLong(strategy -> -strategy.evaluations()))
                .toList();
    }

    @Override
    public Fit fit(Phenotype<G, C> best) {
        adaptToTheFitness();
        Solution own = archive.best();
        return fitting != null && own != null && own.fitness().equals(best.fitness())
                ? fitting.precision().fit()
                : NoFit.of(best);
    }

    /**
     * Returns candidates for when the strategies have none. Under noise, a space whose points are all known has no end.
     */
    public List<Candidate<G>> leftovers(int count) {
        List<Candidate<G>> candidates = scheduler.leftovers(count);
        if (noise != null && candidates.isEmpty() && context.budget().remaining() > 0 && !hasOnlyFailed()) {
            noise.repeat();
            candidates = scheduler.ask(count, count);
        }
        return expected(candidates);
    }

    private List<Candidate<G>> expected(List<Candidate<G>> candidates) {
        if (noise != null) {
            candidates.forEach(candidate -> observed.replicates.expect(candidate.x()));
        }
        return candidates;
    }

    /** Takes the result of a candidate, which has no fitness if its evaluation has failed. */
    public void tell(Candidate<G> candidate, Phenotype<G, C> member) {
        scheduler.tell(candidate, observed.takeIn(candidate.x(), member));
    }

    /** Takes the result of another point, which was evaluated in a candidate's place. */
    public void tellInstead(Candidate<G> candidate, Phenotype<G, C> member) {
        double[] x = space.decode(member.genotype());
        scheduler.tell(candidate, x, space.key(x), observed.takeIn(x, member));
    }

    /** Returns the candidate for a genotype that someone else has chosen, and counts it as under way. */
    public Candidate<G> expect(Genotype<G> genotype) {
        Candidate<G> candidate = new Candidate<>(space.decode(genotype), genotype);
        scheduler.expect(candidate);
        if (noise != null) {
            observed.replicates.expect(candidate.x());
        }
        return candidate;
    }

    /** Takes back a candidate that will not be evaluated. */
    public void withdraw(Candidate<G> candidate) {
        scheduler.withdraw(candidate);
    }

    /** Tells whether every valid point has been evaluated. */
    public boolean isExhausted() {
        return noise == null ? scheduler.isExhausted() : hasOnlyFailed();
    }

    private boolean hasOnlyFailed() {
        return scheduler.isExhausted() && archive.best() == null;
    }

    /** Returns the optima, led by the best of the run. Where draws differ, the others would only be lucky ones. */
    @Override
    public List<Phenotype<G, C>> ledBy(Phenotype<G, C> best) {
        Stream<Solution> others = ledger.standardError() == 0
                ? context.optima().besides(space.decode(best.genotype())).stream()
                : Stream.empty();
        return Stream.concat(
                        Stream.of(best),
                        others.filter(other -> other.residualCount()
                                        == Measures.of(best.fitness()).residualCount())
                                .map(observed::member))
                .toList();
    }
}
