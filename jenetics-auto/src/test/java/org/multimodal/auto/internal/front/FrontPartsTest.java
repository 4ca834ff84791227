package org.multimodal.auto.internal.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Optimize;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Front;

class FrontPartsTest {
    private static Frame unit(int m) {
        double[] ones = DoubleStream.generate(() -> 1).limit(m).toArray();
        return new Frame(new double[m], ones, ones, new double[m]);
    }

    @Test
    void aPointAddsWhatNoOtherDominates() {
        List<double[]> two = List.of(new double[] {0.1, 0.8}, new double[] {0.7, 0.2});
        Hypervolume plane = new Hypervolume(2);

        assertThat(plane.gain(new double[] {0.4, 0.4}, two, unit(2))).isCloseTo(0.3 * 0.4, within(1e-12));
        assertThat(plane.gain(two.get(0), two, unit(2))).isCloseTo(0.6 * 0.2, within(1e-12));
        assertThat(plane.gain(new double[] {0.7, 0.3}, two, unit(2))).isZero();
        assertThat(new Hypervolume(3).gain(new double[3], List.of(new double[] {0.5, 0.5, 0}), unit(3)))
                .isCloseTo(0.75, within(0.06));
    }

    @Test
    void aLongTailDoesNotHideTheBulk() {
        List<double[]> front = IntStream.range(0, 10)
                .mapToObj(k -> new double[] {k, k == 0 ? 1e9 : 9 - k})
                .toList();

        assertThat(Frame.of(front, 0.5, front, false).range()).containsExactly(9, 15);
        assertThat(Frame.of(front, 1, front, false).range()).containsExactly(9, 1e9);
    }

    @Test
    void theModelMeetsItsPointsAndAnyPlane() {
        Random random = new Random(1);
        UnaryOperator<double[]> both = x -> new double[] {Math.sin(5 * x[0] * x[1]), 2 + x[0] - 3 * x[1]};
        List<double[]> points =
                Stream.generate(() -> random.doubles(2).toArray()).limit(12).toList();
        RadialBasis model = new RadialBasis(points, points.stream().map(both).toList());

        points.forEach(x -> assertThat(model.at(x)).containsExactly(both.apply(x), within(1e-5)));
        assertThat(model.at(new double[] {3, -1})[1]).isCloseTo(8, within(1e-5));
    }

    @Test
    void aFrontThatOutgrowsItsLimitKeepsItsEndsAndNoHoles() {
        Front<Double> front = new Front<>(Optimize.MINIMUM);
        double[] places = new Random(1).doubles(12_001).toArray();
        Arrays.stream(places).forEach(t -> front.add(t, Constrained.minimize(t).andMaximize(t)));
        double[] kept = front.items().stream().mapToDouble(t -> t).sorted().toArray();

        assertThat(kept)
                .hasSize(10_000)
                .startsWith(Arrays.stream(places).min().orElseThrow())
                .endsWith(Arrays.stream(places).max().orElseThrow());
        assertThat(IntStream.range(1, kept.length)
                        .mapToDouble(k -> kept[k] - kept[k - 1])
                        .max()
                        .orElseThrow())
                .isLessThan(0.0015);
    }
}
