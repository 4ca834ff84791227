package org.multimodal.common.internal.journal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a file that are not blank, and knows where in the file each begins. */
final class Lines {
    private static final String UTF_8_MARK = "\ufeff";

    private final JournalFile file;
    private final byte[] buffer = new byte[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private long offset;
    private long start;
    private long number;
    private String lineEnd = "\n";
    private boolean terminated = true;

    Lines(JournalFile file) {
        this.file = file;
    }

    /** Returns the next line, or null at the end.  */
    @Nullable
    String next() throws IOException {
        while (peek() >= 0) {
            start = offset;
            number++;
            String text = readLine();
            text = number == 1 && text.startsWith(UTF_8_MARK) ? text.substring(UTF_8_MARK.length()) : text;
            if (!Dialect.bare(text).isEmpty()) {
                return text;
            }
        }
        return null;
    }

    private String readLine() throws IOException {
        line.setLength(0);
        int c = read();
        for (; c >= 0 && c != '\n' && c != '\r'; c = read()) {
            line.append((char) c);
        }
        terminated = c >= 0;
        if (c == '\r' && peek() == '\n') {
            read();
            lineEnd = "\r\n";
        }
        return new String(line.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private int read() throws IOException {
        int c = peek();
        if (c >= 0) {
            position++;
            offset++;
        }
        return c;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = file.read(offset, buffer);
        }
        return position < limit ? Byte.toUnsignedInt(buffer[position]) : -1;
    }

    /** Returns the number of the last line, from 1. */
    long number() {
        return number;
    }

    /** Returns the offset of the last line in the file. */
    long start() {
        return start;
    }

    String lineEnd() {
        return lineEnd;
    }

    boolean isTerminated() {
        return terminated;
    }
}
