package org.multimodal.auto.internal.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.Genotype;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.common.Constrained;

class BayesianSearchTest {

    private final Context context = Fed.context(Genotype.of(DoubleChromosome.of(0, 1, 2)));

    private void knowAGrid(Function<double[], @Nullable Object> fitness) {
        for (int k = 0; k < 25; k++) {
            double[] x = {(k % 5) / 4.01, Math.floorDiv(k, 5) / 4.01};
            context.archive().add(x, context.space().key(x), fitness.apply(x));
        }
    }

    private double[] next() {
        return new BayesianSearch(context).batch().ask(1).get(0);
    }

    @Test
    void proposesTheBottomOfABowlBetweenTheKnownPoints() {
        knowAGrid(x -> Math.pow(x[0] - 0.62, 2) + Math.pow(x[1] - 0.36, 2));

        assertThat(next()).containsExactly(new double[] {0.62, 0.36}, within(0.03));
    }

    @Test
    void keepsToALimitThatItHasLearnt() {
        knowAGrid(x -> Constrained.minimize(x[0] + 0.2 * x[1]).atLeast(x[0], 0.6));

        assertThat(next()).containsExactly(new double[] {0.6, 0}, within(0.03));
    }

    @Test
    void keepsOutOfARegionThatFails() {
        knowAGrid(x -> x[0] < 0.6 ? null : x[0] + Math.pow(x[1] - 0.4, 2));

        assertThat(next()[0]).isBetween(0.5, 0.75);
    }

    @Test
    void batchesThatAreUnderWayKeepApart() {
        Fed.add(context, 1, 0.2, 0.2);
        Fed.add(context, 2, 0.8, 0.3);
        Fed.add(context, 3, 0.5, 0.9);
        BayesianSearch search = new BayesianSearch(context);

        List<double[]> points = Stream.concat(search.batch().ask(2).stream(), search.batch().ask(2).stream())
                .toList();

        assertThat(points)
                .hasSize(4)
                .allSatisfy(x -> assertThat(points)
                        .filteredOn(y -> Math.hypot(x[0] - y[0], x[1] - y[1]) < 0.03)
                        .hasSize(1));
    }
}
