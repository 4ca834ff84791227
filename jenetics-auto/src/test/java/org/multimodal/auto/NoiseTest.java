package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.DoubleRange;
import io.jenetics.util.RandomRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.contract.Fixtures;

class NoiseTest {
    private static final double HUGE = 1e6;

    private static Engine<DoubleGene, Double> noisy(ToDoubleFunction<double[]> function, double deviation, long seed) {
        Random random = new Random(seed);
        return Fixtures.engine(x -> function.applyAsDouble(x) + deviation * random.nextGaussian(), 3)
                .build();
    }

    private static double truth(Outcome<DoubleGene, ?> outcome) {
        return Fixtures.bowl(Encoding.coordinates(outcome.best().genotype()));
    }

    @Test
    void getsFarBelowTheNoiseAndReportsNoLuck() {
        // A few poor runs make most of the mean, so that of 60 varies by a third.
        List<Outcome<DoubleGene, Double>> outcomes = LongStream.rangeClosed(1, 240)
                .mapToObj(seed -> Multimodal.builder(noisy(Fixtures::bowl, 1, seed))
                        .noisy()
                        .evaluations(2_000)
                        .seed(seed)
                        .build()
                        .run())
                .toList();
        double[] misses = outcomes.stream()
                .mapToDouble(outcome -> (outcome.best().fitness() - truth(outcome)) / outcome.standardError())
                .toArray();

        assertThat(outcomes).allMatch(outcome -> outcome.evaluations() == 2_000);
        assertThat(outcomes.stream().mapToDouble(NoiseTest::truth).average().orElseThrow())
                .isLessThan(0.05);
        assertThat(Arrays.stream(misses).average().orElseThrow()).isCloseTo(0, within(0.4));
        assertThat(Numbers.dot(misses, misses) / misses.length).isBetween(0.6, 1.6);
    }

    @Test
    void aLuckyDrawMeetsNoTargetButATrueValueDoes() {
        assertThat(Auto.builder(noisy(Fixtures::bowl, 1, 1))
                        .noisy()
                        .target(-0.5)
                        .evaluations(3_000)
                        .seed(1)
                        .build()
                        .run()
                        .stopReason())
                .isEqualTo(StopReason.BUDGET);
        Outcome<DoubleGene, Double> outcome = Auto.builder(noisy(Fixtures::bowl, 1, 1))
                .noisy()
                .target(1.0)
                .evaluations(3_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(truth(outcome)).isLessThan(1);
    }

    @Test
    void anExactFitnessCostsLittle() {
        long plain = 0;
        long told = 0;
        for (long seed = 1; seed <= 10; seed++) {
            Multimodal.Builder<Double> builder = Multimodal.builder(noisy(Landscapes::rosenbrock, 0, 1))
                    .target(1e-9)
                    .evaluations(5_000)
                    .seed(seed);
            plain += builder.build().run().evaluations();
            Outcome<DoubleGene, Double> outcome = builder.noisy().build().run();
            told += outcome.evaluations();
            assertThat(outcome.stopReason()).isEqualTo(StopReason.TARGET);
            assertThat(outcome.standardError()).isZero();
        }

        assertThat(told).isLessThan(plain + 10 * 40);
    }

    @Test
    void noticesNoiseThatBeginsOnlyNearTheOptimum() {
        Random random = new Random(1);
        Outcome<DoubleGene, Double> outcome = Auto.builder(Fixtures.engine(
                                x -> Fixtures.bowl(x) + (Fixtures.bowl(x) < 1 ? random.nextGaussian() : 0), 3)
                        .build())
                .noisy()
                .evaluations(4_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.best().fitness()).isCloseTo(truth(outcome), within(0.5));
        assertThat(outcome.standardError()).isPositive();
    }

    @Test
    void followsNoiseThatIsAFactorAllTheWayDown() {
        Random random = new Random(1);

        assertThat(truth(Auto.builder(Fixtures.engine(x -> Fixtures.bowl(x) * Math.exp(random.nextGaussian()), 3)
                                .build())
                        .noisy()
                        .evaluations(10_000)
                        .seed(1)
                        .build()
                        .run()))
                .isLessThan(1 / HUGE);
    }

    @Test
    void aStreamIsLedByThePointBelievedBest() {
        List<EvolutionResult<DoubleGene, Double>> results =
                Auto.builder(noisy(Fixtures::bowl, 1, 1)).noisy().evaluations(4_000).seed(1).build().stream()
                        .toList();
        Outcome<DoubleGene, Double> outcome = Auto.builder(noisy(Fixtures::bowl, 1, 1))
                .noisy()
                .evaluations(4_000)
                .seed(1)
                .build()
                .run();

        assertThat(results.get(results.size() - 1).bestFitness())
                .isEqualTo(outcome.best().fitness());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void countsBitsAndSortsItemsThroughNoise(int workers) {
        Engine<BitGene, Integer> bits = Engine.builder(
                        (Genotype<BitGene> genotype) ->
                                genotype.chromosome().as(BitChromosome.class).bitCount()
                                        + RandomRegistry.random().nextInt(-5, 6),
                        BitChromosome.of(30, 0.5))
                .executor(Runnable::run)
                .build();
        ToIntFunction<int[]> disorder = items -> IntStream.range(0, items.length)
                .map(i -> Math.abs(items[i] - i))
                .sum();
        InvertibleCodec<int[], EnumGene<Integer>> codec = Codecs.ofPermutation(12);
        Engine<EnumGene<Integer>, Double> items = Engine.builder(
                        (int[] order) -> disorder.applyAsInt(order)
                                + 2 * RandomRegistry.random().nextGaussian(),
                        codec)
                .minimizing()
                .executor(Runnable::run)
                .build();

        // Workers take the draws in any order, so the limits leave room for bad luck.
        assertThat(Auto.builder(bits)
                        .noisy()
                        .workers(workers)
                        .evaluations(8_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .genotype()
                        .chromosome()
                        .as(BitChromosome.class)
                        .bitCount())
                .isGreaterThanOrEqualTo(28);
        assertThat(disorder.applyAsInt(codec.decode(Auto.builder(items)
                        .noisy()
                        .workers(workers)
                        .evaluations(12_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .genotype())))
                .isLessThanOrEqualTo(4);
    }

    @Test
    void aJournalRepeatsTheDrawsAndALargerBudgetGoesOn(@TempDir Path folder) {
        AtomicInteger calls = new AtomicInteger();
        Auto.Builder<DoubleGene, Double> builder = Auto.builder(
                        noisy(x -> Fixtures.bowl(x) + 0 * calls.incrementAndGet(), 1, 1))
                .noisy()
                .workers(4)
                .journal(folder.resolve("run.csv"))
                .seed(1);

        Outcome<DoubleGene, Double> first = builder.evaluations(2_000).build().run();
        assertThat(builder.build().run().best().fitness())
                .isEqualTo(first.best().fitness());
        assertThat(calls).hasValue(2_000);
        assertThat(truth(builder.evaluations(3_000).build().run())).isLessThan(0.5);
        assertThat(calls).hasValue(3_000);
    }

    @Test
    void aResumedRunWhoseTimeIsUpReportsNoLuckyRow(@TempDir Path folder) {
        Auto.Builder<DoubleGene, Double> builder = Auto.builder(noisy(Fixtures::bowl, 1, 1))
                .noisy()
                .journal(folder.resolve("run.csv"))
                .evaluations(2_000)
                .seed(1);
        Outcome<DoubleGene, Double> first = builder.build().run();

        Outcome<DoubleGene, Double> late =
                builder.timeLimit(Duration.ofNanos(1)).build().run();

        assertThat(late.best().genotype()).isEqualTo(first.best().genotype());
        assertThat(late.best().fitness()).isCloseTo(truth(late), within(0.7));
    }

    @Test
    void keepsTheMeanOfANoisyTermWithinItsLimit() {
        Random random = new Random(1);
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (double[] x) -> Constrained.maximize(x[0] + x[1] + 0.1 * random.nextGaussian())
                                .atMost(x[0] * x[0] + x[1] * x[1] + 0.1 * random.nextGaussian(), 2),
                        Codecs.ofVector(DoubleRange.of(-3, 5), 2))
                .executor(Runnable::run)
                .build();

        assertThat(Auto.builder(engine)
                        .noisy()
                        .evaluations(4_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness()
                        .doubleValue())
                .isBetween(1.6, 2.1);
    }

    @Test
    void saysWhatItDoesNotGoWith() {
        Engine<BitGene, String> words = Engine.builder(
                        (Genotype<BitGene> genotype) -> genotype.toString(), BitChromosome.of(8))
                .executor(Runnable::run)
                .build();

        assertThatThrownBy(() -> Multimodal.builder(noisy(Fixtures::bowl, 1, 1))
                        .noisy()
                        .allOptima()
                        .build())
                .hasMessageContaining("does not go with model(..) or allOptima()");
        assertThatThrownBy(Auto.builder(words).noisy().evaluations(50).build()::run)
                .hasMessageContaining("needs a fitness that has a mean");
    }

    private static double worstOfFive(LongToDoubleFunction run) {
        return LongStream.rangeClosed(1, 5).mapToDouble(run).max().orElseThrow();
    }

    @Test
    void mostlyFindsTheBestMeanWhereThatIsNotTheBestMedian() {
        // A loss of 40 grows likelier towards x = 5. The mean is least at 1.5, and the median on the bound at 5.
        double[] ends = LongStream.rangeClosed(1, 9)
                .mapToDouble(seed -> {
                    Random random = new Random(seed);
                    Engine<DoubleGene, Double> engine = Fixtures.engine(
                                    x -> Math.abs(x[1] - 1.5)
                                            - x[0]
                                            + (random.nextDouble() < 0.06 * (x[0] - 1.5) ? 40 : 0),
                                    2)
                            .build();
                    return Auto.builder(engine)
                            .noisy()
                            .evaluations(10_000)
                            .seed(seed)
                            .build()
                            .run()
                            .best()
                            .genotype()
                            .gene()
                            .doubleValue();
                })
                .sorted()
                .toArray();

        assertThat(ends[4]).isCloseTo(1.5, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-6})
    void slightNoiseKeepsTheSpeedOfTheExactSearch(double deviation) {
        assertThat(worstOfFive(seed -> truth(Auto.builder(noisy(x -> 1 + Fixtures.bowl(x), deviation, seed))
                        .noisy()
                        .evaluations(100)
                        .seed(seed)
                        .build()
                        .run())))
                .isLessThan(1e-4);
    }

    @Test
    void aGoodGuessIsNotLost() {
        assertThat(worstOfFive(seed -> truth(Auto.builder(noisy(Fixtures::bowl, 0.01, seed))
                        .noisy()
                        .startFrom(List.of(Fixtures.genotype(1.5, 1.5, 1.5)))
                        .evaluations(200)
                        .seed(seed)
                        .build()
                        .run())))
                .isLessThan(0.05);
    }

    @Test
    void rareNoiseNeitherExhaustsASmallSpaceNorMeetsATargetByRounding() {
        Random random = new Random(1);
        Engine<BitGene, Integer> engine = Engine.builder(
                        (Genotype<BitGene> bits) -> random.nextInt(20) == 0 ? 1 : 0, BitChromosome.of(2))
                .executor(Runnable::run)
                .build();
        Engine<DoubleGene, Integer> flat = Engine.builder(
                        (Genotype<DoubleGene> x) -> random.nextInt(3) == 0 ? 1 : 0, DoubleChromosome.of(0, 1, 2))
                .minimizing()
                .executor(Runnable::run)
                .build();

        assertThat(Auto.builder(engine)
                        .noisy()
                        .evaluations(900)
                        .seed(1)
                        .build()
                        .run()
                        .stopReason())
                .isEqualTo(StopReason.BUDGET);
        assertThat(Auto.builder(flat)
                        .noisy()
                        .target(0)
                        .evaluations(900)
                        .seed(1)
                        .build()
                        .run()
                        .stopReason())
                .isEqualTo(StopReason.BUDGET);
    }
}
