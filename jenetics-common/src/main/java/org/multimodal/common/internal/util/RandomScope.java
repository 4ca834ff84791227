package org.multimodal.common.internal.util;

import io.jenetics.util.RandomRegistry;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * Runs code with a generator in {@link RandomRegistry}, for the calling thread only. Jenetics 9 replaced
 * {@code using(random, consumer)} by {@code with(random).run(task)}, so the method is looked up at run time.
 */
public final class RandomScope {
    private static final Bridge BRIDGE = bridge();

    private RandomScope() {}

    public static <T> T call(RandomGenerator random, Supplier<T> task) {
        List<T> result = new ArrayList<>(1);
        run(random, () -> result.add(task.get()));
        return result.get(0);
    }

    public static void run(RandomGenerator random, Runnable task) {
        try {
            BRIDGE.run(random, task);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            // Other JVM languages throw checked exceptions without declaring them.
            throw e.getCause() instanceof RuntimeException cause ? cause : new CompletionException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw unsupported(e);
        }
    }

    private static Bridge bridge() {
        try {
            Method using = RandomRegistry.class.getMethod("using", RandomGenerator.class, Consumer.class);
            return (random, task) -> using.invoke(null, random, (Consumer<?>) unused -> task.run());
        } catch (NoSuchMethodException e) {
            return runnerBridge();
        }
    }

    private static Bridge runnerBridge() {
        try {
            Method with = RandomRegistry.class.getMethod("with", RandomGenerator.class);
            Method run = with.getReturnType().getMethod("run", Runnable.class);
            return (random, task) -> run.invoke(with.invoke(null, random), task);
        } catch (NoSuchMethodException e) {
            // Thrown now, while the class is initialised, the message would only be the cause of a LinkageError.
            return (random, task) -> {
                throw e;
            };
        }
    }

    private static IllegalStateException unsupported(ReflectiveOperationException cause) {
        return new IllegalStateException("This version of Jenetics is not supported: use 7.2, 8 or 9.", cause);
    }

    private interface Bridge {
        void run(RandomGenerator random, Runnable task) throws ReflectiveOperationException;
    }
}
