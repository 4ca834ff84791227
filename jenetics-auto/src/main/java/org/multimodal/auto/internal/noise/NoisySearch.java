package org.multimodal.auto.internal.noise;

import io.jenetics.Gene;
import io.jenetics.Phenotype;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.calls.Stop;
import org.multimodal.common.internal.evaluation.Belief;
import org.multimodal.common.internal.fitness.Mean;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.run.Findings;
import org.multimodal.common.internal.run.Run;
import org.multimodal.common.internal.run.Search;
import org.multimodal.common.internal.util.Numbers;

/**
 * The search for a fitness that may be noisy. It opens with the search for an exact fitness, and draws the best point
 * of that again now and then. While the draws agree, or the search still gains far more than they differ by, it goes
 * on. Then a {@link Tournament} takes over.
 */
public final class NoisySearch<G extends Gene<?, G>, C extends Comparable<? super C>> implements Search<G, C> {
    /** The best point is drawn again whenever the evaluations have grown by this factor. */
    private static final double CHECK_GAP = 1.3;

    /** It is drawn so often before it counts as meeting the target. */
    private static final int CONFIRMATIONS = 8;

    /** It gets one more draw for so many evaluations, since noise may be rare. */
    private static final int RARE = 200;

    /** Draws that differ by less than this part differ by rounding. */
    private static final double ROUNDING = 1e-12;

    /** A gain is clear if it is so many times the noise. */
    private static final double CLEAR = 4;

    /** The opening may go without a clear gain for as long as the last one took, and so long for each variable. */
    private static final int PATIENCE = 10;

    private final Run<G, C> run;
    private final Sampler<G, C> sampler;
    private final Supplier<Search<G, C>> start;
    private @Nullable Search<G, C> exact;
    private @Nullable Tournament<G, C> tournament;
    private long checkedAt;
    private long gainedAt;
    private boolean noisy;

    /** The mean cost of the best point at the last clear gain. */
    private double level = Double.POSITIVE_INFINITY;

    /** The supplier starts the search for an exact fitness. */
    public NoisySearch(Run<G, C> run, Layout<G> layout, Supplier<Search<G, C>> exact) {
        this.run = run;
        this.sampler = new Sampler<>(run, layout);
        this.start = exact;
        Phenotype<G, C> earlier = run.gate().reported();
        if (earlier != null && run.gate().standardError() > 0) {
            tournament = new Tournament<>(sampler, layout.values(earlier.genotype()));
        } else {
            search();
        }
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
        return checkedAt == 0
                || run.evaluations() >= CHECK_GAP * checkedAt + 10
                || (noisy ? isNearTheEnd() : run.gate().meetsTheTarget(best.fitness()));
    }

    /** The rest of the budget is then needed for the estimate. */
    private boolean isNearTheEnd() {
        return run.gate().remaining()
                <= 0.05 * run.evaluations() + 4 + 2.0 * run.gate().lastBatch().size();
    }

    /** One draw of each point of a small space proves nothing, since the noise may be rare. */
    private void search() {
        try {
            if (exact == null) {
                exact = start.get();
            } else {
                exact.step();
            }
        } catch (Stop stop) {
            Phenotype<G, C> best = run.gate().best();
            if (stop.reason() != StopReason.EXHAUSTED || best == null) {
                throw stop;
            }
            tournament = new Tournament<>(sampler, sampler.layout().values(best.genotype()));
        }
    }

    private void check(Phenotype<G, C> best) {
        boolean reached = run.gate().meetsTheTarget(best.fitness());
        long[] point = sampler.layout().values(best.genotype());
        List<@Nullable C> draws = sampler.draw(point, (int) Numbers.clamp(
                (double) Math.max(
                        run.workers(),
                        reached ? CONFIRMATIONS : (noisy || checkedAt == 0 ? 2 : 1) + run.evaluations() / RARE),
                1,
                (double) Math.max(1, run.gate().remaining())));
        noisy |= draws.stream().anyMatch(draw -> draw != null && !agree(draw, best.fitness()));
        checkedAt = run.evaluations();
        Mean<C> fresh = sampler.mean(draws);
        boolean gaining = isStillGaining(fresh, best.fitness());
        if (!noisy) {
            run.gate().believe(reached ? new Belief<>(best, 0, best.fitness()) : null);
            return;
        }
        sampler.report(point, fresh, reached && fresh.count() >= CONFIRMATIONS);
        if (!gaining || isNearTheEnd()) {
            tournament = new Tournament<>(sampler, point);
        }
    }

    /** How far the best draw lies from fresh ones of its point is the luck that the search has collected. */
    private boolean isStillGaining(Mean<C> fresh, C luckiest) {
        double cost = fresh.count() == 0 ? Double.NaN : fresh.cost(run.ranking());
        if (level - cost > CLEAR * Math.abs(cost - run.ranking().cost(luckiest)) + 1e-6 * Math.abs(cost)) {
            level = cost;
            gainedAt = run.evaluations();
        }
        return run.evaluations()
                <= 2 * gainedAt + (long) PATIENCE * sampler.layout().slots().size();
    }

    private static boolean agree(Object a, Object b) {
        double[] first = Measures.of(a).numbers();
        double[] second = Measures.of(b).numbers();
        return IntStream.range(0, first.length)
                .allMatch(i ->
                        first[i] == second[i] || !(Math.abs(first[i] - second[i]) > ROUNDING * Math.abs(first[i])));
    }

    @Override
    public List<Phenotype<G, C>> population() {
        return run.gate().lastBatch();
    }

    @Override
    public Findings<G, C> findings() {
        return !noisy && tournament == null && exact != null ? exact.findings() : List::of;
    }
}
