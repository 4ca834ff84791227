package org.multimodal.auto.internal.cma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Box;
import org.multimodal.common.internal.util.Numbers;

class CmaDistributionTest {
    @Test
    void hasTheTutorialsRates() {
        CmaParameters rates = new CmaParameters(10, 10, 5, false);

        assertThat(rates.weights[0]).isCloseTo(0.4563, within(1e-4));
        assertThat(rates.mass).isCloseTo(3.1673, within(1e-4));
        assertThat(rates.rankOne).isCloseTo(0.01528, within(1e-5));
        assertThat(Arrays.copyOfRange(rates.weights, 5, 10)).isSortedAccordingTo(Comparator.reverseOrder());
        // The negative weights make up for all the others, so that C does not decay.
        assertThat(rates.rankOne + rates.rankMu * rates.weightSum).isCloseTo(0, within(1e-15));
    }

    @Test
    void theFactorColoursAndWhitens() {
        Covariance covariance = new FullCovariance(2);
        covariance.add(3, new double[] {1, 2});
        covariance.factor();
        double[] y = new double[2];

        // C is (4 6; 6 13), whose factor is (2 0; 3 2).
        covariance.transform(new double[] {1, 10}, y);
        assertThat(y).containsExactly(new double[] {2, 23}, within(1e-12));
        assertThat(covariance.whiten(y)).containsExactly(new double[] {1, 10}, within(1e-12));
    }

    @Test
    void anIndefiniteMatrixFallsBackToTheLastGoodOne() {
        Covariance covariance = new FullCovariance(2);
        covariance.add(3, new double[] {1, 2});
        covariance.factor();

        covariance.add(-100, new double[] {1, -1});
        covariance.factor();

        assertThat(covariance.variance(0)).isCloseTo(4, within(1e-9));
        assertThat(covariance.variance(1)).isCloseTo(13, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void staysFiniteLongAfterItHasConvergedOrDiverged(boolean diagonal, boolean slope) {
        CmaDistribution strategy = new CmaDistribution(new double[4], new double[] {0.2, 0.2, 0, 1e-9}, 8, 4, diagonal);
        RandomGenerator random = new SplittableRandom(1);
        double[] x = new double[4];
        double[] costs = new double[8];

        for (int generation = 0; generation < 20_000; generation++) {
            for (int k = 0; k < costs.length; k++) {
                strategy.draw(k, random, x);
                costs[k] = slope ? x[0] + x[1] : Math.abs(x[0] + x[1]);
            }
            strategy.update(Numbers.order(costs));
        }

        assertThat(Arrays.stream(x)).allMatch(Double::isFinite);
        assertThat(strategy.step()).isBetween(0.0, 0.34);
    }

    @Test
    void aFarInjectionMovesTheMeanByALongDrawAtMost() {
        CmaDistribution strategy = new CmaDistribution(new double[2], new double[] {0.01, 0.01}, 4, 1, false);

        strategy.inject(0, new double[] {0, 5});
        strategy.update(new int[] {0, 1, 2, 3});

        assertThat(strategy.mean()).containsExactly(new double[] {0, 0.01 * (Math.sqrt(2) + 1)}, within(1e-12));
    }

    @Test
    void theFoldStaysInsideAndCanBeUndoneNearAnyReference() {
        BoundTransform transform = new BoundTransform(Box.of(new double[] {2}, new double[] {6}));

        for (double free = -3; free < 4; free += 0.0037) {
            double x = transform.in(free, 0);
            assertThat(x).isBetween(2.0, 6.0);
            assertThat(transform.out(new double[] {x}, new double[] {free})[0]).isCloseTo(free, within(1e-7));
        }
    }
}
