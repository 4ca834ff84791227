package org.multimodal.common.internal.calls;

import io.jenetics.engine.Engine;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/**
 * Where Jenetics' own evaluator calls the fitness. In Jenetics 7 that is the engine's executor. From 8 on it may be a
 * separate {@code fitnessExecutor}, which an engine neither shows nor hands to {@code toBuilder()}.
 */
final class FitnessExecutor {
    private FitnessExecutor() {}

    /** Makes a builder call its fitness where an engine does. Returns false if that cannot be seen. */
    static boolean copy(Engine<?, ?> from, Engine.Builder<?, ?> to) {
        to.executor(from.executor());
        try {
            for (Method method : Engine.Builder.class.getMethods()) {
                if (method.getName().equals("fitnessExecutor") && method.getParameterCount() == 1) {
                    method.invoke(to, read(read(from, "_evaluator"), "_executor"));
                }
            }
            return true;
        } catch (ReflectiveOperationException | RuntimeException e) {
            // On the module path Jenetics' fields are closed.
            return false;
        }
    }

    private static Object read(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
