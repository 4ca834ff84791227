package org.multimodal.rgaatp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.ISeq;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class PlainPartsTest {
    @ParameterizedTest
    @CsvSource({"MINIMUM, -2, 1", "MAXIMUM, 4, 1"})
    void convexCrossoverMovesMembersPartOfTheWayToTheBest(Optimize optimize, double best, double other) {
        ISeq<Phenotype<DoubleGene, Double>> population = ISeq.of(member(-2, 0), member(4, 9), member(0, Double.NaN))
                .append(Collections.nCopies(5_000, member(other, 5)));

        AltererResult<DoubleGene, Double> result = RandomScope.call(
                new SplittableRandom(1), () -> new ConvexCrossover<Double>(optimize, 0.75).alter(population, 2));

        DoubleSummaryStatistics moved = result.population().stream()
                .skip(3)
                .filter(Phenotype::nonEvaluated)
                .mapToDouble(child -> (Fixtures.coordinates(child)[0] - other) / (best - other))
                .summaryStatistics();
        assertThat(moved.getCount() / 5_000.0).isCloseTo(0.75, within(0.02));
        assertThat(moved.getMin()).isBetween(0.0, 0.01);
        assertThat(moved.getMax()).isBetween(0.99, 1.0);
        assertThat(moved.getAverage()).isCloseTo(0.5, within(0.02));
    }

    @Test
    void convexCrossoverStaysOnTheLineToTheBest() {
        ISeq<Phenotype<DoubleGene, Double>> population = ISeq.of(Phenotype.of(Fixtures.genotype(1, 2, 3), 1, 0.0))
                .append(Collections.nCopies(100, Phenotype.of(Fixtures.genotype(2, 0, -1), 1, 5.0)));

        ISeq<Phenotype<DoubleGene, Double>> crossed = RandomScope.call(
                        new SplittableRandom(1),
                        () -> new ConvexCrossover<Double>(Optimize.MINIMUM, 1).alter(population, 2))
                .population();

        assertThat(crossed.stream().skip(1).map(Fixtures::coordinates)).allSatisfy(x -> {
            double part = x[0] - 1;
            assertThat(part).isStrictlyBetween(0.0, 1.0);
            assertThat(x).containsExactly(new double[] {1 + part, 2 - 2 * part, 3 - 4 * part}, within(1e-12));
        });
    }

    private static Phenotype<DoubleGene, Double> member(double x, double fitness) {
        return Phenotype.of(Fixtures.genotype(x), 1, fitness);
    }

    @Test
    void aStalledEngineRestartsAroundAValidSampleAboveThePlane() {
        Recorder fitness = new Recorder(x -> x[0] > 3 ? -1 : 0);
        Engine<DoubleGene, Double> engine = Fixtures.engine(fitness, 1)
                .alterers(new Mutator<>(0))
                .constraint(RetryConstraint.of(member -> Fixtures.coordinates(member)[0] < 4.5, 100))
                .setup(PlaneRestarts.of(5))
                .build();

        List<EvolutionResult<DoubleGene, Double>> results = RandomScope.call(
                new SplittableRandom(1),
                () -> engine.stream(Collections.nCopies(50, Fixtures.genotype(-4)))
                        .limit(30)
                        .toList());

        assertThat(results.subList(0, 5)).allMatch(result -> result.bestFitness() == 0);
        assertThat(results.subList(5, 30)).allMatch(result -> result.bestFitness() == -1);
        assertThat(results.get(29).population().asList()).allMatch(member -> Fixtures.coordinates(member)[0] > 2.5);
        assertThat(fitness.points()).allMatch(x -> x[0] < 4.5);
    }
}
