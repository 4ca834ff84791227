package org.multimodal.guards;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.FitnessNullifier;
import io.jenetics.engine.RetryConstraint;
import io.jenetics.util.RandomRegistry;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.bipop.RestartOnStall;
import org.multimodal.common.Outcome;
import org.multimodal.common.ZoomWindow;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.eism.Eism;
import org.multimodal.eism.TrapRestarts;
import org.multimodal.nurga.NonUniformMapper;
import org.multimodal.rgaatp.PlaneRestarts;

/** What all parts for a plain engine keep. */
class PartsContractTest {
    static Stream<Named<Consumer<Engine.Builder<DoubleGene, Double>>>> setups() {
        return Stream.of(
                Named.of("TrapRestarts", builder -> builder.setup(TrapRestarts.of())),
                Named.of("NonUniformMapper", builder -> builder.setup(NonUniformMapper.of())),
                Named.of("PlaneRestarts", builder -> builder.setup(PlaneRestarts.of())),
                Named.of("RestartOnStall", builder -> builder.setup(RestartOnStall.of())));
    }

    static Stream<Named<Consumer<Engine.Builder<DoubleGene, Double>>>> parts() {
        return Stream.concat(
                setups(),
                Stream.of(Named.of(
                        "RestartOnStall as an interceptor",
                        builder -> builder.interceptor(builder.interceptor().compose(RestartOnStall.of())))));
    }

    private static List<EvolutionResult<DoubleGene, Double>> results(
            Engine.Builder<DoubleGene, Double> builder, int generations) {
        return RandomRegistry.with(
                new SplittableRandom(1),
                random -> builder.build().stream().limit(generations).toList());
    }

    @ParameterizedTest
    @MethodSource("parts")
    void keepsWhatAnEarlierInterceptorDid(Consumer<Engine.Builder<DoubleGene, Double>> part) {
        Recorder fitness = new Recorder(Fixtures::ripples);
        Engine.Builder<DoubleGene, Double> builder =
                Fixtures.engine(fitness, 2).interceptor(EvolutionResult.toUniquePopulation());
        part.accept(builder);

        List<EvolutionResult<DoubleGene, Double>> results = results(builder, 600);

        assertThat(results)
                .allMatch(result -> result.genotypes().stream().distinct().count() == 50);
        assertThat(results).extracting(EvolutionResult::bestFitness).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(results.get(599).bestFitness()).isEqualTo(fitness.least());
    }

    @ParameterizedTest
    @MethodSource("parts")
    void forgetsAFitnessThatHasChanged(Consumer<Engine.Builder<DoubleGene, Double>> part) {
        forgets(part);
        forgets(builder -> part.accept(builder.setup(ZoomWindow.of())));
    }

    private static void forgets(Consumer<Engine.Builder<DoubleGene, Double>> part) {
        FitnessNullifier<DoubleGene, Double> nullifier = new FitnessNullifier<>();
        AtomicInteger offset = new AtomicInteger();
        Engine.Builder<DoubleGene, Double> builder = Fixtures.engine(
                        x -> offset.get() + Math.floor(Fixtures.bowl(x)), 2)
                .interceptor(nullifier);
        part.accept(builder);

        RandomRegistry.using(
                new SplittableRandom(1),
                random -> builder.build().stream().limit(1_000).forEach(result -> {
                    assertThat(result.bestFitness()).isGreaterThanOrEqualTo(offset.get());
                    if (result.generation() % 200 == 0) {
                        offset.addAndGet(100);
                        nullifier.nullifyFitness();
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("setups")
    void refinesAfterTheZoomWindowWithinTheConstraint(Consumer<Engine.Builder<DoubleGene, Double>> part) {
        Recorder fitness = new Recorder(Fixtures::bowl);
        Constraint<DoubleGene, Double> right = RetryConstraint.of(member -> Fixtures.coordinates(member)[0] > 0, 100);
        Engine.Builder<DoubleGene, Double> builder = Fixtures.engine(
                        fitness, right.constrain(Fixtures.genotype(0, 0, 0)))
                .constraint(right)
                .setup(ZoomWindow.of());
        part.accept(builder);

        List<EvolutionResult<DoubleGene, Double>> results = results(builder, 400);

        assertThat(fitness.points()).allMatch(x -> x[0] > 0);
        assertThat(results).extracting(EvolutionResult::bestFitness).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(results.get(399).bestFitness()).isEqualTo(fitness.least()).isLessThan(1e-9);
    }

    @ParameterizedTest
    @MethodSource("parts")
    void leavesAnEngineFitToBeWrapped(Consumer<Engine.Builder<DoubleGene, Double>> part) {
        Recorder fitness = new Recorder(Fixtures::bowl);
        Engine.Builder<DoubleGene, Double> builder = Fixtures.engine(fitness, 3).setup(ZoomWindow.of());
        part.accept(builder);

        Outcome<DoubleGene, Double> outcome = Eism.builder(builder.build())
                .workers(16)
                .evaluations(10_000)
                .seed(1)
                .build()
                .run();

        assertThat(fitness.calls()).isEqualTo(10_000);
        assertThat(outcome.best().fitness()).isLessThan(1e-6);
    }
}
