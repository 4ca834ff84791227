package org.multimodal.common.internal.util;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and makes the {@code Vec} of jenetics.ext, on which no library module may depend. */
public final class Vectors {
    private static final String PACKAGE = "io.jenetics.ext.moea";
    private static final String VEC = PACKAGE + ".Vec";

    /** Numbers that an order by size, or its reverse, keeps in line, and an order by distance from zero does not. */
    private static final int[] PROBES = {-2, 0, 1};

    /** The methods of the interface, since its classes are hidden. */
    private record Methods(Method data, Method length, Method compare, Method distance, Method comparator) {}

    private static final ClassValue<Optional<Methods>> METHODS = new ClassValue<>() {
        @Override
        protected Optional<Methods> computeValue(Class<?> type) {
            return type.getName().equals(VEC)
                    ? Optional.of(new Methods(
                            method(type, "data"),
                            method(type, "length"),
                            method(type, "compare", type, int.class),
                            method(type, "distance", type, int.class),
                            method(type, "comparator")))
                    : Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                            .flatMap(parent -> get(parent).stream())
                            .findFirst();
        }
    };

    private static final ClassValue<Method> COMPARE_ELEMENTS = new ClassValue<>() {
        @Override
        protected Method computeValue(Class<?> type) {
            return method(type, "compare", Object.class, Object.class, int.class);
        }
    };

    private Vectors() {}

    public static boolean isVec(Object fitness) {
        return !(fitness instanceof Number) && METHODS.get(fitness.getClass()).isPresent();
    }

    private static Methods methods(Object vec) {
        return METHODS.get(vec.getClass()).orElseThrow();
    }

    public static int length(Object vec) {
        return (Integer) call(methods(vec).length(), vec);
    }

    public static Object data(Object vec) {
        return call(methods(vec).data(), vec);
    }

    /**
     * Returns a positive number if the first is greater in an element by the Vec's own order, as a maximising engine
     * wants it.
     */
    public static int compare(Object a, Object b, int index) {
        boolean equal = data(a) instanceof double[] u && data(b) instanceof double[] v && u[index] == v[index];
        return equal ? 0 : (Integer) call(methods(a).compare(), a, b, index);
    }

    /** Returns how far apart two are in an element. For objects, that is often just 1. */
    public static double distance(Object a, Object b, int index) {
        return Math.abs((Double) call(methods(a).distance(), a, b, index));
    }

    /** Returns an element as a number, or null if it is none. */
    public static @Nullable Number number(Object vec, int index) {
        Object data = data(vec);
        return data.getClass().isArray() && Array.get(data, index) instanceof Number number ? number : null;
    }

    /** Returns 2 if an element is NaN, else 1 if one is infinite, and else 0. */
    public static int flaw(Object vec) {
        int flaw = 0;
        for (int i = length(vec) - 1; i >= 0; i--) {
            Number number = number(vec, i);
            double value = number == null ? 0 : number.doubleValue();
            flaw = Math.max(flaw, Double.isNaN(value) ? 2 : Double.isInfinite(value) ? 1 : 0);
        }
        return flaw;
    }

    /** Returns 1 if a greater number makes an element greater, -1 if it makes it less, and 0 for any other order. */
    public static int sign(Object vec, int index) {
        Number like = number(vec, index);
        if (like == null || !Numbers.isPlain(like)) {
            return 0;
        }
        Method getter = methods(vec).comparator();
        Object comparator = call(getter, vec);
        Method compare = COMPARE_ELEMENTS.get(getter.getReturnType());
        List<Object> probes = Arrays.stream(PROBES)
                .mapToObj(probe -> with(vec, index, Numbers.like(like, probe)))
                .toList();
        int first = Integer.signum((Integer) call(compare, comparator, probes.get(1), probes.get(0), index));
        int second = Integer.signum((Integer) call(compare, comparator, probes.get(2), probes.get(1), index));
        return first == second ? first : 0;
    }

    private static Object with(Object vec, int index, Number element) {
        Object data = data(vec);
        Object copy = Array.newInstance(data.getClass().getComponentType(), Array.getLength(data));
        System.arraycopy(data, 0, copy, 0, Array.getLength(data));
        Array.set(copy, index, element);
        return copy;
    }

    /** Tells whether a fitness is a Vec of one of Jenetics' own classes. No other can be made from its elements. */
    public static boolean isStock(Object fitness) {
        return isVec(fitness) && fitness.getClass().getPackageName().equals(PACKAGE);
    }

    /** Tells whether a Vec has come from {@code Vec.of}, and not from a factory with directions. */
    public static boolean isSimple(Object vec) {
        return vec.getClass().getSimpleName().startsWith("Simple");
    }

    /**
     * Returns a Vec of an array of doubles, ints or longs.
     *
     * @param directions those of a {@code VecFactory}, or none for {@code Vec.of}
     */
    public static Object of(Object data, List<Optimize> directions) {
        if (directions.isEmpty()) {
            return call(method(load(VEC), "of", data.getClass()), null, data);
        }
        Class<?> factory = load(VEC + "Factory");
        String name = data instanceof double[] ? "ofDoubleVec" : data instanceof int[] ? "ofIntVec" : "ofLongVec";
        return call(
                method(factory, "newVec", Object.class),
                call(method(factory, name, List.class), null, directions),
                data);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(
                    name,
                    true,
                    Objects.requireNonNullElse(
                            Thread.currentThread().getContextClassLoader(), Vectors.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The results are Vecs, which need jenetics.ext.", e);
        }
    }

    private static Method method(Class<?> type, String name, Class<?>... parameters) {
        try {
            return type.getMethod(name, parameters);
        } catch (NoSuchMethodException e) {
            throw unsupported(e);
        }
    }

    private static Object call(Method method, @Nullable Object target, Object... arguments) {
        try {
            return requireNonNull(method.invoke(target, arguments));
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException own ? own : unsupported(e);
        }
    }

    private static IllegalStateException unsupported(Exception cause) {
        return new IllegalStateException("This version of jenetics.ext is not supported: use 7.2, 8 or 9.", cause);
    }
}
