package org.multimodal.common.internal.table;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as people write them. Whether "1,234" has a decimal or a thousands mark, only the file's other numbers
 * tell.
 */
final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,' \u00a0\u202f\u2019])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
    private static final Pattern PERCENT = Pattern.compile("(?<=\\d)\\h?%$");
    private static final int LONGEST = 400;

    private final char separator;

    /** Whether a number has been seen that clearly has a decimal point, or a decimal comma. */
    private boolean points;

    private boolean commas;

    /** A spreadsheet with decimal commas keeps the points that we wrote as text. So they say nothing of a comma. */
    private boolean ourPoints;

    Numerals(char separator) {
        this.separator = separator;
    }

    /** Learns which decimal mark the file has from a cell, which a study may have written. */
    void note(String cell, boolean mayBeOurs) {
        String text = tidy(cell);
        if (text.length() > LONGEST || EITHER.matcher(text).matches()) {
            return;
        }
        Matcher grouped = GROUPED.matcher(text);
        String mark = grouped.matches() ? grouped.group(1) : "";
        String rest = text.replace(mark, "");
        if (PLAIN.matcher(rest.replace(',', '.')).matches()) {
            ourPoints |= rest.contains(".") && mayBeOurs;
            points |= (rest.contains(".") && !mayBeOurs) || mark.equals(",");
            commas |= rest.contains(",") || mark.equals(".");
        }
    }

    /**
     * Drops a percent sign. Some programs write a typographic minus, and some guard a number with an apostrophe or as a
     * formula.
     */
    private static String tidy(String cell) {
        String text =
                PERCENT.matcher(cell).replaceFirst("").replace('\u2212', '-').replace('\u2013', '-');
        return text.startsWith("'")
                ? text.substring(1)
                : text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
                        ? text.substring(2, text.length() - 1)
                        : text;
    }

    /** Returns a cell's number with a decimal point and no other mark, or throws with the reason why it has none. */
    String plain(String cell) {
        if (!isNumber(cell)) {
            throw new IllegalArgumentException("is not a number");
        }
        String text = tidy(cell);
        Matcher grouped = GROUPED.matcher(text);
        String number = (EITHER.matcher(text).matches()
                        ? decided(text)
                        : grouped.matches() ? text.replace(grouped.group(1), "") : text)
                .replace(',', '.');
        return PERCENT.matcher(cell).find()
                ? new BigDecimal(number).scaleByPowerOfTen(-2).toString()
                : number;
    }

    /** With no other number to go by, a comma is decimal between semicolons, and a point between anything else. */
    private String decided(String text) {
        boolean comma = text.contains(",");
        boolean hasPoints = points || (ourPoints && !comma);
        if (hasPoints != commas) {
            return comma == commas ? text : text.replaceAll("[.,]", "");
        }
        if (hasPoints || comma != (separator == ';')) {
            throw new IllegalArgumentException(
                    "may have a decimal or a thousands mark; write it with another number of decimals");
        }
        return text;
    }

    boolean isNumber(String cell) {
        return cell.length() <= LONGEST
                && (PLAIN.matcher(tidy(cell).replace(',', '.')).matches()
                        || GROUPED.matcher(tidy(cell)).matches());
    }

    /** Returns a result, which may also be NaN or infinite. A whole number that no double holds stays exact. */
    Number result(String cell) {
        String word = tidy(cell).toLowerCase(Locale.ROOT);
        if (word.matches("[-+]?(nan|inf|infinity|\u221e)")) {
            return word.endsWith("nan")
                    ? Double.NaN
                    : word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        String text = plain(cell);
        double value = Double.parseDouble(text);
        if (Math.abs(value) >= 0x1p53 && text.matches("[-+]?\\d+")) {
            return new BigInteger(text);
        }
        return value;
    }
}
