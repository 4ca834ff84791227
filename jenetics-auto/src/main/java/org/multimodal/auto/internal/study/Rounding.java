package org.multimodal.auto.internal.study;

import io.jenetics.Optimize;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.journal.Column;
import org.multimodal.common.internal.journal.Columns;

/** Tells what a user has changed in a table from what a spreadsheet has rounded. */
final class Rounding {
    /** A spreadsheet may save only eleven characters: 1.234567891, 0.000123457 or 1.23457E-05. */
    private static final double LAST_DECIMAL = 1e-9;

    private static final double SIXTH_DIGIT = 1e-5;

    private Rounding() {}

    static boolean isSamePoint(Columns<?> columns, long[] a, long[] b) {
        return IntStream.range(0, a.length)
                .allMatch(i -> a[i] == b[i]
                        || (columns.get(i) instanceof Column.Decimal
                                && areSame(Double.longBitsToDouble(a[i]), Double.longBitsToDouble(b[i]))));
    }

    /** A failure is null. */
    static boolean isSameResult(@Nullable Object a, @Nullable Object b) {
        if (a == null || b == null || a.getClass() != b.getClass() || a instanceof Long || a instanceof Integer) {
            return a == null ? b == null : a.equals(b);
        }
        double[] these = numbers(Measures.of(a));
        double[] those = numbers(Measures.of(b));
        return these.length == those.length
                && IntStream.range(0, these.length).allMatch(k -> areSame(these[k], those[k]));
    }

    private static double[] numbers(Measures result) {
        if (result.residualCount() > 0) {
            return result.residuals();
        }
        return DoubleStream.concat(
                        result.objectives(Optimize.MINIMUM).stream().mapToDouble(Constrained.Objective::value),
                        DoubleStream.of(result.numbers()))
                .toArray();
    }

    private static boolean areSame(double a, double b) {
        double size = Math.min(Math.abs(a), Math.abs(b));
        return Double.compare(a, b) == 0
                || Math.abs(a - b) <= Math.min(SIXTH_DIGIT * size, LAST_DECIMAL * Math.max(1, size));
    }
}
