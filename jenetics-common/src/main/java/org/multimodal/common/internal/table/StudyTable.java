package org.multimodal.common.internal.table;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.fitness.Terms;
import org.multimodal.common.internal.journal.FitnessCells;
import org.multimodal.common.internal.journal.FitnessType;
import org.multimodal.common.internal.journal.JournalException;
import org.multimodal.common.internal.util.Numbers;

/** The journal of a study, read as a table. Of the rows of a trial, the last one counts. */
final class StudyTable {
    private static final String BETWEEN = " / ";

    private final Optimize direction;
    private final @Nullable Object like;

    /** The columns. */
    private final int event;

    private final int number;
    private final int fitness;
    private final int type;
    private final int details;

    /** The lines that count, and that of each trial. */
    private final Set<Long> current = new HashSet<>();

    private final Map<String, Long> latest = new HashMap<>();

    /** The lines of a request, which count once that has ended. */
    private final List<Long> requested = new ArrayList<>();

    /** The results that the study has started from, and its own after those, by their lines. */
    private final Map<Long, Object> known = new HashMap<>();

    private final Map<Long, Object> own = new LinkedHashMap<>();
    private @Nullable KnownResults survey;

    StudyTable(Sheet sheet, Optimize direction, @Nullable Object like) {
        this.direction = direction;
        this.like = like;
        List<Integer> leading = sheet.heading().placesOf(sheet.preamble().leadingColumns());
        this.event = leading.get(0);
        this.number = leading.get(1);
        this.fitness = leading.get(2);
        this.type = sheet.placeOf("class");
        this.details = sheet.placeOf("details");
    }

    /** Takes note of each row in turn. */
    void note(List<String> cells, long line) {
        String trial = Sheet.cell(cells, number);
        switch (Sheet.cell(cells, event)) {
            case "proposed", "guessed" -> {
                requested.add(line);
                latest.put(trial, line);
            }
            case "asked" -> {
                current.addAll(requested);
                requested.clear();
            }
            case "added", "inherited", "known", "told", "amended" -> {
                // The rows of the table that a study has started from all have the number 0.
                current.remove(trial.equals("0") ? null : latest.put(trial, line));
                current.add(line);
                noteResult(cells, line);
            }
            case "withdrawn" -> current.remove(latest.get(trial));
            default -> {}
        }
    }

    private void noteResult(List<String> cells, long line) {
        boolean isKnown = Sheet.cell(cells, event).equals("known");
        if (Sheet.cell(cells, type).isEmpty() || (!isKnown && known.isEmpty())) {
            return;
        }
        try {
            FitnessCells kind = kind(Sheet.cell(cells, type));
            Object result = parse(kind, Sheet.cell(cells, fitness), Sheet.cell(cells, details));
            (isKnown ? known : own).put(line, result);
        } catch (IllegalArgumentException | JournalException e) {
            // The second pass reads the row again, and names its fault with its place.
        }
    }

    private FitnessCells kind(String facts) {
        return FitnessCells.parse(List.of(facts.split(BETWEEN, -1)), direction);
    }

    /** Returns a known result as it counts in its study, or null if it does not. All rows must have been noted. */
    private @Nullable Object judged(Object result) {
        if (survey == null) {
            survey = new KnownResults(direction);
            known.values().forEach(survey::noteKnown);
            own.keySet().retainAll(current);
            own.values().forEach(survey::noteOwn);
        }
        return survey.judged(result);
    }

    boolean counts(long line) {
        Object result = known.get(line);
        return current.contains(line) && (result == null || judged(result) != null);
    }

    /** Returns the column of the trials' numbers. */
    int trials() {
        return number;
    }

    boolean isPending(List<String> cells) {
        return Sheet.cell(cells, fitness).isEmpty();
    }

    /** Returns a row's result, or null for a failure. If today's fitness has another form, it is only a number. */
    @Nullable
    Object result(Sheet sheet, List<String> cells, Numerals numerals) {
        if (Sheet.cell(cells, fitness).equalsIgnoreCase("failed")) {
            return null;
        }
        FitnessCells kind = sheet.read(cells, type, this::kind);
        Number first = sheet.read(cells, fitness, numerals::result);
        if (kind.type() == FitnessType.DOUBLE) {
            return first.doubleValue();
        }
        Object written = sheet.read(cells, fitness, cell -> parse(kind, cell, Sheet.cell(cells, details)));
        Object whole = known.containsKey(sheet.line()) ? requireNonNull(judged(written)) : written;
        return like == null || Numbers.isPlain(whole) || suits(whole, like) ? whole : first;
    }

    private static Object parse(FitnessCells kind, String first, String others) {
        try {
            return kind.parse(List.of((first.replace(',', '.') + BETWEEN + others).split(BETWEEN, -1)));
        } catch (IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("lacks some of its details", e);
        }
    }

    private boolean suits(Object result, Object today) {
        return result.getClass() == today.getClass() && Terms.mismatch(result, direction, today) == null;
    }
}
