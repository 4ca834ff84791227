package org.multimodal.contract.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.multimodal.contract.Fixtures.engine;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.suite.Subject;

/** A time limit is a budget of its own. The tests sleep past it, and never rely on anything being quick. */
public interface TimeContract extends Subject {
    /** On a busy machine the time may be over before the first evaluation. Such a run proves nothing, and gets more. */
    private static Outcome<DoubleGene, Double> begun(
            long milliseconds, Function<Duration, Outcome<DoubleGene, Double>> run) {
        Outcome<DoubleGene, Double> outcome = run.apply(Duration.ofMillis(milliseconds));
        return outcome.evaluations() > 0 || milliseconds > 10_000 ? outcome : begun(3 * milliseconds, run);
    }

    @Test
    default void aTimeLimitAloneEndsARunAndKeepsEveryEvaluation() {
        Recorder fitness = new Recorder(Fixtures::ripples);
        List<Event<DoubleGene, Double>> events = new ArrayList<>();

        Outcome<DoubleGene, Double> outcome = begun(150, limit -> {
            events.clear();
            return builder(engine(fitness, 3).build())
                    .timeLimit(limit)
                    .listener(events::add)
                    .build()
                    .run();
        });

        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.evaluations()).isEqualTo(fitness.calls()).isPositive();
        assertThat(outcome.optima().stream()
                        .mapToDouble(Phenotype::fitness)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .isEqualTo(fitness.least());
        assertThat(events.get(1)).isInstanceOf(Event.TimeLimited.class);
    }

    @Test
    default void nothingStartsAfterTheTimeLimitEvenWithinABatch() {
        AtomicInteger calls = new AtomicInteger();
        AtomicLong sleep = new AtomicLong();
        Engine<DoubleGene, Double> engine = engine(
                        x -> {
                            calls.incrementAndGet();
                            Fixtures.sleep(sleep.intValue());
                            return 1;
                        },
                        3)
                .build();

        Outcome<DoubleGene, Double> outcome = begun(200, limit -> {
            sleep.set(limit.toMillis() + 50);
            return builder(engine).evaluations(1_000).timeLimit(limit).build().run();
        });

        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.evaluations()).isEqualTo(calls.get()).isBetween(1L, (long) workers());
    }

    @Test
    default void aDistantTimeLimitChangesNothing() {
        Engine.Builder<DoubleGene, Double> engine = engine(Fixtures::ripples, 3);

        assertThat(builder(engine.build())
                        .evaluations(900)
                        .timeLimit(ChronoUnit.FOREVER.getDuration())
                        .seed(1)
                        .build()
                        .run())
                .isEqualTo(run(engine, 900));
    }

    @Test
    default void refusesATimeLimitOfZero() {
        assertThatIllegalArgumentException()
                .isThrownBy(builder(engine(Fixtures::bowl, 2).build()).timeLimit(Duration.ZERO)::build)
                .withMessage("timeLimit must be positive, but was PT0S.");
    }
}
