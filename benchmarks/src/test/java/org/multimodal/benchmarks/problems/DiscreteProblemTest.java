package org.multimodal.benchmarks.problems;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.BitChromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.util.ISeq;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscreteProblemTest {
    @Test
    void aTourOfUnitStepsHasNoError() {
        ISeq<Integer> cities = ISeq.of(0, 1, 2, 3, 4, 5);
        ISeq<EnumGene<Integer>> tour = ISeq.of(0, 1, 2, 5, 4, 3).map(city -> EnumGene.of(city, cities));

        assertThat(DiscreteProblem.salesman(2, 3).error().applyAsDouble(Genotype.of(new PermutationChromosome<>(tour))))
                .isZero();
    }

    @Test
    void theKnapsacksOptimumIsNotTheGreedyOne() {
        assertThat(DiscreteProblem.bestValue(new int[] {6, 5, 5}, new int[] {9, 6, 6}, 10))
                .isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({"11111111, 0", "00001111, 1", "00000000, 2", "01110000, 5"})
    void trapsLeadAwayFromTheirOptimum(String bits, double error) {
        assertThat(DiscreteProblem.traps(2, 4).error().applyAsDouble(Genotype.of(BitChromosome.of(bits))))
                .isEqualTo(error);
    }
}
