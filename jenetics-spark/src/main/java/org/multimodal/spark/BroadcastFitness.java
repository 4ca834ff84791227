package org.multimodal.spark;

import java.io.IOException;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** The small handle through which a task gets the fitness function, whose bytes reach each executor once. */
final class BroadcastFitness<T, C> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    /** Spark gives all tasks of an executor the same array, so an entry lasts as long as its broadcast. */
    private static final Map<byte[], SharedCopy> COPIES = Collections.synchronizedMap(new WeakHashMap<>());

    private final Broadcast<byte[]> bytes;

    /** An accumulator reports only through the task that deserialised it, and is not safe for several threads. */
    private final boolean copyPerTask;

    BroadcastFitness(JavaSparkContext spark, Packet<Function<? super T, ? extends C>> fitness) {
        this.bytes = spark.broadcast(fitness.bytes());
        this.copyPerTask = fitness.hasAccumulator();
    }

    /** Returns the function for the calling task. */
    @SuppressWarnings("unchecked") // The bytes were written from such a function.
    Function<? super T, ? extends C> open() throws IOException, ClassNotFoundException {
        byte[] value = bytes.value();
        Packet<Object> packet = Packet.received(value);
        Object function = copyPerTask
                ? packet.open()
                : COPIES.computeIfAbsent(value, key -> new SharedCopy()).of(packet);
        return (Function<? super T, ? extends C>) function;
    }

    /** Has its own lock, so that unpacking a large function holds up no other evaluator. */
    private static final class SharedCopy {
        private @Nullable Object function;

        synchronized Object of(Packet<Object> packet) throws IOException, ClassNotFoundException {
            if (function == null) {
                function = packet.open();
            }
            return function;
        }
    }
}
