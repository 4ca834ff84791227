package org.multimodal.common.internal.util;

/** Checks of options, with messages that name the option, the value and what is allowed. */
public final class Require {
    private Require() {}

    public static void that(boolean valid, String option, Object value, String allowed) {
        if (!valid) {
            throw violation(option, value, allowed);
        }
    }

    public static IllegalArgumentException violation(String option, Object value, String allowed) {
        return new IllegalArgumentException("%s must be %s, but was %s.".formatted(option, allowed, value));
    }

    public static void atLeast(String option, long value, long min) {
        that(value >= min, option, value, "at least " + min);
    }

    public static void probability(String option, double value) {
        that(value >= 0 && value <= 1, option, value, "in [0, 1]");
    }

    public static void fraction(String option, double value) {
        that(value > 0 && value <= 1, option, value, "in (0, 1]");
    }

    public static void positive(String option, double value) {
        that(value > 0 && Double.isFinite(value), option, value, "positive and finite");
    }

    public static void nonNegative(String option, double value) {
        that(value >= 0 && Double.isFinite(value), option, value, "at least 0 and finite");
    }
}
