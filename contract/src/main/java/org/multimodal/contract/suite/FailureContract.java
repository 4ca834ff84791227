package org.multimodal.contract.suite;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;
import org.multimodal.common.Variables;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** NaN, infinities, exceptions and interrupts. */
public interface FailureContract extends Subject {
    @ParameterizedTest
    @EnumSource(Optimize.class)
    default void nanRanksWorst(Optimize optimize) {
        double sign = optimize == Optimize.MINIMUM ? 1 : -1;
        Engine<DoubleGene, Double> engine = engine(x -> x[0] < 0 ? Double.NaN : sign * Fixtures.bowl(x), 3)
                .optimize(optimize)
                .build();
        Technique<DoubleGene, Double> technique =
                builder(engine).evaluations(8_000).seed(1).build();

        assertThat(technique.run().optima())
                .noneMatch(optimum -> optimum.fitness().isNaN());
        assertThat(technique.run().best().fitness()).isCloseTo(0, within(1e-6));
        assertThat(technique.stream().collect(EvolutionResult.toBestPhenotype()).fitness())
                .isCloseTo(0, within(1e-6));
    }

    @Test
    default void aStartOfNothingButNanDoesNotWinTheStream() {
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine = engine(
                        x -> calls.incrementAndGet() < 300 ? Double.NaN : -Fixtures.bowl(x), 2)
                .maximizing()
                .build();

        List<EvolutionResult<DoubleGene, Double>> results =
                builder(engine).seed(1).build().stream().limit(10).toList();

        assertThat(results).noneMatch(result -> result.bestFitness().isNaN());
        assertThat(results.get(0).generation()).isEqualTo(1);
    }

    @Test
    default void aRunThatMetOnlyNanSaysSo() {
        Engine.Builder<DoubleGene, Double> engine = engine(x -> Double.NaN, 2);

        Outcome<DoubleGene, Double> outcome = run(engine, 3_000);

        assertThat(outcome.stopReason()).isEqualTo(StopReason.ONLY_NAN);
        assertThat(outcome.evaluations()).isEqualTo(3_000);
        assertThatThrownBy(
                        () -> builder(engine.build()).build().stream().limit(3).toList())
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("NaN");
    }

    @Test
    default void infinitiesAreOrdinaryValues() {
        ToDoubleFunction<double[]> walled = x -> x[0] < 0 ? Double.POSITIVE_INFINITY : Fixtures.bowl(x);
        ToDoubleFunction<double[]> pit = x -> Fixtures.bowl(x) < 0.01 ? Double.NEGATIVE_INFINITY : Fixtures.bowl(x);

        assertThat(run(engine(walled, 3), 8_000).best().fitness()).isLessThan(1e-6);
        assertThat(run(engine(pit, 3), 8_000).best().fitness()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(run(engine(x -> Double.POSITIVE_INFINITY, 3), 3_000).stopReason())
                .isEqualTo(StopReason.BUDGET);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    default void aForbiddenAreaHoldsNoOptima(double penalty) {
        Outcome<DoubleGene, Double> outcome =
                run(engine(x -> Fixtures.bowl(x) > 0.5 ? penalty : Fixtures.bowl(x), 2), 20_000);

        assertThat(outcome.best().fitness()).isLessThan(1e-8);
        assertThat(outcome.optima()).allMatch(optimum -> optimum.fitness() <= 0.5);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    default void aFitnessExceptionIsTheCauseAndTheBestIsKept(boolean pooled) {
        RuntimeException crash = new IllegalStateException("The simulation crashed.");
        AtomicInteger calls = new AtomicInteger();
        ToDoubleFunction<double[]> fitness = x -> {
            if (calls.incrementAndGet() > 700) {
                throw crash;
            }
            return calls.get() < 20 ? -1 : Fixtures.bowl(x);
        };
        Executor executor = pooled ? ForkJoinPool.commonPool() : Runnable::run;

        SearchException thrown = catchThrowableOfType(
                SearchException.class, () -> run(engine(fitness, 3).executor(executor), 5_000));

        assertThat(thrown)
                .hasMessageContaining("The simulation crashed.")
                .cause()
                .isSameAs(crash);
        assertThat(thrown.outcome().stopReason()).isEqualTo(StopReason.FAILED);
        assertThat((Object) thrown.outcome().best().fitness()).isEqualTo(-1.0);
    }

    /** Runs a test with the fitness on the calling thread, on the common pool and on a pool of the user's. */
    private static void onEachExecutor(Consumer<Executor> test) {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            List.<Executor>of(Runnable::run, ForkJoinPool.commonPool(), pool).forEach(test);
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    default void aFitnessExceptionNamesItsInputWithoutCallingItAgain() {
        onEachExecutor(executor -> {
            AtomicInteger calls = new AtomicInteger();
            AtomicReference<double[]> fatal = new AtomicReference<>();
            Recorder fitness = new Recorder(x -> {
                if (calls.incrementAndGet() == 7) {
                    fatal.set(x);
                    throw new ArithmeticException("Diverged.");
                }
                return Fixtures.bowl(x);
            });

            SearchException thrown = catchThrowableOfType(
                    SearchException.class, () -> run(engine(fitness, 40).executor(executor), 500));

            double[] input = requireNonNull(fatal.get());
            assertThat(thrown.genotype()).contains(Fixtures.genotype(input));
            assertThat(thrown).hasMessageContainingAll("[" + input[0] + ", " + input[1], "and 30 more]", "Diverged.");
            assertThat(fitness.points())
                    .filteredOn(x -> Arrays.equals(x, input))
                    .hasSize(1);
        });
    }

    @Test
    default void aFailureShowsTheNamesAndValuesOfVariables() {
        Variables.Variable<Double> rate = Variables.logReal("rate", 1e-3, 1);
        Variables.Variable<Integer> depth = Variables.whole("depth", 1, 12);
        Variables variables = Variables.of(rate, depth);
        Function<Variables.Values, Double> broken = values -> {
            throw new ArithmeticException();
        };

        assertThatThrownBy(builder(Engine.builder(broken, variables).build())
                        .startFrom(List.of(variables.encode(
                                variables.defaults().with(rate, 0.5).with(depth, 4))))
                        .evaluations(5)
                        .build()::run)
                .hasMessageContaining("rate=0.5, depth=4");
    }

    @Test
    default void anInterruptedExceptionOfTheFitnessIsAFailure() {

        ToDoubleFunction<double[]> fitness = x -> {
            throw new IllegalStateException("timed out", new InterruptedException());
        };

        onEachExecutor(executor -> {
            assertThatThrownBy(() -> run(engine(fitness, 2).executor(executor), 100))
                    .isInstanceOf(SearchException.class)
                    .cause()
                    .hasMessage("timed out");
            assertThat(Thread.interrupted()).isFalse();
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    default void anInterruptedSleepEndsTheRunQuietlyOnTheCallingThreadAlone(boolean onAWorker) {
        ToDoubleFunction<double[]> fitness = x -> {
            try {
                Thread.currentThread().interrupt();
                Thread.sleep(1);
                return 0;
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        Executor executor = onAWorker ? task -> new Thread(task).start() : Runnable::run;

        Throwable thrown = catchThrowable(() -> run(engine(fitness, 2).executor(executor), 100));

        assertThat(Thread.interrupted()).isEqualTo(!onAWorker && workers() == 1);
        assertThat(thrown instanceof SearchException).isEqualTo(onAWorker || workers() > 1);
    }

    @Test
    default void anInterruptEndsTheRunAndStaysSet() {
        Thread caller = Thread.currentThread();
        AtomicInteger calls = new AtomicInteger();
        ToDoubleFunction<double[]> fitness = x -> {
            if (calls.incrementAndGet() == 700) {
                caller.interrupt();
            }
            return Fixtures.ripples(x);
        };

        Outcome<DoubleGene, Double> outcome = run(engine(fitness, 3), 1_000_000);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(outcome.best().isEvaluated()).isTrue();
        assertThat(calls.get()).isLessThan(1_200);
    }

    @Test
    default void anInterruptEndsABatchOnTheCommonPool() {
        Thread caller = Thread.currentThread();
        AtomicInteger calls = new AtomicInteger();
        CountDownLatch over = new CountDownLatch(1);
        ToDoubleFunction<double[]> fitness = x -> {
            if (calls.incrementAndGet() == 1) {
                caller.interrupt();
            }
            try {
                over.await();
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            return 0;
        };
        try {
            Outcome<DoubleGene, Double> outcome = run(engine(fitness, 30).executor(ForkJoinPool.commonPool()), 1_000);

            assertThat(Thread.interrupted()).isTrue();
            assertThat(outcome.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        } finally {
            // No interrupt reaches the pool behind a user's own evaluator, and later tests need its one thread.
            over.countDown();
        }
    }

    @Test
    default void anInterruptEndsARunThatWaitsForItsFitness() {
        Thread caller = Thread.currentThread();
        CompletableFuture<Double> never = new CompletableFuture<>();
        ExecutorService pool = Executors.newSingleThreadExecutor();
        try {
            ToDoubleFunction<double[]> hanging = x -> {
                if (!never.isDone()) {
                    caller.interrupt();
                }
                return never.join();
            };

            Outcome<DoubleGene, Double> outcome = run(engine(hanging, 3).executor(pool), 1_000);

            assertThat(Thread.interrupted()).isTrue();
            assertThat(outcome.stopReason()).isEqualTo(StopReason.INTERRUPTED);
            assertThat(outcome.optima()).isEmpty();
        } finally {
            never.complete(0.0);
            pool.shutdownNow();
        }
    }
}
