package org.multimodal.rgaatp;

import static java.util.Objects.requireNonNull;

import io.jenetics.AbstractAlterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.util.Ranking;

/**
 * Crosses members with the best of them: a member moves a uniformly drawn part of the straight way to the best.
 *
 * <pre>{@code
 * builder.minimizing().alterers(new ConvexCrossover<>(Optimize.MINIMUM, 0.75), new GaussianMutator<>(0.2));
 * }</pre>
 *
 * <p>It holds no state. The best is that of the offspring which still have their fitness, so list this alterer first.
 *
 * @param <C> the fitness type
 */
public final class ConvexCrossover<C extends Comparable<? super C>> extends AbstractAlterer<DoubleGene, C> {
    private final Ranking ranking;

    /**
     * Creates the crossover.
     *
     * @param optimize the engine's direction, which an alterer is not told
     * @param probability that a member is crossed, in [0, 1]; the paper has 0.75
     */
    public ConvexCrossover(Optimize optimize, double probability) {
        super(probability);
        this.ranking = new Ranking(requireNonNull(optimize, "optimize"));
    }

    @Override
    public AltererResult<DoubleGene, C> alter(Seq<Phenotype<DoubleGene, C>> population, long generation) {
        Optional<Phenotype<DoubleGene, C>> best =
                population.stream().filter(Phenotype::isEvaluated).min(ranking.bestFirst());
        if (best.isEmpty()) {
            return new AltererResult<>(population.asISeq());
        }
        Genotype<DoubleGene> target = best.get().genotype();
        Encoding encoding = Encoding.of(target);
        RandomGenerator random = RandomRegistry.random();
        MSeq<Phenotype<DoubleGene, C>> members = MSeq.of(population);
        int alterations = 0;
        for (int k = 0; k < members.size(); k++) {
            Genotype<DoubleGene> genotype = members.get(k).genotype();
            if (random.nextDouble() < probability() && !genotype.equals(target)) {
                members.set(
                        k,
                        Phenotype.of(
                                encoding.encode(
                                        Climber.cross(encoding.decode(target), encoding.decode(genotype), random)),
                                generation));
                alterations++;
            }
        }
        return new AltererResult<>(members.toISeq(), alterations);
    }

    @Override
    public String toString() {
        return "ConvexCrossover[%s, p=%s]".formatted(ranking.optimize(), probability());
    }
}
