package org.multimodal.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;

/** What an executor does with its part of a batch: a packet of arguments comes in, and one of a result goes out. */
final class Task<T, C> implements Function<byte[], byte[]> {
    @Serial
    private static final long serialVersionUID = 1L;

    private final BroadcastFitness<T, C> fitness;

    /**
     * A failure comes back as a result, or Spark would make the same call three more times. Each value is a packet of
     * its own, so one that cannot travel fails its call before another call is made.
     */
    record Result(List<byte[]> values, @Nullable Failure failure) implements Serializable {}

    Task(BroadcastFitness<T, C> fitness) {
        this.fitness = fitness;
    }

    @Override
    public byte[] call(byte[] part) throws IOException, ClassNotFoundException {
        Result result = evaluate(fitness.open(), Packet.<List<T>>received(part).open());
        // What a call returns or throws while Spark is ending the task says nothing about its argument.
        endIfKilled();
        return Packet.of(result, "A result").bytes();
    }

    private Result evaluate(Function<? super T, ? extends C> function, List<T> arguments) {
        List<byte[]> values = new ArrayList<>();
        for (T argument : arguments) {
            endIfKilled();
            try {
                C value = requireNonNull(function.call(argument), "The fitness function returned null.");
                values.add(Packet.of(value, "A fitness value").bytes());
            } catch (Throwable e) {
                return new Result(values, new Failure(values.size(), e));
            }
        }
        return new Result(values, null);
    }

    /**
     * Only the context tells whether Spark is ending the task. The thread's flag may have been cleared by the fitness,
     * or set by it, and would then fail the next call. Spark marks the context first, so no interrupt of its is lost.
     */
    private static void endIfKilled() {
        Thread.interrupted();
        if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException();
        }
    }
}
