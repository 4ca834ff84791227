package org.multimodal.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** What an executor does with its part of a batch. */
final class Task<T, C> implements Function<Packet<List<T>>, Packet<Task.Result<C>>> {
    @Serial
    private static final long serialVersionUID = 1L;

    private final Broadcast<Packet<Function<? super T, ? extends C>>> fitness;

    /** An exception of the fitness comes back as a result, or Spark would run the same call three more times. */
    record Result<C>(List<C> values, @Nullable Throwable failure) implements Serializable {}

    Task(Broadcast<Packet<Function<? super T, ? extends C>>> fitness) {
        this.fitness = fitness;
    }

    @Override
    public Packet<Result<C>> call(Packet<List<T>> part)
            throws IOException, ClassNotFoundException, InterruptedException {
        Function<? super T, ? extends C> function = fitness.value().open();
        List<C> values = new ArrayList<>();
        for (T argument : part.open()) {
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
