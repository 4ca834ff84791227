package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.NumericGene;
import io.jenetics.PermutationChromosome;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Jvm;

/** Spaces that can be used up, budgets that are gone in a few rounds, and genotypes at the stated limits. */
class SmallAndLargeContractTest {
    @Test
    void pointsThatHaveFailedAreTriedAgainBeforeASpaceIsExhausted() {
        for (int seed = 1; seed <= 30; seed++) {
            Random random = new Random(seed);
            Function<Genotype<IntegerGene>, Integer> flaky = genotype -> {
                if (random.nextInt(5) == 0) {
                    throw new IllegalStateException();
                }
                return (12 * genotype.gene().intValue() + genotype.get(0).get(1).intValue()) * 59 % 144;
            };

            Outcome<IntegerGene, Integer> outcome = Auto.builder(Engine.builder(flaky, IntegerChromosome.of(0, 12, 2))
                            .executor(Runnable::run)
                            .build())
                    .tolerateFailures()
                    .evaluations(1_000)
                    .seed(seed)
                    .build()
                    .run();

            assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
            assertThat(outcome.evaluations() - outcome.failures()).isEqualTo(144);
        }
    }

    @Test
    void equalOrdersOfEqualItemsArePaidForOnce() {
        Function<Genotype<EnumGene<Integer>>, Integer> fitness = order ->
                order.chromosome().stream().map(EnumGene::allele).toList().hashCode() % 101;

        Outcome<EnumGene<Integer>, Integer> outcome = Auto.builder(
                        Engine.builder(fitness, PermutationChromosome.of(ISeq.of(0, 0, 0, 1, 1, 1, 2, 2, 2)))
                                .executor(Runnable::run)
                                .build())
                .evaluations(5_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
        assertThat(outcome.evaluations()).isEqualTo(1_680);
    }

    @ParameterizedTest
    @CsvSource({"64, 200, 10", "1, 30, 10", "1, 12, 2"})
    void aShortNoisyRunReportsWhatItHasReached(int workers, int budget, int dimension) {
        ToDoubleFunction<double[]> bowl =
                x -> Arrays.stream(x).map(v -> Math.pow(v - 3.3, 2)).sum();
        Engine<DoubleGene, Double> engine = Fixtures.engine(
                        x -> bowl.applyAsDouble(x)
                                + 0.01 * RandomRegistry.random().nextGaussian(),
                        dimension)
                .build();

        Outcome<DoubleGene, Double> outcome = Auto.builder(engine)
                .noisy()
                .workers(workers)
                .evaluations(budget)
                .seed(1)
                .build()
                .run();

        assertThat(bowl.applyAsDouble(Fixtures.coordinates(outcome.best())))
                .isLessThan(0.05)
                .isCloseTo(outcome.best().fitness(), within(0.05));
    }

    @Test
    void noiseOnAHugeOffsetIsNoticed() {
        Engine<DoubleGene, Double> engine = Fixtures.engine(
                        x -> 1e13 + Fixtures.bowl(x) + RandomRegistry.random().nextGaussian(), 3)
                .build();

        Outcome<DoubleGene, Double> outcome =
                Auto.builder(engine).noisy().evaluations(2_000).seed(1).build().run();

        assertThat(outcome.standardError()).isPositive();
        assertThat(outcome.best().fitness() - 1e13)
                .isCloseTo(Fixtures.bowl(Fixtures.coordinates(outcome.best())), within(1.0));
    }

    @Test
    @Tag("memory")
    void theStatedLimitsRunInHalfAGigabyte() throws IOException, InterruptedException {
        assertThat(Jvm.start(List.of("-Xmx512m"), Largest.class).waitFor()).isZero();
    }

    /** Fails unless each run spends its budget. */
    static final class Largest {
        public static void main(String[] args) {
            run(Genotype.of(DoubleChromosome.of(-5, 5, 10_000)), 300);
            run(Genotype.of(IntegerChromosome.of(0, 1_000, 100_000)), 60);
        }

        private static <G extends NumericGene<?, G>> void run(Genotype<G> shape, int budget) {
            Function<Genotype<G>, Double> fitness = genotype -> genotype.chromosome().stream()
                    .mapToDouble(gene -> Math.abs(gene.doubleValue() - 1))
                    .sum();
            assertThat(Auto.builder(Engine.builder(fitness, shape).build())
                            .evaluations(budget)
                            .seed(1)
                            .build()
                            .run()
                            .evaluations())
                    .isEqualTo(budget);
        }
    }
}
