package org.multimodal.auto.internal.cma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.IntegerChromosome;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Subspace;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.Box;
import org.multimodal.contract.Fixtures;

class CmaTest {
    private final RandomGenerator random = new SplittableRandom(1);

    @Test
    void theFirstMeanIsThatOfTheBetterHalfOfASample() {
        List<Solution> sample = List.of(
                Solution.of(new double[] {4, 4}, 9),
                Solution.of(new double[] {1, 2}, 0),
                Solution.of(new double[] {3, -2}, 1),
                Solution.of(new double[] {-4, 4}, 8));
        Box tiny = Box.of(new double[] {0, 0}, new double[] {1e-9, 1e-9});
        double first = Math.log(2.5) / (Math.log(2.5) + Math.log(1.25));

        assertThat(new Cma(Fed.box(2), tiny, sample, true, new Cma.Setup(4, false, false), random).ask(1))
                .hasSize(4)
                .allSatisfy(x ->
                        assertThat(x).containsExactly(new double[] {3 - 2 * first, 4 * first - 2}, within(1e-8)));
    }

    @Test
    void aWholeNumberNeverFreezes() {
        Context context =
                Fed.context(Fixtures.<DoubleGene>mixed(IntegerChromosome.of(0, 20), DoubleChromosome.of(-5, 5)));
        Subspace space = Subspace.of(context.space(), new int[] {0, 1}, variable -> 0);
        ToDoubleFunction<double[]> cost = x -> Math.abs(Math.rint(x[0]) - 7) + x[1] * x[1];
        Cma cma =
                new Cma(space, space.box(), List.of(Fed.at(cost, 7, 1)), false, new Cma.Setup(8, false, false), random);

        List<double[]> draws = Stream.generate(() -> Fed.batch(cma, cost))
                .limit(200)
                .flatMap(List::stream)
                .toList();

        assertThat(draws.subList(800, 1_600))
                .allMatch(x -> Math.abs(x[1]) < 1e-3)
                .anyMatch(x -> Math.rint(x[0]) != 7);
    }
}
