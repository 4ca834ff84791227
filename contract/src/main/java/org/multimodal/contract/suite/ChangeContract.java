package org.multimodal.contract.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.FitnessNullifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Event;
import org.multimodal.common.SearchException;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;

/** A {@link FitnessNullifier} says that the fitness function has changed. */
public interface ChangeContract extends Subject {
    private static double before(double[] x) {
        return 1 + Arrays.stream(x).map(v -> (v - 1) * (v - 1)).sum();
    }

    private static double after(double[] x) {
        return 3 + Arrays.stream(x).map(v -> (v + 3) * (v + 3)).sum();
    }

    /** A fitness function, and the way to change it. */
    final class Changing {
        private final FitnessNullifier<DoubleGene, Double> nullifier = new FitnessNullifier<>();
        private final AtomicBoolean changed = new AtomicBoolean();

        Engine<DoubleGene, Double> engine() {
            return Fixtures.engine(this::value, 2).interceptor(nullifier).build();
        }

        double value(double[] x) {
            return changed.get() ? after(x) : before(x);
        }

        void change() {
            changed.set(true);
            nullifier.nullifyFitness();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 37, 100})
    default void nothingOfTheOldFitnessRemains(int generation) {
        Changing fitness = new Changing();
        List<Phenotype<DoubleGene, Double>> optima = new ArrayList<>();

        builder(fitness.engine())
                .evaluations(12_000)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.Finished<DoubleGene, Double> finished) {
                        optima.addAll(finished.outcome().optima());
                    }
                })
                .build()
                .stream()
                .forEach(result -> {
                    assertThat(result.population()
                                    .forAll(member -> member.fitness() == fitness.value(Fixtures.coordinates(member))))
                            .isTrue();
                    if (result.generation() == generation) {
                        fitness.change();
                    }
                });

        assertThat(optima).hasSize(1);
        assertThat(optima.get(0).fitness()).isCloseTo(3, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 1_000})
    default void aChangeDuringAnEvaluationIsSeenByARunOnIslands(int call) {
        Changing fitness = new Changing();
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine = Fixtures.engine(
                        x -> {
                            if (calls.incrementAndGet() == call) {
                                fitness.change();
                            }
                            Fixtures.dawdle();
                            return fitness.value(x);
                        },
                        2)
                .interceptor(fitness.nullifier)
                .build();

        assertThat(builder(engine)
                        .workers(32)
                        .evaluations(5_000)
                        .seed(1)
                        .build()
                        .run()
                        .optima())
                .isNotEmpty()
                .allMatch(optimum -> optimum.fitness() == after(Fixtures.coordinates(optimum)));
    }

    @Test
    default void aResumedStreamForgetsTheValuesOfItsStart() {
        Changing fitness = new Changing();
        Technique<DoubleGene, Double> technique =
                builder(fitness.engine()).evaluations(4_000).seed(1).build();
        EvolutionResult<DoubleGene, Double> last = technique.stream().collect(EvolutionResult.toBestEvolutionResult());
        fitness.change();

        assertThat(technique.stream(last)
                        .collect(EvolutionResult.toBestPhenotype())
                        .fitness())
                .isCloseTo(3, within(1e-6));
    }

    @Test
    default void followsAFitnessThatChangesInEveryGeneration() {
        Changing fitness = new Changing();

        assertThat(builder(fitness.engine()).seed(1).build().stream()
                        .peek(result -> fitness.change())
                        .limit(150)
                        .toList()
                        .get(149)
                        .bestFitness())
                .isCloseTo(3, within(1e-2));
    }

    @Test
    default void aJournalRefusesToFollowAChange(@TempDir Path folder) {
        Changing fitness = new Changing();
        Technique<DoubleGene, Double> technique = builder(fitness.engine())
                .evaluations(2_000)
                .journal(folder.resolve("run.csv"))
                .build();

        assertThatThrownBy(() -> technique.stream().forEach(result -> fitness.change()))
                .isInstanceOf(SearchException.class)
                .hasMessageContainingAll("journal", "has changed");
        fitness.change();
        assertThatThrownBy(technique::run).hasMessageContainingAll("journal", "has changed");
    }
}
