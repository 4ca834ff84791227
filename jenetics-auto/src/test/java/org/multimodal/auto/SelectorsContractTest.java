package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.BoltzmannSelector;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.ExponentialRankSelector;
import io.jenetics.LinearRankSelector;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.RouletteWheelSelector;
import io.jenetics.Selector;
import io.jenetics.StochasticUniversalSelector;
import io.jenetics.TournamentSelector;
import io.jenetics.TruncationSelector;
import io.jenetics.util.ISeq;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.contract.Fixtures;

/** Which of Jenetics' selectors still grade the feasible members once one member is infeasible. */
class SelectorsContractTest {
    static Stream<Selector<DoubleGene, Constrained>> byOrder() {
        return Stream.of(
                new TournamentSelector<>(),
                new TruncationSelector<>(10),
                new EliteSelector<>(),
                new LinearRankSelector<>(),
                new ExponentialRankSelector<>());
    }

    static Stream<Selector<DoubleGene, Constrained>> byNumber() {
        return Stream.of(new RouletteWheelSelector<>(), new StochasticUniversalSelector<>(), new BoltzmannSelector<>());
    }

    /** Returns the ranks of the selected, among 100 feasible members and one other. Blind choice has a mean of 49.5. */
    private static List<Double> ranks(Selector<DoubleGene, Constrained> selector, Optimize direction) {
        ISeq<Phenotype<DoubleGene, Constrained>> members = IntStream.rangeClosed(0, 100)
                // Some selectors break ties by the place, so that must say nothing of the rank.
                .map(k -> k * 37 % 101)
                .mapToObj(rank -> Phenotype.of(
                        Fixtures.genotype(0),
                        1,
                        (direction == Optimize.MINIMUM ? Constrained.minimize(rank) : Constrained.maximize(-rank))
                                .atMost(rank, 99)))
                .collect(ISeq.toISeq());
        return RandomScope.call(new SplittableRandom(1), () -> selector.select(members, 10_000, direction)).stream()
                .map(member -> Math.abs(member.fitness().objective()))
                .toList();
    }

    private static double mean(List<? extends Double> ranks) {
        return ranks.stream().mapToDouble(rank -> rank).average().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("byOrder")
    void thoseThatCompareDo(Selector<DoubleGene, Constrained> selector) {
        assertThat(Optimize.values())
                .allSatisfy(direction ->
                        assertThat(mean(ranks(selector, direction))).isLessThan(45));
    }

    @ParameterizedTest
    @MethodSource("byNumber")
    void thoseThatWeighNumbersChooseBlindlyOrDwellOnOneMember(Selector<DoubleGene, Constrained> selector) {
        assertThat(Optimize.values())
                .allSatisfy(direction -> assertThat(ranks(selector, direction))
                        .matches(ranks -> mean(ranks) > 48
                                || ranks.stream()
                                        .distinct()
                                        .anyMatch(rank -> Collections.frequency(ranks, rank) > ranks.size() / 4)));
    }
}
