package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.multimodal.auto.internal.plan.Part;
import org.multimodal.auto.internal.schedule.Candidate;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.evaluation.Pipeline;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Operators;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Numbers;

/** The loop of a run: ask, evaluate, tell. It also gives the optimizer what a run has and a study lacks. */
public final class AutoSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    /** Bounds the memory of a batch, in genes and residuals. */
    private static final int MOST_GENES = 1_000_000;

    /** A small budget is spread over at least so many rounds, even if that leaves workers idle. */
    private static final int LEAST_ROUNDS = 12;

    /** The workers are filled in so many batches, so that a strategy soon hears of its points. */
    private static final int BATCHES = 4;

    /**
     * How many evaluations are ordered for each worker. Those beyond one keep a worker busy while an older one is slow,
     * but give each strategy fewer turns, so they grow only with the length of the run.
     */
    private static final double LEAST_QUEUE = 1.25;

    private static final double LONGEST_QUEUE = 8;

    /** The rounds of all workers that a run must have for each evaluation in a worker's queue. */
    private static final double ROUNDS_PER_PLACE = 100;

    private final Run<G, C> run;
    private final Space<G> space;
    private final Observations<G, C> observed;
    private final Optimizer<G, C> optimizer;
    private final Pipeline<G, C> pipeline;
    private final Deque<List<Candidate<G>>> underWay = new ArrayDeque<>();
    private final int width;

    private int pending;

    /** Starts the search for so many workers. With one, each step is one strategy's whole batch. */
    public AutoSearch(Run<G, C> run, Optimizer.Setup<G> setup, int workers) {
        this.run = run;
        this.width = (int) Numbers.clamp((double) run.gate().remaining() / LEAST_ROUNDS, 1, workers);
        this.space = setup.space();
        this.observed = new Observations<>(
                run, setup, run.known(), run.startPopulation().size());
        takeInTheStartPopulation();
        this.optimizer = new Optimizer<>(observed, setup, () -> width);
        optimizer.addOperators(() -> new Breeding<>(run, observed), this::alter);
        this.pipeline = new Pipeline<>(run.gate());
    }

    /** A valid member keeps the fitness that it has, and the others are evaluated. */
    private void takeInTheStartPopulation() {
        List<double[]> unknown = new ArrayList<>();
        for (Phenotype<G, C> member : run.startPopulation()) {
            double[] x = space.decode(member.genotype());
            if (member.isEvaluated() && run.constraints().accepts(member) && hasTheEnginesBounds(member, x)) {
                run.gate().adopt(List.of(member));
                observed.adopt(member);
            } else {
                unknown.add(x);
            }
        }
        Map<Long, Genotype<G>> distinct = new LinkedHashMap<>();
        for (Candidate<G> candidate : observed.validity.admit(unknown, Part.SAMPLE)) {
            if (candidate != null && observed.archive.known(candidate.x()) == null) {
                distinct.putIfAbsent(space.key(candidate.x()), candidate.genotype());
            }
        }
        run.gate().evaluate(List.copyOf(distinct.values())).forEach(observed::adopt);
    }

    /** A member of another engine may be valid by bounds of its own. */
    private boolean hasTheEnginesBounds(Phenotype<G, C> member, double[] x) {
        return !space.isReal() || space.encode(x).equals(member.genotype());
    }

    /** Returns the new points that the engine's alterers make of some solutions. */
    private List<double[]> alter(List<Solution> parents) {
        return new Operators<>(run, run.engine())
                .alter(parents.stream().map(observed::member).collect(ISeq.toISeq())).stream()
                        .filter(child -> !child.isEvaluated())
                        .map(child -> space.decode(child.genotype()))
                        .toList();
    }

    /** Takes as many results as there are workers. Only a run that will go on may have more under way by then. */
    @Override
    public void step() {
        for (int due = width; due > 0 && fill(); ) {
            List<Phenotype<G, C>> members = pipeline.take(run.isStreamed() ? due : Long.MAX_VALUE);
            List<Candidate<G>> candidates = underWay.remove();
            pending -= candidates.size();
            for (int k = 0; k < candidates.size(); k++) {
                optimizer.tell(candidates.get(k), members.get(k));
            }
            due = run.gate().stopReason() == null ? due - candidates.size() : 0;
        }
    }

    /** Orders evaluations until the queue is full, and tells whether there are any. */
    private boolean fill() {
        int size = Math.min(largestBatch(), (width + BATCHES - 1) / BATCHES);
        boolean more = true;
        while (more && pending < queueLength()) {
            takeInTheBestOfTheRun();
            more = order(optimizer.ask(size, width == 1 ? largestBatch() : size));
        }
        if (pending == 0 && !order(optimizer.leftovers(width)) && optimizer.isExhausted()) {
            throw observed.archive.size() > 0
                    ? new Stop(StopReason.EXHAUSTED)
                    : Stop.failure("No valid point found: the constraint rejected all that there are.", null);
        }
        return pending > 0;
    }

    /** Another search may share the run. */
    private void takeInTheBestOfTheRun() {
        Phenotype<G, C> best = run.gate().best();
        Solution own = observed.archive.best();
        if (best != null
                && !run.isNoisy()
                && !run.gate().objectives().areSeveral()
                && (own == null || run.ranking().compare(best.fitness(), observed.fitness(own.fitness())) < 0)) {
            observed.adopt(best);
        }
    }

    private int largestBatch() {
        Solution best = observed.archive.best();
        return Math.max(1, MOST_GENES / (space.dimension() + (best == null ? 0 : best.residualCount())));
    }

    private double queueLength() {
        Gate<G, C> gate = run.gate();
        double rounds = (double) (gate.evaluations() + (gate.hasBudget() ? gate.remaining() : 0)) / width;
        return width == 1
                ? 1
                : Math.min(
                        Math.max(width, largestBatch()),
                        width * Numbers.clamp(rounds / ROUNDS_PER_PLACE, LEAST_QUEUE, LONGEST_QUEUE));
    }

    /** An earlier search in the journal, or a long table, may know more points than the archive was given. */
    private boolean recall(Candidate<G> candidate) {
        Phenotype<G, C> earlier = candidate.isRepeat() ? null : run.gate().recalled(candidate.genotype());
        if (earlier != null) {
            candidate.noteRecalled();
            optimizer.tell(candidate, earlier);
        }
        return earlier != null;
    }

    private boolean order(List<Candidate<G>> candidates) {
        candidates.removeIf(this::recall);
        if (!candidates.isEmpty()) {
            List<Genotype<G>> genotypes = new ArrayList<>(candidates.size());
            candidates.forEach(candidate -> genotypes.add(candidate.genotype()));
            pipeline.add(genotypes);
            underWay.add(candidates);
            pending += candidates.size();
        }
        return !candidates.isEmpty();
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return run.gate().lastBatch();
    }

    @Override
    public Findings<G, C> findings() {
        return optimizer;
    }

    @Override
    public void finish() {
        pipeline.drain();
    }
}
