package org.multimodal.nurga;

import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.parts.Patience;
import org.multimodal.common.internal.parts.Refinement;
import org.multimodal.common.internal.parts.Restarter;
import org.multimodal.common.internal.parts.Results;
import org.multimodal.common.internal.util.Ranking;

/** NURGA's loop for one stream of a plain engine. The engine's futures order its threads, so fields need no lock. */
final class MapperPolicy<C extends Comparable<? super C>> implements Restarter.Policy<DoubleGene, C> {
    /** Gains are first judged after so many generations, and then whenever the population's age has grown by half. */
    private static final int FIRST_CHECK = 40;

    /** The pull has locked a population in once a stretch brings less than this part of all that it has gained. */
    private static final double NEGLIGIBLE = 0.01;

    private final Mapping mapping;
    private final double pullRate;
    private final boolean inAWindow;
    private @Nullable Encoding encoding;
    private double @Nullable [] target;
    private @Nullable Attempt attempt;
    private long mappedIn;

    /** Whether this population is unmapped. Were all pulled to the best, none could settle elsewhere. */
    private boolean free;

    /** The time between two restarts. */
    private static final class Attempt {
        private final Patience patience = new Patience();
        private final double firstCost;
        private double costAtCheck;
        private long generations;
        private long nextCheck = FIRST_CHECK;

        Attempt(double cost) {
            this.firstCost = cost;
            this.costAtCheck = cost;
        }

        boolean endsWith(double cost, double bestSoFar, Refinement refinement) {
            boolean locked = false;
            if (++generations == nextCheck) {
                locked = costAtCheck - cost < NEGLIGIBLE * (firstCost - cost);
                costAtCheck = cost;
                nextCheck += generations / 2;
            }
            return patience.endsWith(cost, bestSoFar)
                    || (refinement == Refinement.BY_CHANCE ? locked : refinement == Refinement.DONE);
        }
    }

    MapperPolicy(Mapping mapping, double pullRate, boolean inAWindow) {
        this.inAWindow = inAWindow;
        this.mapping = mapping;
        this.pullRate = pullRate;
    }

    @Override
    public List<Phenotype<DoubleGene, C>> restart(
            EvolutionResult<DoubleGene, C> result, Phenotype<DoubleGene, C> bestSoFar, Refinement refinement) {
        if (!inAWindow && mappedIn != result.generation()) {
            throw new IllegalStateException(
                    "NonUniformMapper is no longer among the alterers: call setup(mapper) after alterers(..).");
        }
        encoding = encoding != null ? encoding : Encoding.of(bestSoFar.genotype());
        target = Ranking.isNaN(bestSoFar.fitness()) ? null : encoding.decode(bestSoFar.genotype());
        double cost = Results.leastCost(result);
        attempt = attempt != null ? attempt : new Attempt(cost);
        if (!attempt.endsWith(cost, new Ranking(result.optimize()).cost(bestSoFar.fitness()), refinement)) {
            return List.of();
        }
        attempt = null;
        free = inAWindow && !free;
        List<Phenotype<DoubleGene, C>> members = Results.drawnIn(encoding.domain(), encoding, result);
        // A window would close on the best at once, before the pull had led the new members past anything.
        return refinement == Refinement.BY_CHANCE ? Results.ledBy(bestSoFar, members) : members;
    }

    /** Pulls a child towards the best so far, with a pull that has grown in each generation since the restart. */
    double[] map(double[] child) {
        long generation = attempt == null ? 1 : attempt.generations + 1;
        return free || target == null || encoding == null
                ? child
                : mapping.map(child, target, encoding.domain(), pullRate * generation);
    }

    /** Maps the children among some members. One that no alterer has changed keeps its place and its fitness. */
    AltererResult<DoubleGene, C> alter(Seq<Phenotype<DoubleGene, C>> population, long generation) {
        boolean again = mappedIn == generation;
        mappedIn = generation;
        if (inAWindow || again || encoding == null) {
            return new AltererResult<>(population.asISeq());
        }
        MSeq<Phenotype<DoubleGene, C>> mapped = MSeq.of(population);
        int alterations = 0;
        for (int k = 0; k < mapped.size(); k++) {
            double[] x = encoding.decode(mapped.get(k).genotype());
            double[] y = mapped.get(k).isEvaluated() ? x : map(x);
            if (!Arrays.equals(x, y)) {
                mapped.set(k, Phenotype.of(encoding.encode(y), generation));
                alterations++;
            }
        }
        return new AltererResult<>(mapped.toISeq(), alterations);
    }
}
