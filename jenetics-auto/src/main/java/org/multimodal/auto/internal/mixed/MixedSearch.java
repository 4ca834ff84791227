package org.multimodal.auto.internal.mixed;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.multimodal.auto.internal.annealing.Annealer;
import org.multimodal.auto.internal.linkage.Pyramid;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.auto.internal.space.LocalOptima;
import org.multimodal.auto.internal.space.Solution;
import org.multimodal.auto.internal.space.Space;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/**
 * The search for bits, permutations, whole numbers and mixtures. The strategies that suit the genotype share the
 * evaluations: each has a floor, and the rest goes by how often they have lately found a new best.
 */
public final class MixedSearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    /** Each strategy keeps this part of its usual share, whatever the gains. */
    private static final double FLOOR = 0.4;

    /** The usual shares count as much as so many gains in the whole run, and so return when nothing gains. */
    private static final double PRIOR = 5;

    /** The usual shares, where the annealer's is 1. */
    private static final double PYRAMID = 4;

    private static final double CMA = 4;
    private static final double DIFFERENTIAL = 8;
    private static final double ENGINE = 0.06;

    /** Gains lose half of their weight while the evaluations grow by this part. */
    private static final double HALF_LIFE = 0.1;

    /** After so many steps in a row without an evaluation, one point comes from elsewhere. */
    private static final int MOST_IDLE_STEPS = 10;

    private final Space<G, C> space;
    private final Run<G, C> run;
    private final LocalOptima<G, C> optima;
    private final List<Turn> turns = new ArrayList<>();
    private double now;
    private int idleSteps;

    public MixedSearch(Space<G, C> space) {
        this.run = space.run();
        this.space = space;
        Layout<G> layout = space.layout();
        this.optima = new LocalOptima<>(space);
        space.start();
        // A small budget should not hang on one random point.
        int sample = (int) Math.max(run.workers(), Math.min(10, run.gate().remaining() / 10));
        space.evaluate(Stream.generate(space::draw).limit(sample).toList());
        turns.add(new Turn(new Annealer(space, optima::add), 1));
        if (Pyramid.suits(layout)) {
            turns.add(new Turn(new Pyramid(space, optima::add), PYRAMID));
        }
        if (MixedCma.suits(layout)) {
            turns.add(new Turn(new MixedCma(space, optima::add), CMA));
        }
        turns.add(new Turn(new Breeding<>(space), ENGINE));
        if (Differential.suits(layout)) {
            turns.add(new Turn(new Differential(space), DIFFERENTIAL));
        }
    }

    @Override
    public void step() {
        long before = run.evaluations();
        if (idleSteps >= MOST_IDLE_STEPS) {
            space.evaluate(Stream.generate(space::novel).limit(1).toList());
        } else {
            play(gather());
        }
        idleSteps = run.evaluations() > before ? 0 : idleSteps + 1;
    }

    /** Takes candidates from the strategy that is due, and from the next ones while workers are free. */
    private Map<Turn, List<long[]>> gather() {
        Map<Turn, List<long[]>> parts = new LinkedHashMap<>();
        Turn first = Collections.min(turns, Comparator.comparingDouble(turn -> turn.due));
        now = Math.max(now, first.due);
        if (run.workers() == 1) {
            return Map.of(first, first.take(Integer.MAX_VALUE, 1));
        }
        int room = run.workers();
        // The annealer comes last, since it can fill any room.
        for (Turn turn : turns.subList(1, turns.size())) {
            if (turn.due <= now + run.workers() && room > 0) {
                parts.put(turn, turn.take(room, (int) Math.ceil(share(turn) * run.workers())));
                room -= requireNonNull(parts.get(turn)).size();
            }
        }
        if (room > 0) {
            parts.put(turns.get(0), turns.get(0).take(room, room));
        }
        return parts;
    }

    private void play(Map<Turn, List<long[]>> parts) {
        Solution best = space.best();
        long before = run.evaluations();
        List<long[]> batch = new ArrayList<>();
        parts.values().forEach(batch::addAll);
        List<Solution> solutions = space.evaluate(batch);
        long spent = run.evaluations() - before;
        turns.forEach(turn -> turn.fade(1 / (1 + spent * Math.log(2) / (HALF_LIFE * run.evaluations() + 20))));
        int from = 0;
        for (Map.Entry<Turn, List<long[]>> part : parts.entrySet()) {
            Turn turn = part.getKey();
            List<Solution> own = solutions.subList(from, from + part.getValue().size());
            from += own.size();
            // Known points cost time too, so a strategy that proposes nothing else must not keep the turn.
            double effort =
                    Math.max(Math.max(1, own.size()) / 4.0, (double) spent * own.size() / Math.max(1, batch.size()));
            turn.record(effort, best != null && own.stream().anyMatch(solution -> space.isBetter(solution, best)));
            turn.due = Math.max(turn.due, now) + effort / share(turn);
            turn.give(own);
        }
    }

    private double share(Turn turn) {
        double usual = PRIOR / (run.evaluations() + 1.0);
        double weights = 0;
        double rates = 0;
        for (Turn each : turns) {
            weights += each.weight;
            rates += each.rate();
        }
        double own = turn.weight / weights;
        return FLOOR * own + (1 - FLOOR) * (usual * own + turn.rate()) / (usual + rates);
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return run.gate().lastBatch();
    }

    @Override
    public Findings<G, C> findings() {
        return optima;
    }
}
