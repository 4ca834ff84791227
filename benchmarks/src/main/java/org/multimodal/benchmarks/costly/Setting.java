package org.multimodal.benchmarks.costly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Variable;

/**
 * One variable of a problem. It is described apart from {@link Variables}, so that a problem and its random points are
 * the same for each release and each peer. Its value is a number, which for a label is its index.
 *
 * @param levels the values of a stepped or an ordered one
 * @param labels the options of a choice
 * @param parent the name of the choice that it depends on, or nothing
 * @param needed the options of that choice which make it active
 */
record Setting(
        String name,
        Kind kind,
        double min,
        double max,
        List<Double> levels,
        List<String> labels,
        String parent,
        List<String> needed) {
    /** The kinds of variable. */
    enum Kind {
        REAL,
        LOG_REAL,
        WHOLE,
        LOG_WHOLE,
        STEPPED,
        ORDERED,
        CHOICE
    }

    private static Setting range(String name, Kind kind, double min, double max) {
        return new Setting(name, kind, min, max, List.of(), List.of(), "", List.of());
    }

    private static Setting among(String name, Kind kind, List<Double> levels) {
        return new Setting(name, kind, levels.get(0), levels.get(levels.size() - 1), levels, List.of(), "", List.of());
    }

    static Setting real(String name, double min, double max) {
        return range(name, Kind.REAL, min, max);
    }

    /** Returns so many real variables named x1, x2 and so on. */
    static List<Setting> reals(int count, double min, double max) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> real("x" + i, min, max))
                .toList();
    }

    static Setting logReal(String name, double min, double max) {
        return range(name, Kind.LOG_REAL, min, max);
    }

    static Setting whole(String name, int min, int max) {
        return range(name, Kind.WHOLE, min, max);
    }

    static Setting logWhole(String name, int min, int max) {
        return range(name, Kind.LOG_WHOLE, min, max);
    }

    /** Takes numbers of at most six decimals, and a range of a whole number of steps. */
    static Setting stepped(String name, double min, double max, double step) {
        return among(
                name,
                Kind.STEPPED,
                IntStream.rangeClosed(0, (int) Math.round((max - min) / step))
                        .mapToObj(k -> Math.round((min + k * step) * 1e6) / 1e6)
                        .toList());
    }

    static Setting ordered(String name, double... levels) {
        return among(name, Kind.ORDERED, Arrays.stream(levels).boxed().toList());
    }

    static Setting oneOf(String name, String... labels) {
        return new Setting(name, Kind.CHOICE, 0, labels.length - 1, List.of(), List.of(labels), "", List.of());
    }

    Setting onlyIf(String choice, String... options) {
        return new Setting(name, kind, min, max, levels, labels, choice, List.of(options));
    }

    boolean isReal() {
        return kind == Kind.REAL || kind == Kind.LOG_REAL;
    }

    /** Returns the value at a coordinate from 0 to 1, rounded if it is discrete. */
    double at(double part) {
        double value = switch (kind) {
            case REAL -> min + part * (max - min);
            case LOG_REAL -> min * StrictMath.pow(max / min, part);
            case WHOLE, CHOICE -> Math.floor(min + part * (max - min + 1));
            case LOG_WHOLE -> Math.rint((min - 0.5) * StrictMath.pow((max + 0.5) / (min - 0.5), part));
            case STEPPED, ORDERED -> levels.get(Math.min(levels.size() - 1, (int) (part * levels.size())));
        };
        return Math.max(min, Math.min(max, value));
    }

    /** Returns the number for a value that was read from {@code Values}. */
    double number(Object value) {
        return value instanceof Number number ? number.doubleValue() : labels.indexOf(value.toString());
    }

    String cell(double value) {
        return kind == Kind.CHOICE ? labels.get((int) value) : Double.toString(value);
    }

    /** Returns the variable, without its condition. */
    Variable<?> declare() {
        return switch (kind) {
            case LOG_WHOLE -> Variables.logWhole(name, (int) min, (int) max);
            case STEPPED -> Variables.stepped(name, min, max, (max - min) / (levels.size() - 1));
            case ORDERED -> Variables.ordered(name, levels);
            case REAL, LOG_REAL, WHOLE, CHOICE -> declareWithOldKinds();
        };
    }

    /** Calls only what release 0.2.0 has. A method is linked when it is first called, so the others do no harm. */
    Variable<?> declareWithOldKinds() {
        return switch (kind) {
            case REAL -> Variables.real(name, min, max);
            case LOG_REAL -> Variables.logReal(name, min, max);
            case WHOLE, LOG_WHOLE -> Variables.whole(name, (int) min, (int) max);
            case STEPPED, ORDERED -> Variables.oneOf(name, levels);
            case CHOICE -> Variables.oneOf(name, labels);
        };
    }
}
