package org.multimodal.auto.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.Genotype;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;

class TrustRegionTest {

    private final Context context = Fed.context(Genotype.of(DoubleChromosome.of(-5, 5, 2)));
    private final TrustRegion search =
            new TrustRegion(context, Subspace.of(context.space(), new int[] {0, 1}, variable -> 0));

    private void knowSixPoints(ToDoubleFunction<double[]> cost) {
        for (double[] x : new double[][] {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}}) {
            Fed.add(context, cost.applyAsDouble(x), x);
        }
    }

    @Test
    void stepsToTheBottomOfASlantedBowlThatSixPointsFix() {
        knowSixPoints(x -> Math.pow(x[0] + x[1] - 1.2, 2) + 3 * Math.pow(x[0] - x[1] + 0.4, 2));

        assertThat(search.batch().ask(1).get(0)).containsExactly(new double[] {0.4, 0.8}, within(1e-3));
    }

    @Test
    void holdsAVariableAtItsBoundAndAdaptsTheOther() {
        ToDoubleFunction<double[]> cost = x -> Math.pow(x[0] - 8, 2) + Math.pow(x[1] - x[0] / 2, 2);
        knowSixPoints(cost);

        IntStream.range(0, 4).forEach(step -> Fed.batch(search.batch(), context, cost));

        assertThat(context.archive().best().x()).containsExactly(new double[] {5, 2.5}, within(1e-2));
    }

    @Test
    void shrinksAfterAStepThatBreaksItsPromise() {
        knowSixPoints(x -> Math.pow(x[0] - 2, 2) + x[1] * x[1]);
        double before = search.radius();

        Fed.batch(search.batch(), context, x -> 100);

        assertThat(search.radius()).isLessThan(before);
    }

    @Test
    void fillsABatchWithDifferentPoints() {
        knowSixPoints(x -> Math.pow(x[0] - 4, 2) + Math.pow(x[1] - 3, 2));

        assertThat(search.batch().ask(8).stream()
                        .map(Arrays::toString)
                        .distinct()
                        .count())
                .isGreaterThanOrEqualTo(7);
    }
}
