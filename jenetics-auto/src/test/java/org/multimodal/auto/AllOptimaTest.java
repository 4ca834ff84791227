package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
}
