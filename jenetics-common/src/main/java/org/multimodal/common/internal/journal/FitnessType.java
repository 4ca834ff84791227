package org.multimodal.common.internal.journal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.internal.util.Vectors;

/** The classes of fitness whose text gives back the same value. */
public enum FitnessType {
    DOUBLE(Double.class),
    FLOAT(Float.class),
    LONG(Long.class),
    INTEGER(Integer.class),
    SHORT(Short.class),
    BYTE(Byte.class),
    BIG_DECIMAL(BigDecimal.class),
    BIG_INTEGER(BigInteger.class),
    CONSTRAINED(Constrained.class),
    RESIDUALS(Residuals.class),

    /** Its class is unknown here. */
    VEC(Void.class);

    private final Class<?> type;

    FitnessType(Class<?> type) {
        this.type = type;
    }

    /** Throws {@link JournalException} for any other class, and so for a subclass, which would come back as another. */
    public static FitnessType of(Object fitness) {
        if (Vectors.isVec(fitness) && !Vectors.isStock(fitness)) {
            throw new JournalException("needs a Vec from Vec.of(..) or a VecFactory, since it cannot make a "
                    + fitness.getClass().getName() + " from the numbers in a row.");
        }
        return Stream.of(values())
                .filter(each -> each == VEC ? Vectors.isVec(fitness) : each.type == fitness.getClass())
                .findFirst()
                .orElseThrow(() -> new JournalException("needs a fitness of one of the classes %s, but it was a %s."
                        .formatted(Arrays.toString(values()), fitness.getClass().getName())));
    }

    public static Optional<FitnessType> named(String name) {
        return Stream.of(values())
                .filter(each -> each.toString().equalsIgnoreCase(name))
                .findFirst();
    }

    /**
     * Throws {@link NumberFormatException} or {@link ArithmeticException} if the text is no such number. Of a
     * constrained fitness it is the objective.
     */
    public Number parse(String text) {
        return switch (this) {
            case DOUBLE, CONSTRAINED, RESIDUALS, VEC -> Double.valueOf(text);
            case FLOAT -> Float.valueOf(text);
            case LONG -> Long.valueOf(parseWhole(text));
            case INTEGER -> Integer.valueOf((int) parseWhole(text));
            case SHORT -> Short.valueOf((short) parseWhole(text));
            case BYTE -> Byte.valueOf((byte) parseWhole(text));
            case BIG_DECIMAL -> new BigDecimal(text);
            case BIG_INTEGER -> new BigInteger(text);
        };
    }

    /** Tells whether a value is one or more doubles. */
    boolean isFloating() {
        return this == DOUBLE || this == FLOAT || this == CONSTRAINED || this == RESIDUALS;
    }

    /** Also takes a whole number that was saved as a decimal one. */
    static long parseWhole(String text) {
        return new BigDecimal(text).longValueExact();
    }

    @Override
    public String toString() {
        return this == VEC ? "Vec" : type.getSimpleName();
    }
}
