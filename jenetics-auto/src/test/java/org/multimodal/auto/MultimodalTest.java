package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.util.Numbers;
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

    @ParameterizedTest
    @ValueSource(doubles = {1e7, 1e15})
    void takesBoundsFarWiderThanTheAreaOfInterest(double bound) {
        for (ToDoubleFunction<double[]> function :
                List.<ToDoubleFunction<double[]>>of(Landscapes::rosenbrock, Fixtures::bowl)) {
            Engine<DoubleGene, Double> engine = Fixtures.engine(
                            function, Genotype.of(DoubleChromosome.of(-bound, bound, 2)))
                    .build();

            assertThat(Multimodal.builder(engine)
                            .startFrom(List.of(Fixtures.genotype(0, 0)))
                            .evaluations(5_000)
                            .seed(1)
                            .build()
                            .run()
                            .best()
                            .fitness())
                    .isLessThan(1e-8);
        }
    }

    @Test
    void fitsParametersOfVeryDifferentSize() {
        ToDoubleFunction<double[]> misfit = b -> IntStream.rangeClosed(1, 10)
                .mapToDouble(t ->
                        Math.pow(b[0] * (1 - Math.exp(-b[1] * 100 * t)) - 240 * (1 - Math.exp(-0.055 * t)), 2))
                .sum();

        assertThat(Multimodal.builder(Fixtures.engine(misfit, Genotype.of(DoubleChromosome.of(-1e6, 1e6, 2)))
                                .build())
                        .evaluations(10_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isLessThan(1e-8);
    }

    @Test
    void movesSingleVariablesWhereThereAreManyAndNoSlopeHelps() {
        ToDoubleFunction<double[]> zigzag = x -> {
            int[] order = Numbers.order(Arrays.copyOf(x, 100));
            return -9
                    * IntStream.range(1, 100)
                            .mapToDouble(k -> Math.abs(x[100 + order[k]] - x[100 + order[k - 1]]))
                            .sum();
        };

        assertThat(Multimodal.builder(Fixtures.engine(zigzag, Genotype.of(DoubleChromosome.of(0, 1, 200)))
                                .build())
                        .evaluations(20_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isLessThan(-820);
    }
}
