package org.multimodal.common.internal.journal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.multimodal.common.internal.variables.Scale;

/** A user's names and options as cells that no spreadsheet takes for a formula or a date, and that need no quotes. */
public final class Cells {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,3})?");
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N} ]");
    private static final Pattern LIKE_A_DATE =
            Pattern.compile("(?i)\\d.*|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}* ?\\d.*");

    private Cells() {}

    static String of(String text) {
        String safe = UNSAFE.matcher(text.strip()).replaceAll("_");
        return LIKE_A_DATE.matcher(safe).matches() ? "_" + safe : safe;
    }

    /** Returns a cell for each option. If two would be read as one, all are numbered instead. */
    static List<String> ofOptions(List<String> labels) {
        List<String> cells = labels.stream()
                .map(label -> NUMBER.matcher(label).matches() ? label : of(label))
                .toList();
        boolean distinct = cells.stream()
                        .map(Cells::key)
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .count()
                == cells.size();
        return distinct
                ? cells
                : IntStream.rangeClosed(1, cells.size())
                        .mapToObj(k -> "option " + k)
                        .toList();
    }

    /** Returns the index of the option in a cell, or throws {@link NumberFormatException}. */
    static int option(String cell, List<String> labels) {
        int index = find(cell, labels);
        if (index < 0) {
            throw new NumberFormatException(cell);
        }
        return index;
    }

    /** Returns the index of the option in a cell, or -1. */
    public static int find(String cell, List<String> labels) {
        int index = labels.indexOf(cell);
        index = index >= 0
                ? index
                : ofOptions(labels).stream().map(Cells::key).toList().indexOf(key(cell));
        List<String> lower =
                labels.stream().map(label -> label.toLowerCase(Locale.ROOT)).toList();
        String own = cell.toLowerCase(Locale.ROOT);
        return index >= 0 || lower.indexOf(own) != lower.lastIndexOf(own) ? index : lower.indexOf(own);
    }

    private static String key(String cell) {
        return NUMBER.matcher(cell).matches()
                ? new BigDecimal(cell).stripTrailingZeros().toString()
                : Scale.key(cell);
    }
}
