package org.multimodal.auto.internal.noise;

import static java.util.Objects.requireNonNull;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Belief;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;

/**
 * The search for a fitness that may be noisy. As long as repeated evaluations agree, the search for an exact fitness
 * runs, and its best point is checked again now and then. From the first disagreement on, a {@link Tournament} runs.
 */
public final class NoisySearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    /** The best point is drawn again whenever the evaluations have grown by this factor. */
    private static final double CHECK_GAP = 1.3;

    /** It is drawn so often before it counts as meeting the target, or as the best of a small space. */
    private static final int CONFIRMATIONS = 8;

    private final Run<G, C> run;
    private final Sampler<G, C> sampler;
    private final Supplier<Search<G, C>> start;
    private @Nullable Search<G, C> exact;
    private @Nullable Tournament<G, C> tournament;
    private long checkedAt;
    private boolean exhausted;

    /** The supplier starts the search for an exact fitness. */
    public NoisySearch(Run<G, C> run, Layout<G> layout, Supplier<Search<G, C>> exact) {
        this.run = run;
        this.sampler = new Sampler<>(run, layout);
        this.start = exact;
        if (run.gate().best() == null) {
            drawAFirstPoint();
        }
    }

    /** That is a member of the start population, or the centre of real variables, or else any point. */
    private void drawAFirstPoint() {
        Layout<G> layout = sampler.layout();
        List<long @Nullable []> points = new ArrayList<>();
        run.startPopulation().forEach(member -> points.add(sampler.admit(layout.values(member.genotype()))));
        if (points.isEmpty() && layout.isReal()) {
            points.add(sampler.admit(
                    layout.slots().stream().mapToLong(slot -> slot.at(0.5)).toArray()));
        }
        if (points.isEmpty()) {
            points.add(sampler.admit(sampler.anyPoint()));
        }
        sampler.draw(points);
    }

    @Override
    public void step() {
        Phenotype<G, C> best = run.gate().best();
        if (tournament != null) {
            tournament.step();
        } else if (best != null && run.gate().hasMetANumber() && isDue(best)) {
            check(best);
        } else {
            search();
        }
    }

    private boolean isDue(Phenotype<G, C> best) {
        return exhausted
                || checkedAt == 0
                || run.evaluations() >= CHECK_GAP * checkedAt + 10
                || run.gate().meetsTheTarget(best.fitness());
    }

    private void search() {
        try {
            if (exact == null) {
                exact = start.get();
            } else {
                exact.step();
            }
        } catch (Stop stop) {
            exhausted = stop.reason() == StopReason.EXHAUSTED && run.gate().hasMetANumber();
            if (!exhausted) {
                throw stop;
            }
        }
    }

    private void check(Phenotype<G, C> best) {
        boolean ends = exhausted || run.gate().meetsTheTarget(best.fitness());
        Phenotype<G, C> believed = requireNonNull(run.gate().reported());
        long[] point = sampler.layout().values(best.genotype());
        List<@Nullable C> draws =
                sampler.draw(point, Math.max(run.workers(), ends ? CONFIRMATIONS : checkedAt == 0 ? 2 : 1));
        if (draws.stream().anyMatch(draw -> draw != null && !draw.equals(best.fitness()))) {
            boolean isEarlierEnd =
                    checkedAt == 0 && believed.isEvaluated() && run.gate().standardError() > 0;
            tournament =
                    new Tournament<>(sampler, isEarlierEnd ? sampler.layout().values(believed.genotype()) : point);
            return;
        }
        checkedAt = run.evaluations();
        run.gate().believe(ends ? new Belief<>(best, 0, best.fitness()) : null);
        if (exhausted) {
            throw new Stop(StopReason.EXHAUSTED);
        }
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return run.gate().lastBatch();
    }

    @Override
    public Findings<G, C> findings() {
        return tournament == null && exact != null ? exact.findings() : List::of;
    }
}
