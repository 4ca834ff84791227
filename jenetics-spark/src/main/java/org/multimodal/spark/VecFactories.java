package org.multimodal.spark;

import io.jenetics.Optimize;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code VecFactory} with directions is not serialisable, and neither are its Vecs. Those of doubles, ints and longs
 * travel as stand-ins, which turn back into them when they are read. This module cannot depend on jenetics.ext, so it
 * reflects on the public interfaces.
 */
final class VecFactories {
    private static final String PACKAGE = "io.jenetics.ext.moea.";
    private static final Pattern CLASS_NAME =
            Pattern.compile(Pattern.quote(PACKAGE) + "General(Double|Int|Long)Vec(Factory)?");
    private static final Map<String, Class<?>> ELEMENTS =
            Map.of("Double", double.class, "Int", int.class, "Long", long.class);

    private VecFactories() {}

    /** Returns what to write for any object. */
    static Object sendable(Object object) throws IOException {
        Matcher name = CLASS_NAME.matcher(object.getClass().getName());
        if (!name.matches()) {
            return object;
        }
        try {
            String element = name.group(1);
            if (name.group(2) != null) {
                return factoryOf(element, newVec(object, zeros(element, lengthOf(object))));
            }
            return new VecStandIn(
                    factoryOf(element, object), method("Vec", "data").invoke(object));
        } catch (ReflectiveOperationException | NumberFormatException e) {
            throw unsupported(e);
        }
    }

    /** A factory shows its length only in its text, such as {@code VecFactory<double[2]>}. */
    private static int lengthOf(Object factory) {
        return Integer.parseInt(factory.toString().replaceAll("\\D", ""));
    }

    /** An element is maximised if the Vec's comparator puts 1 above 0 there. */
    private static FactoryStandIn factoryOf(String element, Object vec) throws ReflectiveOperationException {
        int length = (Integer) method("Vec", "length").invoke(vec);
        Object comparator = method("Vec", "comparator").invoke(vec);
        Method compare = method("ElementComparator", "compare", Object.class, Object.class, int.class);
        Object zeros = zeros(element, length);
        Object ones = zeros(element, length);
        List<Optimize> directions = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Array.setInt(ones, i, 1);
            boolean maximises = (Integer) compare.invoke(comparator, ones, zeros, i) > 0;
            directions.add(maximises ? Optimize.MAXIMUM : Optimize.MINIMUM);
        }
        return new FactoryStandIn(element, directions);
    }

    private static Object zeros(String element, int length) {
        return Array.newInstance(ELEMENTS.get(element), length);
    }

    private static Object newVec(Object factory, Object data) throws ReflectiveOperationException {
        return method("VecFactory", "newVec", Object.class).invoke(factory, data);
    }

    /** On an executor, only the thread's context class loader knows the application's jar. */
    private static Method method(String type, String name, Class<?>... parameters) throws ReflectiveOperationException {
        return Class.forName(PACKAGE + type, true, Thread.currentThread().getContextClassLoader())
                .getMethod(name, parameters);
    }

    private static InvalidObjectException unsupported(Exception cause) {
        InvalidObjectException thrown = new InvalidObjectException(
                "A VecFactory and its Vecs need jenetics.ext 7.2, 8 or 9 on the driver and on each executor.");
        thrown.initCause(cause);
        return thrown;
    }

    private record FactoryStandIn(String element, List<Optimize> directions) implements Serializable {
        @Serial
        private Object readResolve() throws ObjectStreamException {
            try {
                return method("VecFactory", "of" + element + "Vec", List.class).invoke(null, directions);
            } catch (ReflectiveOperationException e) {
                throw unsupported(e);
            }
        }
    }

    /** Its factory is written as a stand-in, and is a real one again by the time that this is read. */
    private record VecStandIn(Object factory, Object data) implements Serializable {
        @Serial
        private Object readResolve() throws ObjectStreamException {
            try {
                return newVec(factory, data);
            } catch (ReflectiveOperationException e) {
                throw unsupported(e);
            }
        }
    }
}
