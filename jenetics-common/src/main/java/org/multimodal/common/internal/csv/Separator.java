package org.multimodal.common.internal.csv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits lines into cells. */
public final class Separator {
    /** The separators, those first that are seldom part of a cell. */
    public static final String ALL = "\t;|,";

    private Separator() {}

    /** Returns a line of one cell without its quotes, and without the empty cells that a spreadsheet pads it with. */
    public static String bare(String line) {
        int from = 0;
        int to = line.length();
        while (from < to && isPadding(line.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(line.charAt(to - 1))) {
            to--;
        }
        return line.substring(from, to);
    }

    /** Old programs end a file with Ctrl-Z. */
    private static boolean isPadding(char c) {
        return c == '"' || isSpace(c) || c == 0x1a || ALL.indexOf(c) >= 0;
    }

    private static boolean isSpace(char c) {
        return Character.isSpaceChar(c) || c == '\t' || c == 0x200b;
    }

    /** Returns the cells, or null if a quoted one is still open. */
    public static @Nullable List<String> split(String text, char separator) {
        List<String> cells = new ArrayList<>();
        for (int from = 0; from <= text.length(); ) {
            while (from < text.length() && text.charAt(from) == ' ') {
                from++;
            }
            int closing = text.startsWith("\"", from) ? closingQuote(text, from) : from;
            if (closing < 0) {
                return null;
            }
            int to = text.indexOf(separator, closing) < 0 ? text.length() : text.indexOf(separator, closing);
            cells.add(trimmed(
                    closing == from
                            ? text.substring(from, to)
                            : text.substring(from + 1, closing).replace("\"\"", "\"")
                                    + text.substring(closing + 1, to)));
            from = to + 1;
        }

        return cells;
    }

    private static int closingQuote(String text, int opening) {
        int quote = text.indexOf('"', opening + 1);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote;
    }

    private static String trimmed(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }
}
