package org.multimodal.bipop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

class PlainPartsTest {
    @ParameterizedTest
    @CsvSource({"-100, 0, 4", "0.5, 0.5, 4"})
    void blendIsUniformOnTheWidenedIntervalCutToTheBounds(double min, double low, double high) {
        RandomGenerator random = new SplittableRandom(1);

        DoubleSummaryStatistics children = DoubleStream.generate(() -> new Blend(0.5).child(3, 1, min, 100, random))
                .limit(50_000)
                .summaryStatistics();

        assertThat(children.getMin()).isBetween(low, low + 1e-3);
        assertThat(children.getMax()).isBetween(high - 1e-3, high);
        assertThat(children.getAverage()).isCloseTo((low + high) / 2, within(0.02));
    }

    @Test
    void blendCrossoverRefinesInAPlainEngine() {
        Engine<DoubleGene, Double> engine = Fixtures.engine(Fixtures::bowl, 2)
                .populationSize(100)
                .alterers(new BlxCrossover<>(0.9, 0.5))
                .build();

        double best = RandomScope.call(
                new SplittableRandom(1),
                () -> engine.stream()
                        .limit(100)
                        .collect(EvolutionResult.toBestPhenotype())
                        .fitness());

        assertThat(best).isLessThan(1e-8);
    }

    @Test
    void restartsShowTheBestWithoutBreedingFromIt() {
        AtomicInteger calls = new AtomicInteger();
        List<Double> parents = new ArrayList<>();
        Engine<DoubleGene, Double> engine = Fixtures.engine(x -> calls.incrementAndGet() <= 50 ? 0 : 1, 1)
                .alterers((population, generation) -> {
                    parents.add(population.stream()
                            .mapToDouble(Phenotype::fitness)
                            .min()
                            .orElseThrow());
                    return new AltererResult<>(population.asISeq());
                })
                .interceptor(RestartOnStall.of(5))
                .build();

        List<Double> best =
                engine.stream().limit(13).map(EvolutionResult::bestFitness).toList();

        assertThat(best).containsOnly(0.0);
        assertThat(parents.subList(0, 6)).containsOnly(0.0);
        assertThat(parents.subList(6, 13)).containsOnly(1.0);
        assertThat(calls).hasValue(150);
        assertThat(engine.stream().limit(1).map(EvolutionResult::bestFitness)).containsExactly(1.0);
    }

    @Test
    void restartsDrawFromTheGivenFactory() {
        Recorder fitness = new Recorder(x -> 0);
        RestartOnStall<DoubleGene, Double> restarts =
                RestartOnStall.<DoubleGene, Double>of().withFactory(() -> Fixtures.genotype(2));

        Fixtures.engine(fitness, 1).alterers(new Mutator<>(0)).interceptor(restarts).build().stream()
                .limit(40)
                .forEach(result -> {});

        assertThat(fitness.points().subList(50, fitness.calls())).hasSize(50).allMatch(x -> x[0] == 2);
    }
}
