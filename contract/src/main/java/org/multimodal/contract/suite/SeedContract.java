package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.RandomRegistry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.Technique;
import org.multimodal.common.internal.util.RandomScope;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** One seed gives one result, and a technique holds no state. */
public interface SeedContract extends Subject {
    long BUDGET = 6_000;

    private List<Phenotype<DoubleGene, Double>> reference() {
        return run(engine(Fixtures::ripples, 4), BUDGET).optima();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    default void threadsDoNotChangeTheResult(int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            assertThat(run(engine(Fixtures::ripples, 4).executor(pool), BUDGET).optima())
                    .isEqualTo(reference());
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    default void drawsByTheFitnessAndByListenersDoNotChangeTheResult() {
        Engine<DoubleGene, Double> engine = engine(
                        x -> Fixtures.ripples(x) + 0 * RandomRegistry.random().nextDouble(), 4)
                .build();

        Outcome<DoubleGene, Double> outcome = builder(engine)
                .evaluations(BUDGET)
                .seed(1)
                .listener(event -> RandomRegistry.random().nextLong())
                .build()
                .run();

        assertThat(outcome.optima()).isEqualTo(reference());
    }

    @Test
    default void noiseDrawnOnTheCallingThreadIsSeeded() {
        Engine.Builder<DoubleGene, Double> noisy =
                engine(x -> Fixtures.bowl(x) + RandomRegistry.random().nextDouble(), 2);

        assertThat(run(noisy, 1_000).best()).isEqualTo(run(noisy, 1_000).best());
    }

    @Test
    default void oneTechniqueServesConcurrentRuns() {
        Technique<DoubleGene, Double> technique = builder(
                        engine(Fixtures::ripples, 4).build())
                .evaluations(BUDGET)
                .seed(1)
                .build();

        List<CompletableFuture<Outcome<DoubleGene, Double>>> runs = Stream.generate(
                        () -> CompletableFuture.supplyAsync(technique::run, task -> new Thread(task).start()))
                .limit(4)
                .toList();

        assertThat(runs).extracting(run -> run.join().optima()).isEqualTo(Collections.nCopies(4, reference()));
    }

    @Test
    default void interleavedStreamsDoNotDisturbEachOther() {
        Technique<DoubleGene, Double> technique =
                builder(engine(Fixtures::ripples, 4).build()).seed(1).build();
        Iterator<EvolutionResult<DoubleGene, Double>> first = technique.stream().iterator();
        Iterator<EvolutionResult<DoubleGene, Double>> second =
                technique.stream().iterator();

        for (int generation = 0; generation < 100; generation++) {
            assertThat(first.next().population().asList())
                    .isEqualTo(second.next().population().asList());
        }
    }

    @Test
    default void aDrawnSeedRepeatsTheRun() {
        Engine<DoubleGene, Double> engine = engine(Fixtures::ripples, 4).build();
        Technique<DoubleGene, Double> unseeded =
                builder(engine).evaluations(500).build();

        Outcome<DoubleGene, Double> first = unseeded.run();

        assertThat(builder(engine).evaluations(500).seed(first.seed()).build().run())
                .isEqualTo(first);
        assertThat(unseeded.run().seed()).isNotEqualTo(first.seed());
    }

    @Test
    default void leavesTheUsersGeneratorAlone() {
        RandomGenerator users = new SplittableRandom(9);

        RandomScope.run(users, () -> {
            run(engine(Fixtures::ripples, () -> Genotype.of(DoubleChromosome.of(-5, 5, 2))), 500);
            assertThat(RandomRegistry.random()).isSameAs(users);
        });

        assertThat(users.nextLong()).isEqualTo(new SplittableRandom(9).nextLong());
    }

    @Test
    default void aBuilderDoesNotChangeWhatItHasBuilt() {
        List<Event<DoubleGene, Double>> events = new ArrayList<>();
        Technique.Builder<DoubleGene, Double, ?> builder = builder(
                        engine(Fixtures::ripples, 4).build())
                .evaluations(BUDGET)
                .seed(1);
        Technique<DoubleGene, Double> technique = builder.build();

        builder.evaluations(10).seed(2).target(100.0).listener(events::add);

        assertThat(technique.run().optima()).isEqualTo(reference());
        assertThat(events).isEmpty();
    }

    private List<List<Double>> pointsOfEightLegs() {
        Recorder fitness = new Recorder(Fixtures::ripples);
        Technique<DoubleGene, Double> leg =
                builder(engine(fitness, 6).build()).evaluations(2_500).seed(1).build();
        EvolutionResult<DoubleGene, Double> last = leg.stream().collect(EvolutionResult.toBestEvolutionResult());
        for (int k = 1; k < 8; k++) {
            last = leg.stream(last).collect(EvolutionResult.toBestEvolutionResult());
        }
        return fitness.points().stream()
                .map(x -> Arrays.stream(x).boxed().toList())
                .toList();
    }

    @Test
    default void aResumedStreamTriesNewPointsAndIsRepeatable() {
        List<List<Double>> points = pointsOfEightLegs();

        assertThat(new HashSet<>(points).size()).isGreaterThan(18_000);
        assertThat(new HashSet<>(points).equals(new HashSet<>(pointsOfEightLegs())))
                .isTrue();
    }
}
