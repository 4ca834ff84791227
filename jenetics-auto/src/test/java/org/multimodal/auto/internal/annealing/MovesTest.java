package org.multimodal.auto.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.auto.internal.space.Permutation;

class MovesTest {
    private final RandomGenerator random = new SplittableRandom(1);

    /** Teaches a kind of move 6,000 rises, and returns the mean error of its next predictions. */
    private double error(int kind, Permutation permutation, ToDoubleFunction<double[]> cost) {
        Neighbourhood moves = ItemMoves.of(permutation, random).get(kind);
        double[] values =
                LongStream.range(0, permutation.size()).asDoubleStream().toArray();
        Predictor.Features features = new Predictor.Features();
        double error = 0;
        for (int k = 0; k < 6_100; k++) {
            Move move = moves.draw(values);
            if (move != null) {
                features.clear();
                move.describe(values, features);
                double before = cost.applyAsDouble(values);
                move.apply(values);
                double rise = cost.applyAsDouble(values) - before;
                error += k < 6_000 ? 0 : Math.abs(moves.predictor.hope(features, 0) - rise) / 100;
                moves.predictor.learn(features, rise);
            }
        }
        assertThat(values)
                .containsExactlyInAnyOrder(
                        LongStream.range(0, permutation.size()).asDoubleStream().toArray());
        return error;
    }

    private static double weight(double a, double b) {
        return new SplittableRandom((long) (100 * a + b)).nextDouble();
    }

    private static double tour(double[] x, boolean oneWay) {
        return IntStream.range(0, x.length)
                .mapToDouble(k -> {
                    double a = x[k];
                    double b = x[(k + 1) % x.length];
                    return oneWay ? weight(a, b) : weight(Math.min(a, b), Math.max(a, b));
                })
                .sum();
    }

    @Test
    void eachKindOfMoveLearnsTheSumThatItsFeaturesStandFor() {
        Permutation seven = new Permutation(0, 7, 7);

        assertThat(error(
                        0,
                        seven,
                        x -> IntStream.range(0, 7)
                                .mapToDouble(k -> weight(k, x[k]))
                                .sum()))
                .isLessThan(0.02);
        assertThat(error(1, seven, x -> tour(x, false))).isLessThan(0.02);
        assertThat(error(2, seven, x -> tour(x, false))).isLessThan(0.02);
        assertThat(error(3, seven, x -> tour(x, true))).isLessThan(0.02);
        assertThat(error(5, new Permutation(0, 3, 9), x -> weight(0, x[0]) + weight(0, x[1]) + weight(0, x[2])))
                .isLessThan(0.02);
        assertThat(error(1, seven, x -> tour(x, true)))
                .as("a sum of other features")
                .isGreaterThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e9})
    void theTemperatureFindsTheShareAtAnyScale(double scale) {
        Temperature temperature = new Temperature();
        temperature.aimAt(0.02);
        int accepted = 0;
        for (int k = 0; k < 100_000; k++) {
            double rise = scale * (1 + random.nextDouble());
            boolean accepts = rise <= temperature.threshold(random);
            temperature.record(rise, accepts);
            accepted += accepts ? 1 : 0;
        }

        assertThat(accepted).isBetween(1_800, 2_200);
    }
}
