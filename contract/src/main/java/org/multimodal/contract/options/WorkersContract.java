package org.multimodal.contract.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleGene;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.Technique;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.suite.Subject;

/** With workers, many evaluations are under way at once, and their order changes nothing. */
public interface WorkersContract extends Subject {
    private static void assertNoThreadIsLeft() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("jenetics-multimodal"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"own", "common", "none"})
    default void allWorkersAreUsedAndNoMore(String pool) {
        ExecutorService own = Executors.newCachedThreadPool();
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        ToDoubleFunction<double[]> fitness = x -> {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            // A search may open with a few points, so it is not held here for good.
            Fixtures.sleep(most.get() < 20 ? 20 : 0);
            running.decrementAndGet();
            return Fixtures.ripples(x);
        };
        Executor executor = Map.<String, Executor>of(
                        "own", own, "common", ForkJoinPool.commonPool(), "none", Runnable::run)
                .get(pool);
        try {
            builder(engine(fitness, 5).executor(executor).build())
                    .workers(20)
                    .evaluations(1_500)
                    .seed(1)
                    .build()
                    .run();
        } finally {
            own.shutdownNow();
        }

        assertThat(most).hasValue(20);
        assertNoThreadIsLeft();
    }

    @Test
    default void workersStandInForTheCommonPool() {
        Set<String> threads = ConcurrentHashMap.newKeySet();
        ToDoubleFunction<double[]> fitness = x -> {
            threads.add(Thread.currentThread().getName());
            Fixtures.sleep(1);
            return Fixtures.ripples(x);
        };

        builder(engine(fitness, 5).executor(ForkJoinPool.commonPool()).build())
                .workers(20)
                .evaluations(300)
                .seed(1)
                .build()
                .run();

        assertThat(threads).isNotEmpty().allMatch(name -> name.startsWith("jenetics-multimodal-worker"));
    }

    private Technique.Builder<DoubleGene, Double, ?> shuffled(
            Recorder fitness, List<Event<DoubleGene, Double>> events) {
        Thread caller = Thread.currentThread();
        return builder(engine(
                                x -> {
                                    Fixtures.dawdle();
                                    return fitness.applyAsDouble(x);
                                },
                                3)
                        .build())
                .workers(32)
                .evaluations(5_000)
                .seed(1)
                .listener(event -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    if (!(event instanceof Event.Evolved || event instanceof Event.TrapLaid)) {
                        events.add(event);
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1.5})
    default void theOrderOfEndsChangesNeitherTheOutcomeNorTheEvents(double target) {
        List<Event<DoubleGene, Double>> ofARun = new ArrayList<>();
        List<Event<DoubleGene, Double>> ofAStream = new ArrayList<>();
        Recorder fitness = new Recorder(Fixtures::ripples);

        Outcome<DoubleGene, Double> outcome =
                shuffled(fitness, ofARun).target(target).build().run();
        shuffled(new Recorder(Fixtures::ripples), ofAStream).target(target).build().stream()
                .forEach(result -> {});

        assertThat(ofAStream).isEqualTo(ofARun).extracting(Event::evaluations).isSorted();
        assertThat(outcome.evaluations()).isEqualTo(fitness.calls());
        assertThat(outcome.best().fitness()).isEqualTo(fitness.least());
    }

    @Test
    default void aRunThatFailsKeepsWhatHasEndedAndResumesExactly(@TempDir Path folder) {
        AtomicInteger calls = new AtomicInteger();
        Recorder fitness = new Recorder(x -> {
            if (calls.incrementAndGet() == 2_000) {
                throw new IllegalStateException("Power cut.");
            }
            return Fixtures.ripples(x);
        });
        Technique<DoubleGene, Double> technique = shuffled(fitness, new ArrayList<>())
                .journal(folder.resolve("run.csv"))
                .build();

        SearchException failure = catchThrowableOfType(SearchException.class, technique::run);

        assertNoThreadIsLeft();
        assertThat(failure.outcome().evaluations()).isEqualTo(calls.get() - 1);
        assertThat(technique.run())
                .isEqualTo(shuffled(new Recorder(Fixtures::ripples), new ArrayList<>())
                        .build()
                        .run());
        assertThat(calls).hasValue(5_001);
    }

    @Test
    default void nothingIsUnderWayBetweenTheResultsOfAStream() {
        Recorder fitness = new Recorder(Fixtures::ripples);

        shuffled(fitness, new ArrayList<>()).build().stream().limit(5).forEach(result -> {
            assertNoThreadIsLeft();
            assertThat(result.bestFitness()).isEqualTo(fitness.least());
        });
    }

    @Test
    default void moreIslandsOnAJournalCostExactlyTheDifference(@TempDir Path folder) {
        Recorder fitness = new Recorder(Fixtures::ripples);
        Technique.Builder<DoubleGene, Double, ?> builder =
                builder(engine(fitness, 4).build()).workers(32).seed(1).journal(folder.resolve("run.csv"));

        builder.evaluations(1_000).build().run();
        builder.evaluations(2_500).build().run();

        assertThat(fitness.calls()).isEqualTo(2_500);
    }

    @Test
    default void quickFailuresDoNotEndARunWhoseSuccessesAreSlow() {
        AtomicReference<double[]> first = new AtomicReference<>();
        ToDoubleFunction<double[]> fitness = x -> {
            boolean isFirst = first.compareAndSet(null, x);
            if (!Arrays.equals(x, first.get())) {
                throw new IllegalStateException();
            }
            Fixtures.sleep(isFirst ? 300 : 0);
            return 1;
        };

        assertThat(builder(engine(fitness, 3).build())
                        .workers(64)
                        .tolerateFailures()
                        .evaluations(1_500)
                        .seed(1)
                        .build()
                        .run()
                        .failures())
                .isBetween(1_450L, 1_499L);
    }

    @Test
    default void anInterruptReachesTheEvaluationsUnderWay() {
        Thread caller = Thread.currentThread();
        AtomicInteger calls = new AtomicInteger();
        ToDoubleFunction<double[]> fitness = x -> {
            int call = calls.incrementAndGet();
            if (call == 300) {
                caller.interrupt();
            }
            Fixtures.sleep(call >= 300 ? 600_000 : 0);
            return Fixtures.ripples(x);
        };

        Outcome<DoubleGene, Double> outcome = builder(engine(fitness, 3).build())
                .workers(32)
                .tolerateFailures()
                .evaluations(5_000)
                .build()
                .run();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(outcome.failures()).isZero();
        assertNoThreadIsLeft();
    }

    @Test
    default void aListenersErrorLeavesNoThread() {
        Technique<DoubleGene, Double> technique = builder(
                        engine(Fixtures::ripples, 3).build())
                .workers(32)
                .evaluations(1_000_000)
                .listener(event -> {
                    if (event.evaluations() > 500) {
                        throw new StackOverflowError();
                    }
                })
                .build();

        assertThatThrownBy(technique::run).isInstanceOf(StackOverflowError.class);
        assertNoThreadIsLeft();
    }

    @Test
    default void refusesNoWorkers() {
        assertThatIllegalArgumentException()
                .isThrownBy(builder(engine(Fixtures::bowl, 2).build()).workers(0)::build)
                .withMessage("workers must be between 1 and 10000, but was 0.");
    }
}
