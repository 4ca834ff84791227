package org.multimodal.auto.internal.bayes;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussianProcessTest {

    private static final boolean[] TWO_AMOUNTS = {false, false};

    private static List<double[]> points(int count, int dimension) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> random.doubles(dimension).toArray())
                .limit(count)
                .toList();
    }

    private static GaussianProcess fitted(List<double[]> points, ToDoubleFunction<double[]> function) {
        return requireNonNull(new Regression(new boolean[points.get(0).length])
                .ofCosts(points, points.stream().mapToDouble(function).toArray(), points.size()));
    }

    @Test
    void twoLabelsAreAWholeRangeApartWhateverTheirNumbers() {
        Kernel kernel = new Kernel(new boolean[] {true, false});
        double r = Math.sqrt(5) / (2 * 0.3 * Math.sqrt(2));

        assertThat(kernel.between(new double[] {0, 0.5}, new double[] {1, 0.5}).value())
                .isEqualTo(kernel.between(new double[] {0, 0.5}, new double[] {7, 0.5})
                        .value())
                .isCloseTo((1 + r + r * r / 3) * Math.exp(-r), within(1e-12));
    }

    @Test
    void passesThroughItsPointsAndIsUnsureBetweenThem() {
        List<double[]> points = List.of(new double[] {0.1, 0.2}, new double[] {0.9, 0.8});
        GaussianProcess process =
                requireNonNull(GaussianProcess.of(new Kernel(TWO_AMOUNTS), points, new double[] {1, 3}));

        GaussianProcess.Prediction between = process.at(new double[] {0.5, 0.5}, false);

        assertThat(process.at(points.get(1), false).mean()).isCloseTo(3, within(1e-3));
        assertThat(between.mean()).isCloseTo(2, within(1e-12));
        assertThat(between.deviation())
                .isGreaterThan(30 * process.at(points.get(1), false).deviation());
    }

    @Test
    void aPointUnderWayLowersTheDeviationAndLeavesTheMean() {
        List<double[]> points = points(4, 2);
        double[] values = {1, 3, 2};
        Kernel kernel = new Kernel(TWO_AMOUNTS);

        GaussianProcess.Prediction before = requireNonNull(GaussianProcess.of(kernel, points.subList(0, 3), values))
                .at(points.get(3), false);
        GaussianProcess.Prediction after =
                requireNonNull(GaussianProcess.of(kernel, points, values)).at(points.get(3), false);

        assertThat(after.mean()).isCloseTo(before.mean(), within(1e-12));
        assertThat(after.deviation()).isLessThan(before.deviation() / 10);
    }

    @Test
    void theAcquisitionsGradientIsThatOfItsValues() {
        List<double[]> points = points(8, 3);
        GaussianProcess cost = fitted(points, x -> x[0] * x[1] + x[2]);
        GaussianProcess limit = cost.through(
                points.stream().mapToDouble(x -> Math.sin(9 * x[0]) - x[1]).toArray());
        Acquisition acquisition = new Acquisition(cost, cost.smoothed(0), List.of(limit));
        double[] x = {0.3, 0.95, 0.1};
        double[] gradient = new double[3];

        double value = acquisition.at(x, gradient);

        for (int i = 0; i < 3; i++) {
            double[] moved = x.clone();
            moved[i] += 1e-7;
            assertThat(gradient[i]).isCloseTo((acquisition.at(moved) - value) / 1e-7, withinPercentage(15));
        }
    }

    @Test
    void learnsThatAVariableIsIdle() {
        GaussianProcess process = fitted(points(30, 3), x -> Math.sin(6 * x[0]) + x[1]);

        double[] slope = process.at(new double[] {0.5, 0.5, 0.5}, true).meanSlope();

        assertThat(slope[0] / slope[1]).isCloseTo(6 * Math.cos(3), withinPercentage(15));
        assertThat(slope[2] / slope[1]).isCloseTo(0, within(0.05));
    }

    @Test
    void smoothsOutALuckyDraw() {
        SplittableRandom noise = new SplittableRandom(2);
        List<double[]> points = new ArrayList<>(points(60, 2));
        points.addAll(List.of(new double[] {0.05, 0.5}, new double[] {0.6, 0.5}));
        double[] costs = points.stream()
                .mapToDouble(x -> x[0] + 0.15 * noise.nextGaussian())
                .toArray();
        costs[61] = -0.3;

        GaussianProcess process = requireNonNull(new Regression(TWO_AMOUNTS).ofCosts(points, costs, 62));

        assertThat(process.smoothed(60)).isLessThan(process.smoothed(61));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5, 0.39894", "1, 0.84134, 1.08332", "-2, 0.022750, 0.0084907", "-10, 7.6199e-24, 7.4746e-25"})
    void theNormalTailMatchesTheTables(double z, double chance, double gain) {
        assertThat(Math.exp(Normal.upTo(z).logChance())).isCloseTo(chance, withinPercentage(1.5));
        assertThat(Math.exp(Normal.upTo(z).logGain())).isCloseTo(gain, withinPercentage(8));
    }

    @Test
    void aStepGrowsWhileItsSignStaysAndRestsAfterASummit() {
        Rprop ascent = new Rprop(new double[] {1, 1}, 0, 10);
        double[] x = {0, 0};

        ascent.climb(x, new double[] {5, -0.1});
        ascent.climb(x, new double[] {2, 3});
        assertThat(x).containsExactly(2.3, -1);

        ascent.climb(x, new double[] {0, 3});
        assertThat(x).containsExactly(2.3, -0.5);
    }
}
