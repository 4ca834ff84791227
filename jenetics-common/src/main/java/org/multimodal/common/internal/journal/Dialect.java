package org.multimodal.common.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a journal is spelt. One that a spreadsheet has saved again goes on in that spreadsheet's way.
 *
 * @param separator between cells
 * @param decimalComma whether numbers have a comma for the point
 * @param lineEnd after each line
 * @param places the file's column for each of a row's cells, or none if they are in their own order
 */
public record Dialect(char separator, boolean decimalComma, String lineEnd, Charset charset, List<Integer> places) {
    public static final Dialect PLAIN = new Dialect(',', false, "\n", UTF_8, List.of());

    /** Returns a row's own cells up to the last that is not empty. */
    List<String> pick(List<String> cells) {
        List<String> own = new ArrayList<>(
                places.isEmpty()
                        ? cells
                        : places.stream()
                                .map(place -> place < cells.size() ? cells.get(place) : "")
                                .toList());
        while (!own.isEmpty() && own.get(own.size() - 1).isEmpty()) {
            own.remove(own.size() - 1);
        }
        return own;
    }

    /** Appends a row. The user's own columns stay empty. */
    public void append(List<String> cells, StringBuilder text) {
        List<String> line =
                new ArrayList<>(places.isEmpty() ? cells : Collections.nCopies(Collections.max(places) + 1, ""));
        IntStream.range(0, places.size()).forEach(k -> line.set(places.get(k), cells.get(k)));
        line.replaceAll(this::quoted);
        text.append(String.join(String.valueOf(separator), line)).append(lineEnd);
    }

    /** A reader may have to guess the separator, and may take "#" for the start of a comment. */
    private String quoted(String cell) {
        boolean bare = cell.indexOf(separator) < 0
                && cell.indexOf('"') < 0
                && cell.indexOf(';') < 0
                && cell.indexOf('|') < 0
                && cell.indexOf('#') < 0;
        return bare ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }

    /** Text that a code page lacks is written as UTF-8, which the reader tells apart line by line. */
    public byte[] bytes(CharSequence text) {
        return text.toString()
                .getBytes(charset.equals(UTF_8) || charset.newEncoder().canEncode(text) ? charset : UTF_8);
    }

    Dialect with(boolean comma) {
        return new Dialect(separator, comma, lineEnd, charset, places);
    }
}
