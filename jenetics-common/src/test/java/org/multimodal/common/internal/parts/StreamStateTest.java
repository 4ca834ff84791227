package org.multimodal.common.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionInterceptor;
import io.jenetics.engine.EvolutionResult;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.multimodal.common.internal.population.TestRuns;

class StreamStateTest {
    private final StreamState<AtomicInteger> state = new StreamState<>("The counter", AtomicInteger::new);
    private final Engine<DoubleGene, Double> engine = TestRuns.engine(x -> x[0], 2)
            .interceptor(EvolutionInterceptor.of(
                    start -> {
                        state.begin(start).incrementAndGet();
                        return start;
                    },
                    result -> {
                        state.end(result);
                        return result;
                    }))
            .build();

    @Test
    void startsAfreshWithEachStream() {
        EvolutionResult<DoubleGene, Double> last =
                engine.stream().limit(5).toList().get(4);
        assertThat(state.current()).hasValue(5);

        engine.stream().limit(8).forEach(result -> {});
        assertThat(state.current()).hasValue(8);

        engine.stream(last).limit(3).forEach(result -> {});
        assertThat(state.current()).hasValue(3);
    }

    @Test
    void refusesTwoStreamsAtOnce() {
        Iterator<?> first = engine.stream().iterator();
        first.next();
        engine.stream().iterator().next();

        assertThatIllegalStateException()
                .isThrownBy(first::next)
                .withMessageContainingAll("The counter", "two streams");
    }
}
