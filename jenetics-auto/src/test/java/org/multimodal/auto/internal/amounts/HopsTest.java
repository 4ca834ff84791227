package org.multimodal.auto.internal.amounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.Genotype;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.auto.internal.Fed;
import org.multimodal.auto.internal.schedule.Context;
import org.multimodal.auto.internal.space.Variable;
import org.multimodal.auto.internal.strategy.Solution;
import org.multimodal.common.internal.util.Numbers;

class HopsTest {

    private final Context context = Fed.context(Genotype.of(DoubleChromosome.of(-5, 5, 6)));
    private final Amounts amounts = new Amounts(context, Variable::isAmount, variable -> 0);
    private final Restarts hops =
            new Restarts(amounts, new Descents(amounts, new Opening(amounts, true, false, false)));

    private static Elite.Member optimum(double cost, double place) {
        return new Elite.Member(Solution.of(new double[] {place, 1, 2, 3, 4, -1}, cost), null);
    }

    private List<Double> eliteCosts() {
        return Stream.generate(
                        () -> amounts.elite.pick(1, context.random()).solution().cost())
                .limit(100)
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void aChildCompetesWithItsParentAlone() {
        Elite.Member parent = optimum(5, 0);
        amounts.elite.offer(parent, null);
        amounts.elite.offer(optimum(9, 1), null);

        amounts.elite.offer(optimum(6, 2), parent);
        assertThat(eliteCosts()).containsExactly(5.0, 9.0);

        amounts.elite.offer(optimum(4, 3), parent);
        assertThat(eliteCosts()).containsExactly(4.0, 9.0);
    }

    @Test
    void theEliteKeepsTheBestThreeThatDifferInCostAndPlace() {
        List.of(optimum(1, 0), optimum(2, 1), optimum(1.001, 2), optimum(1.5, 0.01), optimum(4, 3), optimum(3, 4))
                .forEach(end -> amounts.elite.offer(end, null));

        assertThat(eliteCosts()).containsExactly(1.0, 2.0, 3.0);
        assertThat(amounts.elite.gap()).isEqualTo(2);
    }

    @Test
    void anItemHopMovesUpToThreeVariablesAndAStepAll() {
        double[] best = Fed.add(context, 1, 0, 1, 2, 3, 4, -1).x();
        Function<double[], Long> moved =
                x -> IntStream.range(0, 6).filter(i -> x[i] != best[i]).count();

        assertThat(Stream.generate(hops::itemHop)
                        .limit(30)
                        .flatMap(hop -> hop.ask(1).stream())
                        .map(moved))
                .containsOnly(1L, 2L, 3L);
        assertThat(hops.hop().ask(1)).extracting(moved).containsExactly(6L);
    }

    @Test
    void aDescentStartsFromTheBestOfItsScreen() {
        Fed.add(context, 1, 0, 1, 2, 3, 4, -1);
        ToDoubleFunction<double[]> sum = x -> Arrays.stream(x).sum();
        Attempt hop = hops.itemHop();

        double[] start = Collections.min(Fed.batch(hop, context, sum), Comparator.comparingDouble(sum));

        assertThat(hop.ask(1)).hasSize(6).allSatisfy(probe -> assertThat(probe).containsExactly(start, within(1e-3)));
    }

    @ParameterizedTest
    @CsvSource({"1, false", "-1, true"})
    void raysTellABowlFromAHillAroundTheBest(double sign, boolean hills) {
        Fed.add(context, -1_000, 0, 0, 0, 0, 0, 0);
        Rays rays = new Rays(amounts);

        Fed.batch(rays.start(), context, x -> sign * Numbers.dot(x, x));

        assertThat(rays.haveMetHills()).isEqualTo(hills);
        assertThat(rays.areDue()).isFalse();
    }

    @Test
    void theOpeningFindsTheBottomOfIndependentParabolasInTwoProbesForEach() {
        ToDoubleFunction<double[]> cost = x -> IntStream.range(0, 6)
                .mapToDouble(i -> Math.pow(10, i) * Math.pow(x[i] - 1.5, 2))
                .sum();
        Opening opening = new Opening(amounts, true, false, false);

        assertThat(Fed.batch(opening.survey(), context, cost).get(0)).containsExactly(new double[6], within(1e-12));
        assertThat(Fed.batch(opening.survey(), context, cost)).hasSize(13);
        assertThat(Fed.batch(opening.survey(), context, cost).get(0))
                .containsExactly(new double[] {1.5, 1.5, 1.5, 1.5, 1.5, 1.5}, within(1e-6));
        assertThat(opening.hasFoundIndependence()).isTrue();
    }
}
