package org.multimodal.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An object in Java's serialised form. As plain bytes it travels the same under any serialiser that Spark is set to,
 * and what cannot travel fails on the driver, before a job starts.
 */
final class Packet<T> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;
    private transient @Nullable T opened;

    private Packet(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Throws {@link IllegalArgumentException}, naming what the object is and the class at fault. */
    static <T> Packet<T> of(T object, String what) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        } catch (NotSerializableException e) {
            throw new IllegalArgumentException(
                    "%s cannot be sent through Spark: it is, holds or captures a %s, which is not Serializable."
                            .formatted(what, e.getMessage()),
                    e);
        } catch (IOException e) {
            throw new IllegalArgumentException(what + " cannot be serialised: " + e, e);
        }
        return new Packet<>(bytes.toByteArray());
    }

    /** Returns the object. A broadcast packet is opened once on each executor. */
    @SuppressWarnings("unchecked") // The bytes were written from a T.
    synchronized T open() throws IOException, ClassNotFoundException {
        if (opened == null) {
            try (ObjectInputStream in = new JobInput(bytes)) {
                opened = (T) in.readObject();
            }
        }
        return opened;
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
