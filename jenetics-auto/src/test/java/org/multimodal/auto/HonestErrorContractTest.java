package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.contract.Fixtures;

/** The standard error of a noisy run must hold for noise that a few draws can miss. */
class HonestErrorContractTest {
    private static final int RUNS = 20;

    /** Large enough that no Gaussian process runs, which would take the most time. */
    private static final int BUDGET = 1_000;

    private static Auto.Builder<DoubleGene, Double> run(
            ToDoubleBiFunction<double[], Random> fitness, int dimension, long seed) {
        Random random = new Random(seed);
        return Auto.builder(Fixtures.engine(x -> fitness.applyAsDouble(x, random), dimension)
                        .build())
                .noisy()
                .evaluations(BUDGET)
                .seed(seed);
    }

    private static List<Outcome<DoubleGene, Double>> outcomes(ToDoubleBiFunction<double[], Random> fitness) {
        return LongStream.rangeClosed(1, RUNS)
                .mapToObj(seed -> run(fitness, 2, seed).build().run())
                .toList();
    }

    private static boolean isFarOff(Outcome<DoubleGene, Double> outcome, ToDoubleFunction<double[]> mean) {
        double truth = mean.applyAsDouble(Encoding.coordinates(outcome.best().genotype()));
        return Math.abs(outcome.best().fitness() - truth) > 4 * outcome.standardError();
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0", "0.05, 0.1", "0.01, 0.1"})
    void allowsForARareLoss(double rate, double deviation) {
        List<Outcome<DoubleGene, Double>> outcomes = outcomes((x, random) ->
                Fixtures.bowl(x) + deviation * random.nextGaussian() + (random.nextDouble() < rate ? 100 : 0));

        assertThat(outcomes).allMatch(outcome -> outcome.standardError() < 20);
        assertThat(outcomes)
                .filteredOn(outcome -> isFarOff(outcome, x -> Fixtures.bowl(x) + 100 * rate))
                .hasSizeLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0.03", "0.0001"})
    void aYesOrNoHasNoErrorOfZero(double rate) {
        assertThat(outcomes((x, random) -> random.nextDouble() < rate ? 1 : 0))
                .noneMatch(outcome -> outcome.standardError() == 0 || isFarOff(outcome, x -> rate));
    }

    @Test
    void drawsThatHaveMissedARareLossMeetNoTarget() {
        // The mean is at least 5, though most draws near the optimum are below 1. With ten variables, the way
        // there is long enough to meet a loss at all.
        ToDoubleBiFunction<double[], Random> fitness =
                (x, random) -> Fixtures.bowl(x) + 0.1 * random.nextGaussian() + (random.nextDouble() < 0.05 ? 100 : 0);

        assertThat(LongStream.rangeClosed(1, RUNS)
                        .mapToObj(seed ->
                                run(fitness, 10, seed).target(1.0).build().run().stopReason()))
                .filteredOn(StopReason.TARGET::equals)
                .hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void aCliffOfAnExactFitnessIsNoNoise() {
        Outcome<DoubleGene, Double> outcome = run((x, random) -> Fixtures.bowl(x) + (x[0] > 1.5 ? 100 : 0), 2, 1)
                .build()
                .run();

        assertThat(outcome.standardError()).isZero();
        assertThat(outcome.best().fitness()).isLessThan(0.01);
    }
}
