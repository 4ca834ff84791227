package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.engine.EvolutionStatistics;
import io.jenetics.engine.Limits;
import io.jenetics.ext.engine.ConcatEngine;
import io.jenetics.ext.engine.CyclicEngine;
import io.jenetics.stat.DoubleMomentStatistics;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** A technique streams like any engine. */
public interface StreamContract extends Subject {
    private Technique<DoubleGene, Double> technique(ToDoubleFunction<double[]> fitness) {
        return builder(engine(fitness, 3).build()).seed(1).build();
    }

    @Test
    default void isLazy() {
        Recorder fitness = new Recorder(Fixtures::ripples);

        Stream<EvolutionResult<DoubleGene, Double>> stream =
                technique(fitness).stream().limit(2);
        assertThat(fitness.calls()).isZero();

        assertThat(stream.toList()).hasSize(2);
        assertThat(fitness.calls()).isBetween(1, 500);
    }

    @Test
    default void numbersGenerationsConsecutivelyFromTheStart() {
        List<Long> generations = technique(Fixtures::ripples).stream(
                        EvolutionStart.<DoubleGene, Double>of(ISeq.empty(), 7))
                .limit(400)
                .map(EvolutionResult::generation)
                .toList();

        assertThat(generations).isEqualTo(LongStream.range(7, 407).boxed().toList());
    }

    @Test
    default void everyResultHoldsTheBestSoFar() {
        Recorder fitness = new Recorder(Fixtures::ripples);

        technique(fitness).stream().limit(600).forEach(result -> {
            assertThat(result.bestFitness()).isEqualTo(fitness.least());
            assertThat(result.population().forAll(member -> member.age(result.generation()) >= 0))
                    .isTrue();
        });
    }

    @Test
    default void worksWithLimitsAndStatistics() {
        EvolutionStatistics<Double, DoubleMomentStatistics> statistics = EvolutionStatistics.ofNumber();

        EvolutionResult<DoubleGene, Double> best = technique(Fixtures::bowl).stream()
                .limit(Limits.bySteadyFitness(25))
                .limit(Limits.byFixedGeneration(5_000))
                .peek(statistics)
                .collect(EvolutionResult.toBestEvolutionResult());

        assertThat(best.totalGenerations()).isBetween(25L, 4_999L);
        assertThat(statistics.evolveDuration().count()).isEqualTo(best.totalGenerations());
        assertThat(statistics.fitness().min()).isEqualTo(best.bestFitness());
    }

    @Test
    default void takesOverFromAndHandsOverToAnotherEngine() {
        Engine<DoubleGene, Double> plain = engine(Fixtures::bowl, 3).build();

        List<EvolutionResult<DoubleGene, Double>> results =
                ConcatEngine.of(plain.limit(10), technique(Fixtures::bowl).limit(100), plain.limit(10)).stream()
                        .toList();

        assertThat(results).hasSize(120);
        assertThat(results.get(10).bestFitness())
                .isLessThanOrEqualTo(results.get(9).bestFitness());
        assertThat(results.get(109).bestFitness()).isLessThan(results.get(9).bestFitness());
    }

    @Test
    default void cycles() {
        Technique<DoubleGene, Double> technique = technique(Fixtures::ripples);

        List<Double> best = CyclicEngine.of(technique.limit(7), technique.limit(3)).stream()
                .limit(45)
                .map(EvolutionResult::bestFitness)
                .toList();

        assertThat(best).hasSize(45).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    default void searchesOnFromAStartPopulation() {
        // A well too narrow to be found by chance, with the start on its slope.
        ToDoubleFunction<double[]> well = x -> Fixtures.bowl(x) < 1e-3 ? Fixtures.bowl(x) - 1 : 0;
        List<Genotype<DoubleGene>> start =
                List.of(Fixtures.genotype(1.51, 1.49, 1.51), Fixtures.genotype(1.49, 1.51, 1.5));

        List<EvolutionResult<DoubleGene, Double>> results =
                technique(well).stream(start).limit(200).toList();

        assertThat(results.get(0).bestFitness()).isLessThan(-0.99);
        assertThat(results.get(199).bestFitness()).isLessThan(-1 + 1.9e-4);
    }

    @Test
    default void tellsListenersFromStartToFinish() {
        List<Event<DoubleGene, Double>> events = new ArrayList<>();

        Outcome<DoubleGene, Double> outcome = builder(
                        engine(Fixtures::ripples, 3).build())
                .evaluations(3_000)
                .seed(5)
                .listener(events::add)
                .build()
                .run();

        assertThat(events.get(0))
                .isEqualTo(new Event.Started<DoubleGene, Double>(5, OptionalLong.of(3_000), Optimize.MINIMUM));
        assertThat(events.get(events.size() - 1)).isEqualTo(new Event.Finished<>(outcome));
        assertThat(events).extracting(Event::evaluations).isSorted();
        assertThat(events).anyMatch(event -> event instanceof Event.Evolved);
        assertThat(events)
                .anyMatch(event -> event instanceof Event.Improved<DoubleGene, Double> e
                        && e.best().equals(outcome.best()));
    }

    @Test
    default void aResultStandsForOneGenerationOfTheEngine() {
        Recorder fitness = new Recorder(Fixtures::ripples);
        Engine<DoubleGene, Double> engine =
                engine(fitness, 10).populationSize(200).build();

        List<EvolutionResult<DoubleGene, Double>> results =
                builder(engine).seed(1).build().stream().limit(30).toList();

        assertThat(fitness.calls()).isBetween(30 * 80, 30 * 400);
        assertThat(results.subList(3, 30))
                .allSatisfy(result -> assertThat(result.population().size()).isBetween(150, 200));
    }

    @Test
    default void aConvergenceLimitOutlastsTheFirstLocalOptimumAndStillEnds() {
        Engine<DoubleGene, Double> engine =
                engine(x -> 1 + Fixtures.ripples(x), 2).build();

        for (int seed = 1; seed <= 3; seed++) {
            EvolutionResult<DoubleGene, Double> best = builder(engine).seed(seed).build().stream()
                    .limit(Limits.byPopulationConvergence(1e-4))
                    .limit(5_000)
                    .collect(EvolutionResult.toBestEvolutionResult());

            assertThat(best.bestFitness()).isCloseTo(1, within(1e-6));
            assertThat(best.totalGenerations()).isBetween(100L, 4_999L);
        }
    }

    @Test
    default void theBestSurvivesAHandOverToASmallerEngine() {
        Technique<DoubleGene, Double> ours = builder(
                        engine(Fixtures::ripples, 5).populationSize(200).build())
                .seed(1)
                .build();
        Engine<DoubleGene, Double> small = engine(Fixtures::ripples, 5)
                .populationSize(4)
                .survivorsSelector(new EliteSelector<>())
                .build();

        List<EvolutionResult<DoubleGene, Double>> results =
                ConcatEngine.of(ours.limit(8), small.limit(1)).stream().toList();

        assertThat(results.get(7).population().get(0).fitness())
                .isEqualTo(results.get(7).bestFitness());
        assertThat(results.get(8).bestFitness())
                .isLessThanOrEqualTo(results.get(7).bestFitness());
    }
}
