package org.multimodal.auto.internal.search;

import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.multimodal.auto.internal.schedule.Candidate;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Gate;
import org.multimodal.common.internal.evaluation.Pipeline;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Numbers;

/** The loop of a run: ask, evaluate, tell. */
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
    private final Optimizer<G, C> optimizer;
    private final Pipeline<G, C> pipeline;
    private final Deque<List<Candidate<G>>> underWay = new ArrayDeque<>();
    private final int width;

    private int pending;

    /** Starts the search for so many workers. With one, each step is one strategy's whole batch. */
    public AutoSearch(Run<G, C> run, Optimizer.Setup<G> setup, int workers) {
        this.run = run;
        this.width = (int) Numbers.clamp((double) run.gate().remaining() / LEAST_ROUNDS, 1, workers);

        this.optimizer = new Optimizer<>(run, setup, run.known(), () -> width);
        this.pipeline = new Pipeline<>(run.gate());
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
            more = order(optimizer.ask(size, width == 1 ? largestBatch() : size));
        }
        if (pending == 0 && !order(optimizer.leftovers(width)) && optimizer.isExhausted()) {
            throw optimizer.hasMetAPoint()
                    ? new Stop(StopReason.EXHAUSTED)
                    : Stop.failure("No valid point found: the constraint rejected all that there are.", null);
        }
        return pending > 0;
    }

    private int largestBatch() {
        return Math.max(1, MOST_GENES / optimizer.size());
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

    private boolean order(List<Candidate<G>> candidates) {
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
