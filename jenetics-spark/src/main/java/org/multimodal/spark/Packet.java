package org.multimodal.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.AccumulatorV2;

/**
 * An object in Java's serialised form, so what cannot travel fails on the driver, before a job starts. Spark is given
 * only the bytes: every serialiser takes those, even a Kryo that refuses unregistered classes.
 */
final class Packet<T> {
    private final byte[] bytes;

    /** Spark discards a broadcast or an accumulator once the driver has no reference to it, and bytes are none. */
    private final List<Object> retained;

    private final boolean hasAccumulator;

    private Packet(byte[] bytes, List<Object> retained, boolean hasAccumulator) {
        this.bytes = bytes;
        this.retained = retained;
        this.hasAccumulator = hasAccumulator;
    }

    /** Throws {@link IllegalArgumentException}, naming what the object is and the class at fault. */
    static <T> Packet<T> of(T object, String what) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JobOutput out = new JobOutput(bytes)) {
            out.writeObject(object);
            out.flush();
            // The object may drop a broadcast later, which its copies still need.
            return new Packet<>(bytes.toByteArray(), List.of(object, out.broadcasts), out.hasAccumulator);
        } catch (NotSerializableException e) {
            throw new IllegalArgumentException(
                    "%s cannot be sent through Spark: it is, holds or captures a %s, which is not Serializable."
                            .formatted(what, e.getMessage()),
                    e);
        } catch (IOException e) {
            throw new IllegalArgumentException(what + " cannot be serialised: " + e, e);
        }
    }

    /** Takes the bytes of a packet that has travelled. */
    static <T> Packet<T> received(byte[] bytes) {
        return new Packet<>(bytes, List.of(), false);
    }

    byte[] bytes() {
        return bytes;
    }

    /** Known only where the packet was written. */
    boolean hasAccumulator() {
        return hasAccumulator;
    }

    /** Returns a new copy of the object. */
    @SuppressWarnings("unchecked") // The bytes were written from a T.
    T open() throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new JobInput(bytes)) {
            return (T) in.readObject();
        }
    }

    /** Keeps the broadcasts and accumulators in this packet usable until this call. */
    @SuppressWarnings("ReachabilityFenceUsage") // The caller has the finally block.
    void keepAlive() {
        Reference.reachabilityFence(retained);
    }

    /** Notes the shared variables that it writes, and puts in stand-ins, however deep in the object they are. */
    private static final class JobOutput extends ObjectOutputStream {
        private final List<Broadcast<?>> broadcasts = new ArrayList<>();
        private boolean hasAccumulator;

        JobOutput(OutputStream bytes) throws IOException {
            super(bytes);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) throws IOException {
            if (object instanceof Broadcast<?> broadcast) {
                broadcasts.add(broadcast);
            }
            hasAccumulator |= object instanceof AccumulatorV2<?, ?>;
            return VecFactories.sendable(object);
        }
    }

    /** On an executor, only the thread's context class loader knows the application's jar. */
    private static final class JobInput extends ObjectInputStream {
        JobInput(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException e) {
                return super.resolveClass(type);
            }
        }
    }
}
