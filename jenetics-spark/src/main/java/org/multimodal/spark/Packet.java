package org.multimodal.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;

/**
 * An object in Java's serialised form, so what cannot travel fails on the driver, before a job starts. Spark is given
 * only the bytes: every serialiser takes those, even a Kryo that refuses unregistered classes.
 */
final class Packet<T> {
    private final byte[] bytes;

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

    /** Takes the bytes of a packet that has travelled. */
    static <T> Packet<T> received(byte[] bytes) {
        return new Packet<>(bytes);
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns a new copy of the object. */
    @SuppressWarnings("unchecked") // The bytes were written from a T.
    T open() throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new JobInput(bytes)) {
            return (T) in.readObject();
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
