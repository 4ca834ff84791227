package org.multimodal.eism;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.parts.Patience;
import org.multimodal.common.internal.parts.Polishing;
import org.multimodal.common.internal.parts.Refinement;
import org.multimodal.common.internal.parts.Restarter;
import org.multimodal.common.internal.parts.Results;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.eism.internal.Moments;
import org.multimodal.eism.internal.SearchHistory;
import org.multimodal.eism.internal.TrapSet;

/**
 * EISM's loop for one stream of a plain engine, whose population is the one group.
 *
 * <p>A stock engine collapses onto one point near its first mean, and then moves by rare mutations. Its ellipsoids
 * would be few, and too thin to hold another population. So each is blurred, and the last one is always kept.
 */
final class TrapPolicy<C extends Number & Comparable<? super C>> implements Restarter.Policy<DoubleGene, C> {
    /** The least deviation of a trap, as a part of the ranges. */
    private static final double BLUR = 0.01;

    private final double captureProbability;
    private final TrapSet traps = new TrapSet(TrapSet.CAUTIOUS_CAPACITY);
    private final Polishing polishing = new Polishing();
    private @Nullable Attempt attempt;

    /** The time between two restarts. */
    private record Attempt(Encoding encoding, Topology topology, SearchHistory history, Patience patience) {
        static Attempt of(Encoding encoding) {
            Topology topology = new Topology(encoding.domain(), false);
            return new Attempt(
                    encoding, topology, new SearchHistory(SearchHistory.USUAL_RADIUS, BLUR, topology), new Patience());
        }
    }

    TrapPolicy(double captureProbability) {
        this.captureProbability = captureProbability;
    }

    TrapSet traps() {
        return traps;
    }

    @Override
    public List<Phenotype<DoubleGene, C>> restart(
            EvolutionResult<DoubleGene, C> result, Phenotype<DoubleGene, C> bestSoFar, Refinement refinement) {
        if (attempt == null) {
            attempt = Attempt.of(Encoding.of(bestSoFar.genotype()));
        }
        if (!isOver(attempt, result, bestSoFar, refinement)) {
            return List.of();
        }
        Encoding encoding = attempt.encoding();
        attempt = null;
        RandomGenerator random = RandomRegistry.random();
        Box box = Boxes.anywhere(encoding.domain(), Options.drawStartSize(random), random);
        return polishing.or(Results.drawnIn(box, encoding, result), bestSoFar, refinement);
    }

    private boolean isOver(
            Attempt current,
            EvolutionResult<DoubleGene, C> result,
            Phenotype<DoubleGene, C> bestSoFar,
            Refinement refinement) {
        Ranking ranking = new Ranking(result.optimize());
        List<Point> members = result.population().stream()
                .map(member -> Points.of(member, current.encoding(), ranking))
                .toList();
        // Mutants land anywhere in the domain, and would smear the ellipsoid.
        List<Point> core = Points.best(members, (members.size() + 1) / 2);
        Moments moments = Moments.of(Points.positions(core), current.encoding().domain());
        double record = ranking.cost(bestSoFar.fitness());
        if (current.patience().endsWith(core.get(0).cost(), record) || refinement == Refinement.DONE) {
            current.history().end(moments);
            Optimum optimum = Optimum.of(core.get(0), core, current.topology());
            current.history().ellipsoids().forEach(trap -> traps.lay(trap, optimum, true));
            return true;
        }
        current.history().follow(moments);
        return core.get(0).cost() > record
                && traps.captures(moments, current.history(), captureProbability, RandomRegistry.random());
    }
}
