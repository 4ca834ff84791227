package org.multimodal.auto.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.strategy.Solution;

class LocalStrategiesTest {
    private final RandomGenerator random = new SplittableRandom(1);

    private static double bowl(double[] x) {
        return Math.pow(x[0] - 1, 2) + 30 * Math.pow(x[1] + 2, 2);
    }

    @Test
    void aSurveyEndsAtTheBottomOfABowlAlongTheAxes() {
        Solution centre = Fed.at(LocalStrategiesTest::bowl, 0, 0);
        List<double[]> probes = Survey.probes(Fed.box(2), centre.x(), random);
        Survey survey = new Survey(
                Fed.box(2),
                centre,
                probes.stream().map(x -> Fed.at(LocalStrategiesTest::bowl, x)).toList());
        QuasiNewton descent = new QuasiNewton(Fed.box(2), centre, new double[] {10, 10}, 1).surveying(survey);

        assertThat(survey.concavity()).isZero();
        assertThat(probes).hasSize(4).allMatch(x -> x[0] * x[1] == 0);
        assertThat(Fed.batch(descent, LocalStrategiesTest::bowl).get(0))
                .containsExactly(new double[] {1, -2}, within(1e-12));
    }

    @Test
    void theFirstStepGoesATenthOfTheScaleDownTheGradient() {
        ToDoubleFunction<double[]> slope = x -> 3 * x[0] - 6 * x[1];
        QuasiNewton descent = new QuasiNewton(Fed.box(2), Fed.at(slope, 1, 1), new double[] {10, 10}, 1);

        assertThat(Fed.batch(descent, slope)).hasSize(2);
        assertThat(Fed.batch(descent, slope).get(0)).containsExactly(new double[] {0.5, 2}, within(1e-6));
    }

    @Test
    void aLongGradientIsAskedForInParts() {
        double[] scales = DoubleStream.generate(() -> 10).limit(10_000).toArray();

        assertThat(new QuasiNewton(Fed.box(10_000), Solution.of(new double[10_000], 1), scales, 1).ask(1))
                .hasSize(51);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "5, false"})
    void aScanTellsWhetherTheVariablesAreIndependent(double coupling, boolean additive) {
        ToDoubleFunction<double[]> cost = x -> bowl(x) + coupling * (x[0] - 1) * (x[1] + 2);
        CoordinateSearch scan = new CoordinateSearch(Fed.box(2), Fed.at(cost, 1, -2), random);

        Fed.batch(scan, cost);
        Fed.batch(scan, cost);

        assertThat(scan.isAdditive()).isEqualTo(additive);
    }
}
