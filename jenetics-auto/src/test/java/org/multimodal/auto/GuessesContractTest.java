package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.ext.BigIntegerChromosome;
import io.jenetics.ext.BigIntegerGene;
import io.jenetics.util.ISeq;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Technique;

/** Guesses of every kind of gene are evaluated as they were given. */
class GuessesContractTest {
    private static final ISeq<Integer> TEAMS = ISeq.of(0, 0, 0, 1, 1, 1, 2, 2, 2);

    private static <G extends Gene<?, G>, C extends Comparable<? super C>>
            List<Technique.Builder<G, C, ?>> autoAndBipop(Engine<G, C> engine) {
        return List.of(Auto.builder(engine), Bipop.builder(engine));
    }

    @Test
    void aBigIntegerKeepsAllItsDigits() {
        BigInteger bound = BigInteger.TEN.pow(30);
        BigInteger guess = new BigInteger("120000000000000000000000007");
        Engine<BigIntegerGene, BigInteger> engine = Engine.builder(
                        (Genotype<BigIntegerGene> genotype) -> genotype.gene().allele(),
                        BigIntegerChromosome.of(bound.negate(), bound))
                .build();
        List<Genotype<BigIntegerGene>> guesses =
                List.of(Genotype.of(BigIntegerChromosome.of(BigIntegerGene.of(guess, bound.negate(), bound))));

        assertThat(autoAndBipop(engine))
                .extracting(builder -> builder.startFrom(guesses)
                        .evaluations(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .containsOnly(guess);
    }

    @Test
    void aPermutationOfEqualItemsTakesItsOwnBestAsAGuess() {
        Engine<EnumGene<Integer>, Integer> engine = Engine.builder(
                        (Genotype<EnumGene<Integer>> order) -> order.chromosome().stream()
                                .map(EnumGene::allele)
                                .toList()
                                .hashCode(),
                        PermutationChromosome.of(TEAMS))
                .build();
        Phenotype<EnumGene<Integer>, Integer> best =
                Auto.builder(engine).evaluations(50).seed(1).build().run().best();

        assertThat(autoAndBipop(engine))
                .extracting(builder -> builder.startFrom(List.of(best.genotype()))
                        .evaluations(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .containsOnly(best.fitness());
    }
}
