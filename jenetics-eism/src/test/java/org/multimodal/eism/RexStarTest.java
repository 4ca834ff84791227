package org.multimodal.eism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class RexStarTest {
    /** Returns the points of one generation from parents at 0 and 1, on a slope down to the left. */
    private static double[] firstGeneration(RexStar model) {
        Recorder fitness = new Recorder(x -> x[0]);
        Eism.builder(Fixtures.engine(fitness, 1).populationSize(1).build()).model(model).seed(1).build().stream(
                        List.of(Fixtures.genotype(0), Fixtures.genotype(1)))
                .limit(2)
                .forEach(result -> {});
        return fitness.points().stream().skip(2).mapToDouble(x -> x[0]).toArray();
    }

    @Test
    void evaluatesTheMirrorsAndThenChildrenWithTheRightMeanAndVariance() {
        double[] points = firstGeneration(RexStar.of(2, 20_000, 4));
        double[] children = Arrays.copyOfRange(points, 2, points.length);
        double mean = Arrays.stream(children).average().orElseThrow();

        // g = 0.5 and b = 0, so the shift is uniform on [-2, 0]; the spread adds the parents' variance of 1/4.
        assertThat(Arrays.copyOf(points, 2)).containsExactlyInAnyOrder(0, 1);
        assertThat(children).hasSize(20_000);
        assertThat(mean).isCloseTo(-0.5, within(0.02));
        assertThat(Arrays.stream(children)
                        .map(x -> (x - mean) * (x - mean))
                        .average()
                        .orElseThrow())
                .isCloseTo(4 / 12.0 + 0.25, within(0.02));
    }

    @Test
    void trapsCutTheCostOfFindingANarrowValley() {
        assertThat(meanEvaluations(0.5)).isLessThan(0.6 * meanEvaluations(0));
    }

    private static double meanEvaluations(double probability) {
        ToDoubleFunction<double[]> valleys = x -> Math.min(
                Arrays.stream(x).map(v -> 4 * (v + 2.5) * (v + 2.5)).sum(),
                1 + Arrays.stream(x).map(v -> (v - 2.5) * (v - 2.5)).sum());
        return LongStream.range(0, 12)
                .map(seed -> Eism.builder(Fixtures.engine(valleys, 8).build())
                        .model(RexStar.of(24, 16, 4))
                        .startSize(0.3)
                        .restartAfter(15, 1e-7)
                        .cautiousTraps(false)
                        .captureProbability(probability)
                        .evaluations(2_000_000)
                        .target(1e-6)
                        .seed(seed)
                        .build()
                        .run()
                        .evaluations())
                .average()
                .orElseThrow();
    }
}
