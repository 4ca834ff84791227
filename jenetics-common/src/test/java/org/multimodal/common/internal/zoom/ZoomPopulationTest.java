package org.multimodal.common.internal.zoom;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Model;
import org.multimodal.common.internal.population.Group;
import org.multimodal.common.internal.population.Landscape;
import org.multimodal.common.internal.population.Placement;
import org.multimodal.common.internal.population.TestRuns;
import org.multimodal.common.internal.util.RandomScope;

class ZoomPopulationTest {
    private static double solve(
            ToDoubleFunction<double[]> function, int dimension, Model model, long seed, int budget) {
        Landscape<Double> landscape =
                TestRuns.landscape(TestRuns.engine(function, dimension), Long.MAX_VALUE, seed, false);
        RandomScope.run(landscape.run().random(), () -> {
            Group group = Group.start(landscape, model, Placement.in(landscape.domain()));
            while (landscape.run().evaluations() < budget) {
                group.evolve();
            }
        });
        return landscape.bestCost();
    }

    private static double valley(double[] x) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += 1e4 * Math.pow(x[i] - x[i - 1] - 0.3, 2);
        }
        return sum + Math.pow(x[0] - 1, 2);
    }

    private static double ripples(double[] x) {
        return Arrays.stream(x)
                .map(v -> (v - 2) * (v - 2) + 10 * (1 - Math.cos(2 * Math.PI * v)))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void followsANarrowDiagonalValleyWhereThePlainEngineCannot(long seed) {
        assertThat(solve(ZoomPopulationTest::valley, 5, Model.ofZoomedEngine(), seed, 12_000))
                .isLessThan(1e-10);
        assertThat(solve(ZoomPopulationTest::valley, 5, Model.ofEngine(), seed, 12_000))
                .isGreaterThan(1e-3);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void hopsBetweenTheBasinsOfIndependentVariables(long seed) {
        assertThat(solve(ZoomPopulationTest::ripples, 8, Model.ofZoomedEngine(), seed, 15_000))
                .isLessThan(1e-8);
    }

    @Test
    void learnsTheScalesOfManyVariables() {
        ToDoubleFunction<double[]> ellipsoid = x -> IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(10, i / 15.0) * (x[i] - 1) * (x[i] - 1))
                .sum();

        assertThat(solve(ellipsoid, TransformationMatrix.MAX_FULL_DIMENSION + 20, Model.ofZoomedEngine(), 1, 50_000))
                .isLessThan(1e-6);
    }

    @Test
    void thePlainModelShowsAlterersTheTrueValues() {
        Alterer<DoubleGene, Double> planting = (population, generation) -> new AltererResult<>(population
                .map(member -> Phenotype.<DoubleGene, Double>of(
                        Genotype.of(DoubleChromosome.of(DoubleGene.of(0.123, -5, 5))), generation))
                .asISeq());
        Landscape<Double> landscape = TestRuns.landscape(
                TestRuns.engine(x -> x[0] == 0.123 ? 0 : 1, 1).alterers(planting), 500, 1, false);

        Group.start(landscape, Model.ofEngine(), Placement.in(landscape.domain()))
                .evolve();

        assertThat(landscape.bestCost()).isZero();
    }
}
