package org.multimodal.common.internal.parts;

import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.EvolutionStart;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of a part in a plain engine. An engine does not tell its parts when a stream begins, so a generation counts
 * as the next of a stream if it has the next number and shares a member with that stream's last result.
 */
public final class StreamState<S> {
    private final String part;
    private final Supplier<S> factory;
    private S state;
    private @Nullable EvolutionResult<?, ?> last;
    /** The last result of the stream that the current one replaced. */
    private @Nullable EvolutionResult<?, ?> replaced;

    private @Nullable Thread thread;

    public StreamState(String part, Supplier<S> factory) {
        this.part = part;
        this.factory = factory;
        this.state = factory.get();
    }

    /** Returns the state for a generation that begins, which is a new one if its stream is. */
    public synchronized S begin(EvolutionStart<?, ?> start) {
        if (!follows(start, last)) {
            if (follows(start, replaced)) {
                throw refusal();
            }
            replaced = last;
            last = null;
            state = factory.get();
        }
        thread = Thread.currentThread();
        return state;
    }

    /** Returns the state for a generation that ends. */
    public synchronized S end(EvolutionResult<?, ?> result) {
        if (!Thread.currentThread().equals(thread)) {
            throw refusal();
        }
        last = result;
        return state;
    }

    /** Returns the state of the latest stream. */
    public synchronized S current() {
        return state;
    }

    private static boolean follows(EvolutionStart<?, ?> start, @Nullable EvolutionResult<?, ?> result) {
        return result != null
                && start.generation() == result.generation() + 1
                && start.population().stream().anyMatch(result.population()::contains);
    }

    private IllegalStateException refusal() {
        return new IllegalStateException(part + " holds the state of one stream, but two streams are using it at once."
                + " Give each stream an engine with its own instance, or resume with stream(result).");
    }
}
