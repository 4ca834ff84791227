package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;

class MultimodalTest {
    private static long solved(ToDoubleFunction<double[]> function, int n, long budget) {
        return LongStream.rangeClosed(1, 10)
                .mapToObj(
                        seed -> Multimodal.builder(Fixtures.engine(function, n).build())
                                .evaluations(budget)
                                .target(1e-6)
                                .seed(seed)
                                .build()
                                .run())
                .filter(outcome -> outcome.stopReason() == StopReason.TARGET)
                .count();
    }

    @Test
    void solvesIndependentRipplesInAThousandEvaluations() {
        assertThat(solved(Fixtures::ripples, 10, 1_000)).isEqualTo(10);
    }

    @Test
    void solvesASmoothValleyInAThousandEvaluations() {
        assertThat(solved(x -> Landscapes.slanted(x, 1e3), 6, 1_000)).isEqualTo(10);
    }

    @Test
    void findsANarrowFunnelWithKinks() {
        ToDoubleFunction<double[]> funnels = x -> Math.min(
                2 * Arrays.stream(x).map(v -> Math.abs(v + 2.5)).max().orElseThrow(),
                1 + Arrays.stream(x).map(v -> Math.abs(v - 2)).max().orElseThrow());

        assertThat(solved(funnels, 4, 30_000)).isGreaterThanOrEqualTo(9);
    }

    @Test
    void solvesSlantedRipples() {
        assertThat(solved(
                        x -> Fixtures.ripples(
                                new double[] {0.6 * x[0] + 0.8 * x[1], 0.8 * x[0] - 0.6 * x[2], 0.6 * x[1] + 0.8 * x[2]
                                }),
                        3,
                        30_000))
                .isGreaterThanOrEqualTo(9);
    }

    @Test
    void aStreamWithoutABudgetGoesOnImproving() {
        Phenotype<DoubleGene, Double> best =
                Multimodal.builder(Fixtures.engine(Landscapes::rosenbrock, 8).build()).seed(1).build().stream()
                        .limit(2_000)
                        .collect(EvolutionResult.toBestPhenotype());

        assertThat(best.fitness()).isLessThan(1e-8);
    }

    @Test
    void listsOnlyTrueOptima() {
        Outcome<DoubleGene, Double> outcome = Multimodal.builder(
                        Fixtures.engine(Fixtures::himmelblau, 2).build())
                .evaluations(20_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.optima()).hasSize(4).allMatch(optimum -> optimum.fitness() < 1e-4);
    }

    @Test
    void listsNeitherAPenaltyNorTheStepsOfARoundedBottom() {
        ToDoubleFunction<double[]> function =
                x -> Math.hypot(x[0], x[1]) > 5.5 ? 1e12 : (float) (Fixtures.himmelblau(x) + 1);

        assertThat(Multimodal.builder(Fixtures.engine(function, 2).build())
                        .evaluations(20_000)
                        .seed(1)
                        .build()
                        .run()
                        .optima())
                .hasSize(4);
    }

    @Test
    void listsNoPointOnASlopeAsAnOptimum() {
        for (long seed = 1; seed <= 20; seed++) {
            assertThat(Multimodal.builder(Fixtures.engine(x -> 3 + Fixtures.bowl(x), 2)
                                    .build())
                            .evaluations(12_000)
                            .seed(seed)
                            .build()
                            .run()
                            .optima())
                    .hasSize(1);
        }
    }
}
