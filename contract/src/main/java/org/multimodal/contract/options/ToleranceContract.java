package org.multimodal.contract.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.suite.Subject;

/** With tolerated failures, an exception of the fitness costs one evaluation and no more. */
public interface ToleranceContract extends Subject {
    private static double fragile(double[] x) {
        if (x[0] < -1 || Arrays.hashCode(x) % 10 == 0) {
            throw new ArithmeticException("Diverged at " + x[0]);
        }
        return Fixtures.bowl(x);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    default void failuresCountAndTheRunGoesOn(boolean ownEvaluator) {
        AtomicInteger calls = new AtomicInteger();
        AtomicInteger returns = new AtomicInteger();
        Engine<DoubleGene, Double> plain = engine(
                        x -> {
                            calls.incrementAndGet();
                            double value = fragile(x);
                            returns.incrementAndGet();
                            return value;
                        },
                        3)
                .build();
        Engine<DoubleGene, Double> engine = ownEvaluator ? Fixtures.withEvaluator(plain, plain) : plain;

        Outcome<DoubleGene, Double> outcome = builder(engine)
                .tolerateFailures()
                .evaluations(8_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.evaluations()).isEqualTo(8_000).isEqualTo(calls.get());
        assertThat(outcome.failures()).isPositive().isEqualTo(8_000 - returns.get());
        assertThat(outcome.best().fitness()).isLessThan(1e-5);
        SearchException first = outcome.firstFailure().orElseThrow();
        assertThat(first)
                .cause()
                .isInstanceOf(ArithmeticException.class)
                .hasMessage(
                        "Diverged at " + first.genotype().orElseThrow().gene().allele());
    }

    @Test
    default void aFitnessThatIsNoDoubleMayFailToo() {
        Function<Genotype<DoubleGene>, Integer> fitness =
                genotype -> (int) (-100 * fragile(Fixtures.coordinates(genotype)));
        Engine<DoubleGene, Integer> engine = Engine.builder(fitness, DoubleChromosome.of(-5, 5, 2))
                .executor(Runnable::run)
                .build();

        assertThat(builder(engine).tolerateFailures().evaluations(3_000).seed(1).build().stream()
                        .collect(EvolutionResult.toBestPhenotype())
                        .fitness())
                .isZero();
    }

    @Test
    default void failuresAreJournalledAndNotRepeated(@TempDir Path folder) {
        AtomicInteger calls = new AtomicInteger();
        Technique<DoubleGene, Double> technique = builder(
                        engine(x -> calls.incrementAndGet() * 0 + fragile(x), 3).build())
                .tolerateFailures()
                .journal(folder.resolve("run.csv"))
                .evaluations(1_000)
                .build();

        Outcome<DoubleGene, Double> first = technique.run();
        Outcome<DoubleGene, Double> second = technique.run();

        assertThat(calls).hasValue(1_000);
        assertThat(second.optima()).isEqualTo(first.optima());
        assertThat(second.failures()).isPositive().isEqualTo(first.failures());
        assertThat(second.firstFailure().orElseThrow().genotype())
                .isEqualTo(first.firstFailure().orElseThrow().genotype());
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 100_000})
    default void aFitnessThatAlwaysFailsEndsTheRunEarlyAndLeavesNoRows(int budget, @TempDir Path folder) {
        RuntimeException crash = new IllegalStateException("No licence.");
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine = engine(
                        x -> {
                            calls.incrementAndGet();
                            throw crash;
                        },
                        3)
                .build();

        assertThatThrownBy(builder(engine)
                        .tolerateFailures()
                        .journal(folder.resolve("run.csv"))
                        .evaluations(budget)
                        .build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("failed")
                .cause()
                .isSameAs(crash);
        assertThat(calls.get()).isBetween(Math.min(budget, 100), 100 + 2 * workers());
        assertThat(folder.resolve("run.csv")).isEmptyFile();
    }

    @Test
    default void anOutageEndsTheRunWithItsCauseAndItsPointsAreTriedAgain(@TempDir Path folder) {
        RuntimeException expired = new IllegalStateException("The licence has run out.");
        AtomicInteger licences = new AtomicInteger(50);
        Engine<DoubleGene, Double> engine = engine(
                        x -> {
                            if (licences.decrementAndGet() < 0) {
                                throw expired;
                            }
                            return Fixtures.ripples(x);
                        },
                        3)
                .build();
        Technique<DoubleGene, Double> technique = builder(engine)
                .tolerateFailures()
                .journal(folder.resolve("run.csv"))
                .evaluations(3_000)
                .seed(1)
                .build();

        assertThatThrownBy(technique::run)
                .isInstanceOf(SearchException.class)
                .cause()
                .isSameAs(expired);
        assertThat(licences.getAndSet(2_950)).isGreaterThan(-100 - 30 * workers());
        assertThat(technique.run().failures()).isZero();
        assertThat(licences).hasValue(0);
    }

    @Test
    default void aFunctionThatMostlyFailsByChanceIsNoOutage() {
        Random random = new Random(1);
        Engine<DoubleGene, Double> engine = engine(
                        x -> {
                            if (random.nextInt(5) > 0) {
                                throw new IllegalStateException();
                            }
                            return Fixtures.bowl(x);
                        },
                        3)
                .build();

        assertThat(builder(engine)
                        .tolerateFailures()
                        .evaluations(2_000)
                        .seed(1)
                        .build()
                        .run()
                        .stopReason())
                .isEqualTo(StopReason.BUDGET);
    }

    @Test
    default void anErrorIsNotTolerated() {
        Engine<DoubleGene, Double> engine = engine(
                        x -> {
                            throw new OutOfMemoryError();
                        },
                        3)
                .build();

        assertThatThrownBy(builder(engine).tolerateFailures().evaluations(500).build()::run)
                .isInstanceOf(SearchException.class)
                .hasCauseInstanceOf(OutOfMemoryError.class)
                .hasMessageStartingWith("The fitness function failed");
    }
}
