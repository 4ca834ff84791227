package org.multimodal.common.internal.fitness;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the {@code Vec} of jenetics.ext, on which no library module may depend. */
public final class Vectors {
    private static final String VEC = "io.jenetics.ext.moea.Vec";

    /** For each class of fitness, the method {@code Vec.length()} if it has that. */
    private static final ClassValue<Optional<Method>> LENGTH = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            if (type.getName().equals(VEC)) {
                return Stream.of(type.getMethods())
                        .filter(method -> method.getName().equals("length"))
                        .findFirst();
            }
            return Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                    .flatMap(parent -> get(parent).stream())
                    .findFirst();
        }
    };

    private Vectors() {}

    /** Returns the number of objectives of any fitness. */
    public static int objectives(Object fitness) {
        Method length = fitness instanceof Number
                ? null
                : LENGTH.get(fitness.getClass()).orElse(null);
        try {
            return length == null ? 1 : (Integer) length.invoke(fitness);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This version of jenetics.ext is not supported: use 7.2, 8 or 9.", e);
        }
    }

    /** Returns why a fitness has no best value, or null if it has a single objective. */
    public static @Nullable String refusal(Object fitness) {
        int count = objectives(fitness);
        return count <= 1
                ? null
                : "The fitness is a Vec of several objectives (%d), but this search takes only one.".formatted(count)
                        + " Combine them into one number, or state all but one as limits of a Constrained fitness.";
    }
}
