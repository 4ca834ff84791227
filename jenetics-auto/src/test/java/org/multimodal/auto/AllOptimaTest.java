package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;

class AllOptimaTest {
    private static List<double[]> optima(Engine.Builder<DoubleGene, Double> engine, long budget, long seed) {
        return Multimodal.builder(engine.build())
                .allOptima()
                .evaluations(budget)
                .seed(seed)
                .build()
                .run()
                .optima()
                .stream()
                .map(Fixtures::coordinates)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1e6, 1", "0, 1e-12", "-5, 1e12"})
    void listsHimmelblausFourMinimaAtAnyScale(double offset, double factor) {
        for (long seed = 1; seed <= 10; seed++) {
            assertThat(optima(Fixtures.engine(x -> offset + factor * Fixtures.himmelblau(x), 2), 3_000, seed))
                    .allMatch(x -> Fixtures.himmelblau(x) < 1e-4)
                    .extracting(x -> List.of(x[0] > 0, x[1] > 0))
                    .hasSize(4)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void findsAHundredMaximaOfAGrid() {
        ToDoubleFunction<double[]> grid = x -> Math.sin(2 * Math.PI * x[0]) + Math.sin(2 * Math.PI * x[1]);

        assertThat(optima(Fixtures.engine(grid, 2).maximizing(), 40_000, 1))
                .extracting(x -> List.of(Math.floor(x[0]), Math.floor(x[1])))
                .hasSize(100)
                .doesNotHaveDuplicates();
    }

    @Test
    void leavesOutLocalOptima() {
        assertThat(optima(Fixtures.engine(Fixtures::ripples, 2), 20_000, 1)).hasSize(1);
    }

    @Test
    void tellsApartOptimaThatAreCloseTogether() {
        ToDoubleFunction<double[]> twins = x -> Math.min(Math.abs(x[0] - 1), Math.abs(x[0] - 1.05));

        assertThat(optima(Fixtures.engine(twins, 1), 10_000, 1)).hasSize(2);
    }

    @Test
    void listsAPlateauOnce() {
        for (long seed = 1; seed <= 10; seed++) {
            ToDoubleFunction<double[]> twoFloors = x -> Math.floor(Math.hypot(Math.abs(x[0]) - 3, x[1] - 1));

            assertThat(optima(Fixtures.engine(twoFloors, 2), 3_000, seed)).hasSize(2);
        }
    }

    @Test
    void listsAFlatBottomOnceWhereverTheBudgetEnds() {
        for (long budget = 500; budget < 2_500; budget += 97) {
            assertThat(optima(Fixtures.engine(x -> Math.pow(Fixtures.bowl(x), 4), 2), budget, 1))
                    .hasSize(1);
        }
    }

    @Test
    void aForbiddenAreaSeparatesTwoOptima() {
        Constraint<DoubleGene, Double> outsideTheStrip =
                Constraint.of(member -> Math.abs(Fixtures.coordinates(member)[0]) >= 1);

        assertThat(optima(Fixtures.engine(x -> x[0] * x[0] + x[1] * x[1], 2).constraint(outsideTheStrip), 20_000, 1))
                .extracting(x -> Math.rint(x[0]))
                .containsExactlyInAnyOrder(-1.0, 1.0);
    }

    @Test
    void runsTheUsersModel() {
        Outcome<DoubleGene, Double> outcome = Multimodal.builder(
                        Fixtures.engine(Fixtures::himmelblau, 2).build())
                .allOptima()
                .model(LShade.of(12, 3_000))
                .evaluations(40_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.optima()).hasSize(4);
    }

    @Test
    void aPenaltyDoesNotSetTheScale() {
        ToDoubleFunction<double[]> penalised = x -> Fixtures.bowl(x) > 6 ? 1e12 : Fixtures.ripples(x);

        assertThat(optima(Fixtures.engine(penalised, 2), 10_000, 1))
                .singleElement()
                .matches(x -> Fixtures.ripples(x) < 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"0, 2000, 2000, 32", "1e9, 1e-3, 12, 40"})
    void takesAVeryWideRangeAndATinyOneFarFromZero(double min, double width, double span, int leastOfForty) {
        ToDoubleFunction<double[]> function = x -> Fixtures.himmelblau(
                Arrays.stream(x).map(v -> span * ((v - min) / width - 0.5)).toArray());

        Engine.Builder<DoubleGene, Double> engine =
                Fixtures.engine(function, Genotype.of(DoubleChromosome.of(min, min + width, 2)));

        assertThat(LongStream.rangeClosed(1, 10).boxed().flatMap(seed -> optima(engine, 20_000, seed).stream()))
                .hasSizeBetween(leastOfForty, 40)
                .allMatch(x -> function.applyAsDouble(x) < 1e-2);
    }

    @Test
    void aDescentThatSticksAtAConstraintBlocksNoBasin() {
        Constraint<DoubleGene, Double> halfSpace = Constraint.of(
                member -> Arrays.stream(Fixtures.coordinates(member)).sum() >= 5);

        for (long seed = 1; seed <= 5; seed++) {
            assertThat(optima(
                                    Fixtures.engine(
                                                    x -> Arrays.stream(x)
                                                            .map(v -> v * v)
                                                            .sum(),
                                                    5)
                                            .constraint(halfSpace),
                                    10_000,
                                    seed)
                            .get(0))
                    .containsExactly(new double[] {1, 1, 1, 1, 1}, within(1e-2));
        }
    }

    @Test
    void aRepairOntoTheOptimaDoesNotJoinThem() {
        Constraint<DoubleGene, Double> outwards = Constraint.of(
                member -> Math.abs(Fixtures.coordinates(member)[0]) >= 1,
                (member, generation) ->
                        Phenotype.of(Fixtures.genotype(Math.copySign(1, Fixtures.coordinates(member)[0])), generation));

        assertThat(optima(Fixtures.engine(x -> x[0] * x[0], 1).constraint(outwards), 5_000, 1))
                .hasSize(2);
    }

    @Test
    void keepsTheOptimaOfAStartPopulation() {
        List<Genotype<DoubleGene>> start = IntStream.range(0, 40)
                .mapToObj(k -> Fixtures.genotype(-5 + (k + 0.5) / 4))
                .toList();
        List<Event<DoubleGene, Double>> events = new ArrayList<>();

        Multimodal.builder(Fixtures.engine(x -> -Math.pow(Math.sin(4 * Math.PI * x[0]), 2), 1)
                        .build())
                .allOptima()
                .evaluations(2_500)
                .seed(1)
                .listener(events::add)
                .build()
                .stream(start)
                .forEach(result -> {});

        assertThat(((Event.Finished<DoubleGene, Double>) events.get(events.size() - 1))
                        .outcome()
                        .optima())
                .hasSize(40);
    }

    @Test
    void listsSixteenMinimaOfExactlyZeroOnEverySeed() {
        ToDoubleFunction<double[]> wells =
                x -> Arrays.stream(x).map(v -> Math.pow(v * v - 1, 2)).sum();

        for (long seed = 1; seed <= 8; seed++) {
            assertThat(optima(Fixtures.engine(wells, Genotype.of(DoubleChromosome.of(-2, 3, 4))), 30_000, seed))
                    .hasSize(16);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2000", "9, 6000", "21, 20000"})
    void findsTheBestSoManyLocalOptima(int count, long budget) {
        // The minima lie near the whole steps from the best, and cost 0.995 times the square of that distance.
        List<Long> expected = IntStream.range(0, 49)
                .mapToObj(k -> (long) (Math.pow(k / 7 - 3, 2) + Math.pow(k % 7 - 3, 2)))
                .sorted()
                .limit(count)
                .toList();

        List<Phenotype<DoubleGene, Double>> optima = Multimodal.builder(
                        Fixtures.engine(Fixtures::ripples, 2).build())
                .allOptima(count)
                .evaluations(budget)
                .seed(1)
                .build()
                .run()
                .optima();

        assertThat(optima)
                .zipSatisfy(
                        expected,
                        (optimum, squares) ->
                                assertThat(optimum.fitness()).isCloseTo(0.994959 * squares, within(1e-4)));
    }
}
