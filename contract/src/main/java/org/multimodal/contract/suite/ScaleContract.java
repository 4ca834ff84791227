package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** The defaults depend on no scale. */
public interface ScaleContract extends Subject {
    @Test
    default void solvesOneDimension() {
        assertThat(run(engine(Fixtures::ripples, 1), 5_000).best().fitness()).isLessThan(1e-6);
    }

    @Test
    default void solvesAxesOfVeryDifferentSize() {
        Genotype<DoubleGene> shape = Genotype.of(
                DoubleChromosome.of(0, 1e-9), DoubleChromosome.of(-1e12, 1e12), DoubleChromosome.of(1e6, 1e6 + 1));
        ToDoubleFunction<double[]> fitness =
                x -> Fixtures.bowl(new double[] {x[0] * 5e9, x[1] / 2e11, (x[2] - 1e6) * 5});

        assertThat(run(engine(fitness, shape), 8_000).best().fitness()).isLessThan(1e-6);
    }

    @Test
    default void findsAnOptimumOnTheUpperBound() {
        Outcome<DoubleGene, Double> outcome =
                run(engine(x -> x[0] + x[1] + x[2], 3).maximizing(), 10_000);

        assertThat(outcome.best().isValid()).isTrue();
        assertThat(outcome.best().fitness()).isCloseTo(15, within(1e-5));
    }

    @Test
    default void keepsExploringAFlatFunction() {
        Recorder fitness = new Recorder(x -> 4);

        Outcome<DoubleGene, Double> outcome = run(engine(fitness, 2), 10_000);

        assertThat(outcome.evaluations()).isEqualTo(10_000);
        assertThat(fitness.points().stream()
                        .skip(2_000)
                        .map(x -> List.of(x[0] > 0, x[1] > 0))
                        .distinct())
                .hasSize(4);
    }

    @Test
    default void descendsSteps() {
        assertThat(run(engine(x -> Math.floor(4 * Fixtures.bowl(x)), 5), 10_000)
                        .best()
                        .fitness())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1", "-1e6, 1", "0, 1e-15", "0, 1e15"})
    default void ignoresAnOffsetOrAFactorOnTheFitness(double offset, double factor) {
        Outcome<DoubleGene, Double> outcome = run(engine(x -> offset + factor * Fixtures.ripples(x), 2), 15_000);

        assertThat(Fixtures.ripples(Fixtures.coordinates(outcome.best()))).isLessThan(1e-5);
    }

    @Test
    default void leavesACollapsedPopulation() {
        List<Genotype<DoubleGene>> clones = Collections.nCopies(50, Fixtures.genotype(-2.5, -2.5));

        Phenotype<DoubleGene, Double> best =
                builder(engine(Fixtures::ripples, 2).build()).evaluations(15_000).seed(1).build().stream(clones)
                        .collect(EvolutionResult.toBestPhenotype());

        assertThat(best.fitness()).isLessThan(1e-5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 500})
    default void takesAnyPopulationSize(int size) {
        assertThat(run(engine(Fixtures::bowl, 2).populationSize(size), 15_000)
                        .best()
                        .fitness())
                .isLessThan(1e-4);
    }

    @Test
    default void spendsTheBudgetOfAnEngineThatAltersNothing() {
        Engine<DoubleGene, Double> idle =
                engine(Fixtures::bowl, 2).alterers(new Mutator<>(0)).build();

        assertThat(builderWithEngineAsModel(idle)
                        .evaluations(2_000)
                        .seed(1)
                        .build()
                        .run()
                        .evaluations())
                .isEqualTo(2_000);
    }

    @Test
    default void aConstantFunctionHasOneOptimum() {
        assertThat(run(engine(x -> 7, 3), 10_000).optima()).hasSize(1);
    }

    @Test
    default void aPlateauOrALevelValleyIsOneOptimum() {
        assertThat(run(engine(x -> Math.max(4, Fixtures.bowl(x)), 3), 20_000).optima())
                .filteredOn(optimum -> optimum.fitness() == 4)
                .hasSizeBetween(1, islands());
        assertThat(run(engine(x -> 1 + Math.pow(x[0] + x[1] - 1, 2), 2), 20_000).optima())
                .filteredOn(optimum -> optimum.fitness() < 1 + 1e-12)
                .hasSizeBetween(1, islands());
    }

    @Test
    default void twoPlateausOfOneHeightAreTwoOptima() {
        ToDoubleFunction<double[]> floors = x -> Math.max(1, Math.hypot(Math.abs(x[0]) - 3, x[1] - 1));

        assertThat(run(engine(floors, 2), 20_000).optima())
                .filteredOn(optimum -> optimum.fitness() == 1)
                .extracting(optimum -> Fixtures.coordinates(optimum)[0] > 0)
                .containsOnly(true, false)
                .hasSizeLessThanOrEqualTo(2 * islands());
    }
}
