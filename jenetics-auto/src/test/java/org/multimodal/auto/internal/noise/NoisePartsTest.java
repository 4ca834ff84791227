package org.multimodal.auto.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.engine.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Runs;
import org.multimodal.auto.internal.space.Layout;
import org.multimodal.common.internal.run.Run;

class NoisePartsTest {
    @Test
    void repeatsNextToTheirFirstDrawsAreNoUpset() {
        assertThat(NoisyCma.upset(new int[] {2, 0, 6, 3, 7, 1, 4, 5}, 6)).isZero();
        assertThat(NoisyCma.upset(new int[] {0, 1, 2, 6, 3, 4, 5, 7}, 6)).isEqualTo((2 + 5) / 2.0 / 2);
    }

    @Test
    void noiseIsSteadyOnlyWhileItKeepsItsSize() {
        NoiseLevel steady = new NoiseLevel();
        NoiseLevel falling = new NoiseLevel();
        for (int generation = 1; generation <= 60; generation++) {
            steady.record(1, -2, 0.5, 0, Double.NaN);
            falling.record(Math.pow(0.8, generation), -Math.pow(0.8, generation), 0, 0);
            assertThat(steady.isSteady()).isEqualTo(generation >= 12);
            assertThat(falling.isSteady() && generation > 20).isFalse();
        }
    }

    @Test
    void aChampionFallsOnlyToABetterPointAndItsEstimateIsFresh() {
        // The first 30 draws are lucky by 100.
        int[] calls = {0};
        Engine<IntegerGene, Double> engine = Engine.builder(
                        (Genotype<IntegerGene> genotype) -> genotype.gene().doubleValue()
                                + genotype.get(0).get(1).doubleValue()
                                - (calls[0]++ < 30 ? 100 : 0),
                        IntegerChromosome.of(0, 9, 2))
                .minimizing()
                .executor(Runnable::run)
                .build();
        Run<IntegerGene, Double> run = Runs.of(engine, 1_000);
        Champion<IntegerGene, Double> champion =
                new Champion<>(new Sampler<>(run, Layout.of(engine.genotypeFactory())));

        assertThat(champion.challenge(new long[] {3, 3}, false, 20)).isTrue();
        assertThat(champion.challenge(new long[] {3, 4}, true, 20)).isFalse();
        calls[0] = 0;
        assertThat(champion.challenge(new long[] {2, 3}, false, 20)).isTrue();
        assertThat(champion.lead(List.of(1.0, 2.0, 5.0), List.of(3.0, 4.0, 6.0)))
                .isCloseTo(2.5 / Math.sqrt(5.25), within(1e-12));
        calls[0] = 30;
        champion.measure(99);
        // One lucky draw came after the test.
        assertThat(run.gate().reported().fitness()).isCloseTo(5 - 1, within(1e-9));
    }

    @Test
    void theMeanMovesAgainstTheCostsThemselves() {
        List<double[]> points =
                List.of(new double[] {6, 1}, new double[] {4, 1}, new double[] {5, 3}, new double[] {5, -1});

        assertThat(NoisyCma.byValues(new double[] {5, 1}, points, new double[] {7, -7, -1, 1}))
                .containsExactly(new double[] {5 - 0.7, 1 + 0.2}, within(1e-12));
        assertThat(NoisyCma.byValues(new double[] {5, 1}, points, new double[] {7, Double.NaN, -1, 1}))
                .isNull();
    }
}
