package org.multimodal.auto.internal.space;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.BitChromosome;
import io.jenetics.CharacterChromosome;
import io.jenetics.DoubleChromosome;
import io.jenetics.EnumGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.LongChromosome;
import io.jenetics.PermutationChromosome;
import io.jenetics.util.ISeq;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.contract.Fixtures;

class SpaceTest {
    @Test
    <G extends Gene<?, G>> void everyKindOfGeneComesBackFromItsVector() {
        Genotype<G> shape = Fixtures.mixed(
                DoubleChromosome.of(-3, 1e9, 2),
                IntegerChromosome.of(-7, 7, 2),
                LongChromosome.of(Long.MIN_VALUE, Long.MAX_VALUE, 2),
                LongChromosome.of(Long.MAX_VALUE - 9, Long.MAX_VALUE),
                BitChromosome.of(3, 0.5),
                CharacterChromosome.of(2),
                PermutationChromosome.ofInteger(5));
        Space<G> space = requireNonNull(Space.of(shape));

        assertThat(RandomScope.call(
                        new SplittableRandom(1),
                        () -> shape.instances().limit(200).toList()))
                .allSatisfy(genotype -> assertThat(
                                space.encode(space.decode(genotype)).toString())
                        .isEqualTo(genotype.toString()));
    }

    @Test
    void equalItemsAndUnusedOnesDoNotChangeTheKey() {
        Space<EnumGene<String>> space =
                requireNonNull(Space.of(Genotype.of(PermutationChromosome.of(ISeq.of("a", "a", "b", "c"), 2))));

        assertThat(space.key(new double[] {0, 2, 1, 3}))
                .isEqualTo(space.key(new double[] {1, 2, 3, 0}))
                .isNotEqualTo(space.key(new double[] {2, 0, 1, 3}));
    }

    @Test
    void coordinatesByMagnitudeKeepTheDigitsOfATinyValueAndTheOtherVariables() {
        Subspace view = Subspace.of(
                requireNonNull(Space.of(Genotype.of(DoubleChromosome.of(-1e15, 1e15, 2)))),
                new int[] {1},
                variable -> 1e-4);

        assertThat(view.lift(view.project(new double[] {0, -3e-9}), new double[] {7, 0}))
                .containsExactly(new double[] {7, -3e-9}, within(1e-23));
    }
}
