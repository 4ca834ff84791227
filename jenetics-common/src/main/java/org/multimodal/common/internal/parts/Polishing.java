package org.multimodal.common.internal.parts;

import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.random.RandomGenerator;
import org.multimodal.common.Box;
import org.multimodal.common.internal.geometry.Boxes;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.util.Numbers;

/**
 * Gives every other restart of a plain engine to the best so far, if only luck would refine it otherwise. Stock
 * crossover makes steps as short as the population is narrow, so a start in a small box gains digits.
 */
public final class Polishing {
    /** The sides of the box, as parts of the ranges. */
    private static final double NARROWEST = 1e-3;

    private static final double WIDEST = 0.1;

    private boolean due;

    /** Returns the population around the best so far if it is its turn to restart, or else the policy's own. */
    public <G extends Gene<?, G>, C extends Comparable<? super C>> List<Phenotype<G, C>> or(
            List<Phenotype<G, C>> own, Phenotype<G, C> best, Refinement refinement) {
        due = !due && refinement == Refinement.BY_CHANCE;
        return due ? Results.ledBy(best, around(best, own)) : own;
    }

    @SuppressWarnings("unchecked") // Only genotypes of DoubleGenes are refined by chance.
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> List<Phenotype<G, C>> around(
            Phenotype<G, C> best, List<Phenotype<G, C>> places) {
        Genotype<DoubleGene> centre = (Genotype<DoubleGene>) best.genotype();
        Encoding encoding = Encoding.of(centre);
        RandomGenerator random = RandomRegistry.random();
        double size = Numbers.logUniform(random, NARROWEST, WIDEST);
        Box box = Boxes.around(
                encoding.decode(centre), i -> size * encoding.domain().width(i), encoding.domain());
        return places.stream()
                .map(place -> Phenotype.<G, C>of((Genotype<G>) encoding.encode(box.sample(random)), place.generation()))
                .toList();
    }
}
