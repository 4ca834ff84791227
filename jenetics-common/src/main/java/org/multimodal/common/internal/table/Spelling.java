package org.multimodal.common.internal.table;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.multimodal.common.internal.csv.Cells;
import org.multimodal.common.internal.csv.Options;
import org.multimodal.common.internal.journal.Column;

/** Spells cells so that they mean the same after a spreadsheet has opened and saved them. */
final class Spelling {
    /** With decimal commas, the point before just three digits is taken for a thousands mark. */
    private static final Pattern THREE_DECIMALS = Pattern.compile("\\.\\d{3}(?![\\dE])");

    /** A spreadsheet keeps so many digits of a number, and may show and save only so many characters. */
    private static final int DIGITS = 15;

    private static final int WIDTH = 11;

    private static final Pattern AS_JAVA_PRINTS = Pattern.compile("-?\\d+(\\.\\d+(E-?\\d{1,3})?)?");

    private static final String MONTH = "jan(uary?)?|feb(ruary?)?|mar(ch)?|märz?|apr(il)?|ma[iy]|jun[ei]?|jul[iy]?"
            + "|aug(ust)?|sep(tember|t)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?";

    /** Digits with no word but a month's or a time's may become a date, a time, a percentage or a sum of money. */
    private static final Pattern CONVERTIBLE =
            Pattern.compile("(?iu)(?=.*\\d)(?:\\P{L}|" + MONTH + "|[ap]m|(?<=\\d)[et])++");

    private Spelling() {}

    static String of(Column column, long value) {
        String cell = column.format(value);
        if (column instanceof Column.Choice choice) {
            return option(cell, choice.options());
        }
        if (column instanceof Column.Decimal || column instanceof Column.Stepped) {
            return decimal(cell);
        }
        return cell.length() > DIGITS ? "'" + cell : cell;
    }

    /** A number with an exponent would be saved with three digits. */
    private static String decimal(String number) {
        return padded(
                number.contains("E")
                        ? new BigDecimal(number).stripTrailingZeros().toPlainString()
                        : number);
    }

    /** Returns a text in which no number has three decimals. */
    static String padded(String text) {
        return THREE_DECIMALS.matcher(text).replaceAll(decimals -> decimals.group() + "0");
    }

    /** A number may stay one if its value names the option, which that of 1.10 does not beside 1.1. */
    private static String option(String cell, Options options) {
        boolean isNumber =
                cell.length() <= WIDTH && AS_JAVA_PRINTS.matcher(cell).matches() && options.isKnownByItsValue(cell);
        return isNumber ? decimal(cell) : options.has("'" + cell) ? cell : guarded(cell);
    }

    static String name(String name) {
        return guarded(Cells.guarded(name));
    }

    private static String guarded(String cell) {
        return !cell.startsWith("'") && CONVERTIBLE.matcher(cell).matches() ? "'" + cell : cell;
    }
}
