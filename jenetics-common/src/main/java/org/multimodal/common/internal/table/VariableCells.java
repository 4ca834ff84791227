package org.multimodal.common.internal.table;

import io.jenetics.util.CharSeq;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.multimodal.common.internal.csv.Options;
import org.multimodal.common.internal.journal.Column;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.variables.Grid;

/** Reads the cell of a variable. Each method throws {@link IllegalArgumentException} with the reason if it cannot. */
final class VariableCells {
    /**
     * A number that rounding may have moved beyond its bound is taken if that is by less than this part of the range.
     */
    private static final double ROUNDING = 1e-3;

    /** The same for a stepped number, as a part of its step. */
    private static final double ROUNDING_OF_A_STEP = 0.02;

    /** Spreadsheets translate TRUE and FALSE. A Polish one may save in a code page that reads as "fa£sz". */
    private static final Pattern YES =
            Pattern.compile("true|yes|y|wahr|ja|vrai|oui|verdadero|vero|s[iíì]|waar|verdadeiro|sim|prawda|tak");

    private static final Pattern NO =
            Pattern.compile("false|no|n|falsch|nein|faux|non|falso|onwaar|nee|não|fa[ł£]sz|nie");

    private final Numerals numerals;

    VariableCells(Numerals numerals) {
        this.numerals = numerals;
    }

    /** Returns the column's value, or none if that lies outside the bounds or is no option. */
    OptionalLong read(Column column, String cell) {
        if (cell.isEmpty()) {
            throw new IllegalArgumentException("is empty");
        }
        if (column instanceof Column.Real real) {
            return real(
                    cell,
                    real.like().min(),
                    real.like().max(),
                    Math.nextDown(real.like().max()));
        }
        if (column instanceof Column.NamedReal real) {
            return real(
                    cell, real.scale().min(), real.scale().max(), real.scale().max());
        }
        if (column instanceof Column.NamedWhole named) {
            return whole(cell, (long) named.scale().min(), (long) named.scale().max());
        }
        if (column instanceof Column.Stepped stepped) {
            return step(cell, stepped.grid());
        }
        if (column instanceof Column.Choice choice) {
            return option(cell, choice);
        }
        if (column instanceof Column.Whole whole) {
            return whole(
                    cell, whole.like().min().longValue(), whole.like().max().longValue() - 1);
        }
        if (column instanceof Column.Item item) {
            return whole(cell, 0, item.items().size() - 1);
        }
        if (column instanceof Column.Letter letter) {
            return letter(cell, letter.like().validChars());
        }
        return whole(truth(cell), 0, 1);
    }

    private OptionalLong real(String cell, double min, double max, double greatest) {
        String text = numerals.plain(cell);
        double value = Double.parseDouble(text);
        double beyond = Math.max(min - value, value - max);
        boolean within = beyond <= 0
                || (beyond <= new BigDecimal(text).ulp().doubleValue() / 2
                        && beyond <= ROUNDING * (min == max ? Math.abs(value) : Math.min(max - min, Math.abs(value))));
        return within
                ? OptionalLong.of(Double.doubleToLongBits(Numbers.clamp(value, min, greatest)))
                : OptionalLong.empty();
    }

    /** A third may be written as 0.333, but 0.3 is not 0.25. */
    private OptionalLong step(String cell, Grid grid) {
        BigDecimal value = new BigDecimal(numerals.plain(cell));
        double error = Math.min(
                value.ulp().doubleValue() / 2, ROUNDING_OF_A_STEP * grid.step().doubleValue());
        long index = grid.indexOf(value.doubleValue(), error);
        return index < 0 ? OptionalLong.empty() : OptionalLong.of(index);
    }

    OptionalLong whole(String cell, long min, long max) {
        BigDecimal value = new BigDecimal(numerals.plain(cell));
        if (value.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException("is not a whole number");
        }
        return value.compareTo(BigDecimal.valueOf(min)) >= 0 && value.compareTo(BigDecimal.valueOf(max)) <= 0
                ? OptionalLong.of(value.longValue())
                : OptionalLong.empty();
    }

    /** A journal has the code of a character, and a person writes the character. */
    private OptionalLong letter(String cell, CharSeq letters) {
        OptionalLong code = cell.length() == 1 && letters.contains(cell.charAt(0))
                ? OptionalLong.of(cell.charAt(0))
                : whole(cell, 0, Character.MAX_VALUE);
        return code.isPresent() && letters.contains((char) code.getAsLong()) ? code : OptionalLong.empty();
    }

    private OptionalLong option(String cell, Column.Choice choice) {
        List<String> labels = choice.scale().labels();
        if (labels.size() == 2 && labels.containsAll(List.of("false", "true"))) {
            return whole(truth(cell), 0, 1).stream()
                    .map(bit -> labels.indexOf(Boolean.toString(bit == 1)))
                    .findFirst();
        }
        Options options = choice.options();
        String text = cell.startsWith("'") && !options.has(cell) ? cell.substring(1) : cell;
        boolean isLiteral = options.has(text) || (text.endsWith("%") && options.find(text) >= 0);
        int index = options.find(!isLiteral && numerals.isNumber(text) ? numerals.plain(text) : text);
        return index < 0 ? OptionalLong.empty() : OptionalLong.of(index);
    }

    private String truth(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (YES.matcher(word).matches()) {
            return "1";
        }
        if (NO.matcher(word).matches()) {
            return "0";
        }
        if (!numerals.isNumber(cell)) {
            throw new IllegalArgumentException("is none of true, false, yes, no, 1 and 0");
        }
        return cell;
    }
}
