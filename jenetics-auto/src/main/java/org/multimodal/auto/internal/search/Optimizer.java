package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.archive.Archive;
import org.multimodal.auto.internal.archive.Effects;
import org.multimodal.auto.internal.archive.Optima;
import org.multimodal.auto.internal.front.FrontArms;
import org.multimodal.auto.internal.noise.Noise;
import org.multimodal.auto.internal.noise.Replicates;
import org.multimodal.auto.internal.plan.Facts;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.plan.Plan;
import org.multimodal.auto.internal.portfolio.Fitting;
import org.multimodal.auto.internal.portfolio.Portfolio;
import org.multimodal.auto.internal.schedule.Arm;
import org.multimodal.auto.internal.schedule.Budget;
import org.multimodal.auto.internal.schedule.Candidate;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.schedule.Scheduler;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Fit;
import org.multimodal.common.Outcome;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.NoFit;
import org.multimodal.common.internal.invariants.Invariants;
import org.multimodal.common.internal.run.Contribution;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Operators;
import org.multimodal.common.internal.run.Run;

/**
 * All parts of the search, put together for one run. Whoever evaluates asks it for candidates, and tells it their
 * fitness.
 */
public final class Optimizer<G extends Gene<?, G>, C extends Comparable<? super C>> implements Findings<G, C> {
    private final Run<G, C> run;
    private final Space<G> space;
    private final Archive archive;
    private final Context context;
    private final Members<G, C> members;
    private final Validity<G, C> validity;
    private final Portfolio portfolio;
private final Scheduler<G> scheduler;
    private final Setup<G> setup;
    private @Nullable Fitting fitting;
    /** The first whole value. Only that shows whether the fitness has residuals or several objectives. */
private @Nullable Measures first;

private boolean adapted;



    private final @Nullable Noise noise;

    /** It stays empty without noise. */
    private final Replicates replicates;

    /**
     * What is settled before a run.
     *
     * @param rules what the engine's factory and alterers keep
     * @param planner is {@code Plan::of}, unless some strategies are to be left out
     */
    public record Setup<G extends Gene<?, G>>(Space<G> space, Invariants<G> rules, Function<Facts, Plan> planner) {}

    /** Starts from some known members. The supplier gives how many evaluations are wanted side by side. */
    public Optimizer(Run<G, C> run, Setup<G> setup, List<Phenotype<G, C>> known, IntSupplier width) {
        this.run = run;
        this.setup = setup;
        this.space = setup.space();
        this.members = new Members<>(run, space);
        this.replicates = Replicates.ofTheLatest(space, run.ranking());
        Gate<G, C> gate = run.gate();

        long earlier = (long) known.size() + run.startPopulation().size();
        this.archive = new Archive(
                space,
                run.ranking(),
                gate.hasBudget()
                        ? OptionalLong.of(Math.min(Integer.MAX_VALUE, gate.remaining()) + earlier)
                        : OptionalLong.empty());
        Budget budget = new Budget(
                gate::evaluations,
                gate.hasBudget() ? OptionalLong.of(gate.evaluations() + gate.remaining()) : OptionalLong.empty());
        this.context = new Context(
                space,
                archive,
                new Optima(space, archive),
                new Effects(space.dimension()),
                budget,
                run.random(),
                width,
                new RunIncumbent<>(run, members, replicates));
        this.validity = new Validity<>(run, space, setup.rules(), archive);
        known.forEach(this::adopt);
        takeInTheStartPopulation();
        boolean hasRules = !setup.rules().isEmpty();
        this.portfolio = new Portfolio(context, setup.planner(), hasRules);
 portfolio.add(Part.BREEDING, Arm.single(() -> archive.best() != null, () -> new Breeding<>(run, space, archive)));
        this.noise = run.isNoisy() ? new Noise(context, run.ranking(), replicates, hasRules, portfolio::favourite) : null;
        this.scheduler = new Scheduler<>(context, portfolio, validity, hasRules);
 Stream.ofNullable(noise).forEach(own -> own.addTo(portfolio));
        Phenotype<G, C> believed = gate.reported();
        if (noise != null && believed != null && gate.standardError() > 0) {
            noise.beginAt(space.decode(believed.genotype()));
        }
    }

    /** A valid member keeps the fitness that it has, and the others are evaluated. */
    private void takeInTheStartPopulation() {
        List<double[]> unknown = new ArrayList<>();
        for (Phenotype<G, C> member : run.startPopulation()) {
            double[] x = space.decode(member.genotype());
            if (member.isEvaluated() && run.constraints().accepts(member) && hasTheEnginesBounds(member, x)) {
                run.gate().adopt(List.of(member));
                adopt(member);
            } else {
                unknown.add(x);
            }
        }
        Map<Long, Genotype<G>> distinct = new LinkedHashMap<>();
        for (Candidate<G> candidate : validity.admit(unknown, Part.SAMPLE)) {
            if (candidate != null && archive.known(candidate.x()) == null) {
                distinct.putIfAbsent(space.key(candidate.x()), candidate.genotype());
            }
        }
        run.gate().evaluate(List.copyOf(distinct.values())).forEach(this::adopt);
    }

    /** A member of another engine may be valid by bounds of its own. */
    private boolean hasTheEnginesBounds(Phenotype<G, C> member, double[] x) {
        return !space.isReal() || space.encode(x).equals(member.genotype());
    }

    /** Takes in an evaluation that no strategy has asked for. One that has failed has no fitness. */
    public void adopt(Phenotype<G, C> member) {
        double[] x = space.decode(member.genotype());
        Object fitness = takeIn(x, member);
        if (archive.known(x) == null) {
            archive.add(x, space.key(x), fitness);
        }
    }

    /** Checks and notes the evaluation of a point, and returns its fitness. */
    private @Nullable Object takeIn(double[] x, Phenotype<G, C> member) {
        if (run.isNoisy() && member.isEvaluated() && !Mean.takes(member.fitness())) {
            throw Stop.failure(
                    "noisy() needs a fitness that has a mean, which is Constrained or one of the JDK's"
                            + " immutable numbers, but it was a "
                            + member.fitness().getClass().getName() + ".",
                    null);
        }
        if (first == null && member.isEvaluated()) {
 Measures value = Measures.of(member.fitness());
 first = value.hasGivenUp() && value.residualCount() == 0 ? null : value; }
        Object fitness = member.isEvaluated() ? member.fitness() : null;
        if (run.isNoisy()) {
            replicates.add(x, fitness);
        }
        return fitness;
    }

    /**
     * Returns new candidates. It may return none while others are under way.
     *
     * @param least how many it tries to find
     * @param most how many it may return, if one strategy asks for them at once
     */
    public List<Candidate<G>> ask(int least, int most) {
        takeInTheBestOfTheRun();
        if (first != null && !adapted) { adaptTo(first); }
        if (fitting != null) {
            fitting.precision().update();
        }
        if (noise != null) {
            noise.update();
        }
        return withoutRecalled(scheduler.ask(least, most));
    }

    private void adaptTo(Measures value) {
        adapted = true;
        boolean hasRules = !setup.rules().isEmpty();
        if (value.hasSeveralObjectives()) {
            new FrontArms(context, run.ranking().optimize(), value.objectiveCount(), hasRules).addTo(portfolio, this::alter);
        } else if (value.residualCount() > 0 && !hasRules) {
            fitting = Fitting.of(context, value.residualCount());
            Stream.ofNullable(fitting).forEach(own -> own.addTo(portfolio));
        }
    }

    /** Returns the new points that the engine's alterers make of some solutions. */
    private List<double[]> alter(List<Solution> parents) {
        return new Operators<>(run, run.engine())
                .alter(parents.stream().map(members::of).collect(ISeq.toISeq())).stream()
                        .filter(child -> !child.isEvaluated())
                        .map(child -> space.decode(child.genotype()))
                        .toList();
    }

    @Override
    public List<Outcome.Strategy> strategies() {
        long told = scheduler.contributions().stream().mapToLong(Contribution::evaluations).sum();
        return Stream.<Outcome.Strategy>concat(
                        scheduler.contributions().stream(), Stream.of(new Contribution("other", run.evaluations() - told, 0, 0)))
                .filter(strategy -> strategy.evaluations() > 0)
                .sorted(Comparator.comparingLong(strategy -> -strategy.evaluations()))
                .toList();
    }

    /** Returns how many numbers an evaluation takes in memory. */
    int size() {
        Solution best = archive.best();
        return space.dimension() + (best == null ? 0 : best.residualCount());
    }

    @Override
    public Fit fit(Phenotype<G, C> best) {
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
        return withoutRecalled(candidates);
    }

    /** An earlier search in the journal, or a long table, may know more points than the archive was given. */
    private List<Candidate<G>> withoutRecalled(List<Candidate<G>> candidates) {
        candidates.removeIf(candidate -> {
            Phenotype<G, C> earlier = candidate.isRepeat() ? null : run.gate().recalled(candidate.genotype());
            if (earlier != null) {
                candidate.noteRecalled();
tell(candidate, earlier);
            }
            return earlier != null;
        });
        if (noise != null) {
            candidates.forEach(candidate -> replicates.expect(candidate.x()));
        }
        return candidates;
    }

    /** Another search may share the run. */
    private void takeInTheBestOfTheRun() {
        Phenotype<G, C> best = run.gate().best();
        Solution own = archive.best();
        if (best != null
                && noise == null
                && !run.gate().objectives().areSeveral()
                && (own == null || run.ranking().compare(best.fitness(), members.fitness(own.fitness())) < 0)) {
            adopt(best);
        }
    }

    /** Takes the result of a candidate, which has no fitness if its evaluation has failed. */
    public void tell(Candidate<G> candidate, Phenotype<G, C> member) {
        scheduler.tell(candidate, takeIn(candidate.x(), member));
    }

    /** Takes the result of another point, which was evaluated in a candidate's place. */
    public void tellInstead(Candidate<G> candidate, Phenotype<G, C> member) {
        double[] x = space.decode(member.genotype());
        scheduler.tell(candidate, x, space.key(x), takeIn(x, member));
    }

    /** Returns the candidate for a genotype that someone else has chosen, and counts it as under way. */
    public Candidate<G> expect(Genotype<G> genotype) {
        Candidate<G> candidate = new Candidate<>(space.decode(genotype), genotype);
        scheduler.expect(candidate);
        if (noise != null) {
            replicates.expect(candidate.x());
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

    /** Tells whether any point has been evaluated. */
    public boolean hasMetAPoint() {
        return archive.size() > 0;
    }

    /** Returns the optima, led by the best of the run. Where draws differ, the others would only be lucky ones. */
    @Override
    public List<Phenotype<G, C>> ledBy(Phenotype<G, C> best) {
        Stream<Solution> others = run.gate().standardError() == 0
                ? context.optima().besides(space.decode(best.genotype())).stream()
                : Stream.empty();
        return Stream.concat(
                        Stream.of(best),
                        others.filter(other -> other.residualCount()
                                        == Measures.of(best.fitness()).residualCount())
                                .map(members::of))
                .toList();
    }
}
