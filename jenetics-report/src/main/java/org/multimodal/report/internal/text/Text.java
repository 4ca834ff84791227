package org.multimodal.report.internal.text;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Terms;

/** Values as short text, the same in every locale. */
public final class Text {
    private static final int MAX_LENGTH = 80;

    private Text() {}

    public static String of(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            // Zeros at the end say nothing.
            return format("%.7g", value).replaceFirst("(?:\\.0*|(\\.\\d*?)0+)(e|$)", "$1$2");
        }
        if (value != null && Measures.of(value).residualCount() > 0) {
            return of(Measures.of(value).objective());
        }
        if (value != null && Measures.of(value).isConstrained()) {
            return of(Measures.of(value).objective()) + (Terms.isInfeasible(value) ? " (infeasible)" : " (feasible)");
        }
        String text = String.valueOf(value);
        return text.length() <= MAX_LENGTH ? text : text.substring(0, MAX_LENGTH) + "...";
    }

    public static String of(StopReason reason) {
        return reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public static String clock(double nanoseconds) {
        Duration time = Duration.ofSeconds(Math.round(nanoseconds / 1e9));
        return format("%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Makes text safe between tags and in quoted attributes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
