package org.multimodal.common.internal.csv;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A user's names and options as cells that no spreadsheet runs as a formula. */
public final class Cells {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    /** A text that looks guarded already is guarded again, so that no two texts get one cell. */
    private static final Pattern FORMULA = Pattern.compile("['\\h]*[-=+@\\uff0d\\uff1d\\uff0b\\uff20]");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N} ]");
    private static final Pattern LIKE_A_DATE =
            Pattern.compile("(?i)\\d.*|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}* ?\\d.*");

    private Cells() {}

    /** Returns a text on one line, and where needed with the apostrophe by which spreadsheets mark a text. */
    public static String guarded(String text) {
        String line = text.replace('\r', ' ').replace('\n', ' ');
        return FORMULA.matcher(line).lookingAt() && number(line) == null ? "'" + line : line;
    }

    /** Returns a text as version 2 of the journal has it. */
    public static String flattened(String text) {
        String safe = PUNCTUATION.matcher(text.strip()).replaceAll("_");
        return LIKE_A_DATE.matcher(safe).matches() ? "_" + safe : safe;
    }

    /** Returns one spelling for all those of a number, or null if the text is none. */
    static @Nullable String number(String text) {
        return NUMBER.matcher(text).matches()
                ? new BigDecimal(text).stripTrailingZeros().toString()
                : null;
    }

    public static long crc(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return crc.getValue();
    }
}
