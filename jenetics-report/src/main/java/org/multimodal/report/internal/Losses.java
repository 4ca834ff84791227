package org.multimodal.report.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.util.Ranking;
import org.multimodal.common.internal.util.Vectors;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Text;

/** The evaluations that gave no finite number: how many, the first exception, and what has ended the run. */
final class Losses {
    private long notANumber;
    private long infinite;
    private long failed;
    private Event.@Nullable Failed<?, ?> first;
    private Event.@Nullable Failed<?, ?> last;

    void add(Event.Failed<?, ?> event) {
        failed++;
        first = first == null ? event : first;
        last = event;
    }

    /** Counts a fitness if it is NaN or infinite, and tells whether it is. */
    boolean add(Object fitness) {
        Measures value = Measures.of(fitness);
        int flaw = Vectors.isVec(fitness)
                ? Vectors.flaw(fitness)
                : Ranking.isNaN(fitness) || (value.isNumeric() && Double.isNaN(value.objective()))
                        ? 2
                        : Double.isInfinite(value.objective()) ? 1 : 0;
        notANumber += flaw == 2 ? 1 : 0;
        infinite += flaw == 1 ? 1 : 0;
        return flaw > 0;
    }

    /** Adds its counts to the facts at the top of a page. */
    void addTo(Map<String, String> facts, @Nullable Outcome<?, ?> outcome) {
        long failures = outcome != null ? outcome.failures() : failed;
        Stream.of(Map.entry("Failed", failures), Map.entry("NaN", notANumber), Map.entry("Infinite", infinite))
                .filter(count -> count.getValue() > 0)
                .forEach(count -> facts.put(count.getKey(), Text.format("%,d", count.getValue())));
    }

    String html(History history) {
        boolean crashed = history.outcome != null && history.outcome.stopReason() == StopReason.FAILED;
        return (crashed && last != null ? Html.tag("h2", "Why the run has failed") + describe(last, history) : "")
                + (first != null && failed > (crashed ? 1 : 0)
                        ? Html.tag("h2", "The first evaluation that failed") + describe(first, history)
                        : "");
    }

    private static String describe(Event.Failed<?, ?> event, History history) {
        Stream<String> trace = Arrays.stream(event.cause().getStackTrace())
                .limit(event.genotype().isPresent() ? 4 : 0)
                .map(frame -> "\n    at " + frame);
        return Html.tag(
                "pre",
                event.cause()
                        + trace.collect(Collectors.joining())
                        + event.genotype()
                                .map(genotype -> "\n\nThe input was:\n" + history.inFull(genotype))
                                .orElse(""));
    }
}
