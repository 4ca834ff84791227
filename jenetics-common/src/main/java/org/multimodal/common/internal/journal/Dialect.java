package org.multimodal.common.internal.journal;

import java.util.ArrayList;
import java.util.List;

/**
 * How a CSV file is spelt. A journal that a spreadsheet has saved again goes on in that spreadsheet's way.
 *
 * @param separator between cells
 * @param decimalComma whether numbers have a comma for the point
 * @param lineEnd after each line
 */
record Dialect(char separator, boolean decimalComma, String lineEnd) {
    static final Dialect PLAIN = new Dialect(',', false, "\n");

    private static final String SEPARATORS = ",;\t|";

    /** Returns the separator in a line of column names. */
    static char separatorOf(String names) {
        return (char) names.chars()
                .filter(c -> SEPARATORS.indexOf(c) >= 0)
                .findFirst()
                .orElse(',');
    }

    /** Returns a line of one cell without its quotes, and without the empty cells that a spreadsheet pads it with. */
    static String bare(String line) {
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

    private static boolean isPadding(char c) {
        return c == '"' || c == ' ' || SEPARATORS.indexOf(c) >= 0;
    }

    /** Returns the cells up to the last that is not empty, with decimal points. No cell of ours holds a quote. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (!quoted && line.charAt(i) == separator)) {
                cells.add(bare(line.substring(from, i)).replace(',', '.'));
                from = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    void append(List<String> cells, StringBuilder text) {
        for (int k = 0; k < cells.size(); k++) {
            if (k > 0) {
                text.append(separator);
            }
            text.append(decimalComma ? cells.get(k).replace('.', ',') : cells.get(k));
        }
        text.append(lineEnd);
    }
}
