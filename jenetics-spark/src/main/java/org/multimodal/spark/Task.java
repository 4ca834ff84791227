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

    /** An exception of the fitness comes back as a result, or Spark would run the same call three more times. */
    record Result<C>(List<C> values, @Nullable Throwable failure) implements Serializable {}

    Task(BroadcastFitness<T, C> fitness) {
        this.fitness = fitness;
    }

    @Override
    public byte[] call(byte[] part) throws IOException, ClassNotFoundException, InterruptedException {
        return evaluate(fitness.open(), Packet.<List<T>>received(part).open()).bytes();
    }

    private Packet<Result<C>> evaluate(Function<? super T, ? extends C> function, List<T> arguments)
            throws InterruptedException {
        List<C> values = new ArrayList<>();
        for (T argument : arguments) {
            endIfKilled();
            try {
                values.add(requireNonNull(function.call(argument), "The fitness function returned null."));
            } catch (InterruptedException e) {
                // Spark is ending this task, which is no fault of the fitness.
                throw e;
            } catch (Exception | AssertionError | StackOverflowError e) {
                return failed(e);
            }
        }
        try {
            return Packet.of(new Result<>(values, null), "A fitness value");
        } catch (IllegalArgumentException e) {
            return failed(e);
        }
    }

    /** The fitness may have swallowed Spark's interrupt, or never looked at it. */
    private static void endIfKilled() {
        if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException();
        }
    }

    private Packet<Result<C>> failed(Throwable failure) {
        try {
            return Packet.of(new Result<>(List.of(), failure), "An exception");
        } catch (IllegalArgumentException e) {
            Exception copy = new IllegalStateException(failure.toString());
            copy.setStackTrace(failure.getStackTrace());
            return failed(copy);
        }
    }
}
