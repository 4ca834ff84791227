package org.multimodal.eism;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Box;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.geometry.Points;
import org.multimodal.common.internal.geometry.Topology;
import org.multimodal.common.internal.parts.Restarter;
import org.multimodal.common.internal.population.Optimum;
import org.multimodal.common.internal.population.Progress;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.eism.internal.Moments;
import org.multimodal.eism.internal.SearchHistory;
import org.multimodal.eism.internal.TrapSet;

/** EISM's loop for one stream of a plain engine, whose population is the one group. */
final class TrapPolicy<C extends Number & Comparable<? super C>> implements Restarter.Policy<DoubleGene, C> {
    private final double captureProbability;
    private final TrapSet traps = new TrapSet(TrapSet.AMPLE_CAPACITY);
    private @Nullable Attempt attempt;

    /** The time between two restarts. */
    private record Attempt(
            Encoding encoding, Topology topology, SearchHistory history, Progress progress, long firstGeneration) {
        static Attempt of(Encoding encoding, long firstGeneration) {
            Topology topology = new Topology(encoding.domain(), false);
            SearchHistory history = new SearchHistory(SearchHistory.USUAL_RADIUS, topology);
            return new Attempt(
                    encoding, topology, history, new Progress(encoding.domain().dimension()), firstGeneration);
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
            EvolutionResult<DoubleGene, C> result, Phenotype<DoubleGene, C> bestSoFar) {
        if (attempt == null) {
            attempt = Attempt.of(Encoding.of(bestSoFar.genotype()), result.generation());
        }
        if (!isOver(attempt, result, bestSoFar)) {
            return List.of();
        }
        Encoding encoding = attempt.encoding();
        attempt = Attempt.of(encoding, result.generation() + 1);
        RandomGenerator random = RandomRegistry.random();
        Box box = Boxes.anywhere(encoding.domain(), Options.drawStartSize(random), random);
        return Stream.generate(
                        () -> Phenotype.<DoubleGene, C>of(encoding.encode(box.sample(random)), result.generation() + 1))
                .limit(result.population().size())
                .toList();
    }

    private boolean isOver(Attempt current, EvolutionResult<DoubleGene, C> result, Phenotype<DoubleGene, C> bestSoFar) {
        Ranking ranking = new Ranking(result.optimize());
        List<Point> members = result.population().stream()
                .map(member -> Points.of(member, current.encoding(), ranking))
                .toList();
        // Without a zoom window, mutants land anywhere in the domain and would smear the ellipsoid.
        List<Point> core = Points.best(members, (members.size() + 1) / 2);
        long tried = (result.generation() - current.firstGeneration() + 1) * members.size();
        current.progress().record(core.get(0).cost(), Points.medianCost(members), tried);
        if (current.progress().isStalled()) {
            Optimum optimum = Optimum.of(core.get(0), core, current.topology());
            current.history().ellipsoids().forEach(trap -> traps.lay(trap, optimum, true));
            return true;
        }
        Moments moments = Moments.of(Points.positions(core), current.encoding().domain());
        current.history().follow(moments);
        boolean leads = core.get(0).cost() <= ranking.cost(bestSoFar.fitness());
        return !leads && traps.captures(moments, current.history(), captureProbability, RandomRegistry.random());
    }
}
