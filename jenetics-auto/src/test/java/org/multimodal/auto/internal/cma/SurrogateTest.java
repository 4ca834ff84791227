package org.multimodal.auto.internal.cma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SurrogateTest {
    private final RandomGenerator random = new SplittableRandom(1);

    private static double valley(double[] x) {
        return 7 + Math.pow(x[0] + x[1] - 0.9, 2) + 50 * Math.pow(x[0] - x[2], 2) + 3 * Math.pow(x[1] - 0.5, 2);
    }

    private Surrogate taught(ToDoubleFunction<double[]> function) {
        Surrogate surrogate = new Surrogate(
                new CmaDistribution(new double[] {0.5, 0.5, 0.5}, new double[] {0.2, 0.2, 0.2}, 8, 4, false));
        for (int generation = 0; generation < 6; generation++) {
            List<double[]> points =
                    Stream.generate(() -> random.doubles(3).toArray()).limit(12).toList();
            double[] foretold = points.stream().mapToDouble(surrogate::predict).toArray();
            double[] costs = points.stream().mapToDouble(function).toArray();
            IntStream.range(0, 12).forEach(k -> surrogate.add(points.get(k), costs[k]));
            surrogate.examine(foretold, costs);
        }
        return surrogate;
    }

    @Test
    void findsTheBottomOfAQuadraticAndIsTrustedForALimitedTime() {
        Surrogate surrogate = taught(SurrogateTest::valley);

        assertThat(surrogate.bottom()).containsExactly(new double[] {0.4, 0.5, 0.4}, within(1e-4));
        assertThat(surrogate.isTrusted(1)).isTrue();
        IntStream.range(0, 30).forEach(k -> surrogate.spend());
        assertThat(surrogate.isTrusted(1)).isFalse();
    }

    @Test
    void isNotTrustedOnNoise() {
        assertThat(taught(x -> random.nextDouble()).isTrusted(1)).isFalse();
    }

    @Test
    void kendallsTauCountsPairsInOrderLessThoseOutOfIt() {
        assertThat(Surrogate.tau(new double[] {1, 2, 4, 3}, new double[] {10, 20, 30, 40}))
                .isCloseTo(4.0 / 6, within(1e-15));
    }
}
