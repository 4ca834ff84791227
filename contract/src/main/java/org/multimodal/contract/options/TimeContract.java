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
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.suite.Subject;

/** A time limit is a budget of its own. The tests sleep past it, and never rely on anything being quick. */
public interface TimeContract extends Subject {
    @Test
    default void aTimeLimitAloneEndsARunAndKeepsEveryEvaluation() {
        Recorder fitness = new Recorder(Fixtures::ripples);
        List<Event<DoubleGene, Double>> events = new ArrayList<>();

        Outcome<DoubleGene, Double> outcome = builder(engine(fitness, 3).build())
                .timeLimit(Duration.ofMillis(150))
                .listener(events::add)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.evaluations()).isEqualTo(fitness.calls());
        assertThat(outcome.optima().stream()
                        .mapToDouble(Phenotype::fitness)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .isEqualTo(fitness.least());
        assertThat(events.get(1)).isEqualTo(new Event.TimeLimited<DoubleGene, Double>(Duration.ofMillis(150)));
    }

    @Test
    default void nothingStartsAfterTheTimeLimitEvenWithinABatch() {
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine = engine(
                        x -> {
                            calls.incrementAndGet();
                            Fixtures.sleep(250);
                            return 1;
                        },
                        3)
                .build();

        Outcome<DoubleGene, Double> outcome = builder(engine)
                .evaluations(1_000)
                .timeLimit(Duration.ofMillis(200))
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat(outcome.evaluations()).isEqualTo(calls.get()).isLessThanOrEqualTo(workers());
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
