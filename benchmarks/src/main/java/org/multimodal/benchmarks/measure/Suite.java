package org.multimodal.benchmarks.measure;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The tasks of one half of a suite, under a name that includes their budget. */
public record Suite(String name, Half half, List<Task> tasks) {
    /** Defaults may be chosen on one half, and figures are reported from the other. */
    public enum Half {
        TUNING,
        REPORTING;

        private static final long FIRST_TUNING_SEED = 1_000;

        /** Returns the seed of a run, counted from 1. So the halves differ even where they share their problems. */
        public long seed(long run) {
            return this == TUNING ? FIRST_TUNING_SEED - 1 + run : run;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Suite {
        tasks = List.copyOf(tasks);
        if (tasks.stream().map(Task::name).distinct().count() < tasks.size()) {
            throw new IllegalArgumentException("Two tasks of " + name + " have the same name.");
        }
    }

    /** Returns the suite with only those tasks whose name holds a match. */
    public Suite filter(Pattern pattern) {
        return new Suite(
                name,
                half,
                tasks.stream()
                        .filter(task -> pattern.matcher(task.name()).find())
                        .toList());
    }
}
