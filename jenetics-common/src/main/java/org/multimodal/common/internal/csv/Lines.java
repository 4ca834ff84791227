package org.multimodal.common.internal.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of a file that are not blank, and knows where in the file each begins. The text is UTF-16 if it
 * begins so. Otherwise each line is UTF-8 if it can be, and else Windows-1252.
 */
public final class Lines {
    /** In bytes. A journal's row of 100,000 real variables has 2.5 MB. */
    public static final int LONGEST = 16 << 20;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final Bytes source;
    private final byte[] buffer = new byte[1 << 16];
    private byte[] line = new byte[256];
    private int length;
    private int position;
    private int limit;
    private long offset;
    private long start;
    private long number;
    private long read;
    private Charset charset = UTF_8;

    /** The bytes of a line end's character. */
    private int unit = 1;

    private String lineEnd = "\n";
    private boolean terminated = true;

    /** A file's bytes. */
    public interface Bytes {
        /** Fills a buffer from an offset as far as the file goes, and returns the number of bytes. */
        int read(long offset, byte[] buffer) throws IOException;
    }

    public Lines(Bytes source) throws IOException {
        this.source = source;
        this.limit = source.read(0, buffer);
        String head = HexFormat.of().formatHex(buffer, 0, Math.min(4, limit));
        if (head.matches("504b0304|d0cf11e0")) {
            throw new CsvException("is a workbook or an archive. Save it as CSV.");
        }
        if (head.matches("fffe0000|0000feff|(?!00)..000000|000000(?!00)..")
                && limit > 4
                && (buffer[4] != 0 || buffer[0] == 0)) {
            throw new CsvException("was saved as UTF-32. Save it as CSV in UTF-8.");
        }
        if (head.matches("fffe.*|feff.*|(?!00)..00(?!00)..00|00(?!00)..00(?!00)..")) {
            charset = head.matches("feff.*|00.*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            unit = 2;
        }
    }

    /** Returns the next line, or null at the end. */
    public @Nullable String next() throws IOException {
        while (peek() >= 0) {
            start = offset;
            number = ++read;
            String text = readLine();
            text = text.startsWith("\ufeff") ? text.substring(1) : text;
            if (!Separator.bare(text).isEmpty()) {
                return text;
            }
        }
        return null;
    }

    /**
     * Returns the cells of the last line, and reads on while a quoted cell is open. Returns null if that never ends.
     */
    public @Nullable List<String> cells(String first, char separator) throws IOException {
        List<String> cells = Separator.split(first, separator);
        StringBuilder text = new StringBuilder(cells == null ? first : "");
        for (int more = 0;
                cells == null && more < 1_000 && text.length() < LONGEST / 100 + first.length() && peek() >= 0;
                more++) {
            read++;
            cells = Separator.split(text.append('\n').append(readLine()).toString(), separator);
        }
        return cells;
    }

    /** Returns what {@link #cells} would, and stays where it is. */
    @Nullable
    List<String> peekCells(String first, char separator) throws IOException {
        long end = offset;
        long count = read;
        boolean wasTerminated = terminated;
        List<String> cells = cells(first, separator);
        if (offset != end) {
            offset = end;
            read = count;
            terminated = wasTerminated;
            position = 0;
            limit = 0;
        }
        return cells;
    }

    /**
     * Returns the cells of the last line of a file that is appended to. A crash may have cut its end off within a
     * quoted cell, or left zeros in its place.
     */
    public @Nullable List<String> cellsOfALog(String first, char separator) throws IOException {
        String text = first.replace("\0", "");
        long end = offset;
        List<String> cells = cells(text, separator);
        return cells == null && offset == end && peek() < 0 ? Separator.split(text + '"', separator) : cells;
    }

    private String readLine() throws IOException {
        length = 0;
        int c = peek();
        for (; c >= 0 && c != '\n' && c != '\r'; c = peek()) {
            if (length == line.length) {
                if (length >= LONGEST) {
                    throw new CsvException("has more than 16 MB in line " + read + ", which is the limit for a line.");
                }
                line = Arrays.copyOf(line, 2 * length);
            }
            line[length] = buffer[position];
            line[length + unit - 1] = buffer[position + unit - 1];
            length += unit;
            skip();
        }
        terminated = c >= 0;
        if (terminated) {
            skip();
        }
        if (c == '\r' && peek() == '\n') {
            skip();
            lineEnd = "\r\n";
        }
        return decode();
    }

    private String decode() {
        String text = new String(line, 0, length, unit == 1 ? UTF_8 : charset);
        if (unit == 1 && text.indexOf('\ufffd') >= 0) {
            charset = terminated ? WINDOWS : charset;
            return new String(line, 0, length, WINDOWS);
        }
        return text;
    }

    private void skip() {
        position += unit;
        offset += unit;
    }

    private int peek() throws IOException {
        if (position + unit > limit) {
            position = 0;
            limit = source.read(offset, buffer);
        }
        if (position + unit > limit) {
            return -1;
        }
        int first = Byte.toUnsignedInt(buffer[position]);
        int last = Byte.toUnsignedInt(buffer[position + unit - 1]);
        return unit == 1 ? first : charset.equals(StandardCharsets.UTF_16BE) ? first << 8 | last : last << 8 | first;
    }

    /** Returns the number of the last line, from 1. */
    public long number() {
        return number;
    }

    /** Returns the offset of the last line in the file. */
    public long start() {
        return start;
    }

    /** Returns the offset after all that has been read. */
    public long end() {
        return offset;
    }

    public Charset charset() {
        return charset;
    }

    public String lineEnd() {
        return lineEnd;
    }

    public boolean isTerminated() {
        return terminated;
    }
}
