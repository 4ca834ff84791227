package org.multimodal.common.internal.journal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.util.Views;

/**
 * One evaluation as cells: its number, its fitness, its variables, and a check. The check is over the values and not
 * their text, so it survives any spelling and no rounding.
 */
record Rows(Header header, Columns<?> columns) {
    /** The letter keeps a spreadsheet from taking the check for a number. */
    private static final String CHECK_PREFIX = "h";

    /** In its place, on the first row of a search that went on from the rows above. */
    private static final String RESTART_PREFIX = "r";

    static final String FAILED = "failed";
    private static final int CHECK_LENGTH = 9;
    private static final int SPREADSHEET_DIGITS = 15;

    Rows {
        columns = columns.inVersion(header.version());
    }

    /** Says why a row does not fit the engine, where the file need not be damaged. */
    @SuppressWarnings("serial") // It never leaves this package.
    static final class Mismatch extends IllegalArgumentException {
        Mismatch(String reason) {
            super(reason);
        }
    }

    /** An evaluation that failed has no fitness. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Row(long number, @Nullable Object fitness, long[] values, boolean restarts) {}

    /** Returns the column of the first variable. */
    private int first() {
        return 1 + header.fitness().objectives().size();
    }

    List<String> names() {
        List<String> names = new ArrayList<>(List.of("evaluation"));
        names.addAll(header.fitness().leadingNames());
        names.addAll(columns.headings());
        names.addAll(header.fitness().trailingNames());
        names.add("check");
        return names;
    }

    List<String> format(Row row, boolean decimalComma) {
        List<String> cells = new ArrayList<>(width());
        cells.add(Long.toString(row.number()));
        List<String> result = row.fitness() != null
                ? header.fitness().format(row.fitness())
                : Views.list(first() - 1 + header.fitness().trailingCount(), k -> k == 0 ? FAILED : "");
        cells.addAll(result.subList(0, first() - 1));
        for (int i = 0; i < columns.count(); i++) {
            cells.add(columns.isIdle(i, row.values()) ? "" : columns.format(i, row.values()[i]));
        }
        cells.addAll(result.subList(first() - 1, result.size()));
        cells.add(check(row));
        return decimalComma ? withMark(cells, '.', ',') : cells;
    }

    private List<String> withMark(List<String> cells, char old, char mark) {
        return IntStream.range(0, cells.size())
                .mapToObj(k -> isText(k) ? cells.get(k) : cells.get(k).replace(old, mark))
                .toList();
    }

    private boolean isText(int cell) {
        return cell >= first() && cell < first() + columns.count() && columns.isText(cell - first());
    }

    boolean hasDecimalComma(List<String> cells) {
        return IntStream.range(0, cells.size())
                .anyMatch(k -> !isText(k) && cells.get(k).contains(","));
    }

    private int width() {
        return first() + columns.count() + header.fitness().trailingCount() + 1;
    }

    /** Tells whether cells are the beginning of the row with a number, as a crash leaves it. */
    boolean isCutShort(List<String> cells, long number) {
        if (!cells.isEmpty() && !Long.toString(number).startsWith(cells.get(0))) {
            return false;
        }
        return cells.size() < width()
                || (cells.size() == width() && cells.get(width() - 1).length() < CHECK_LENGTH);
    }

    /** Throws {@link IllegalArgumentException} with the reason, unless the cells are the evaluation with the number. */
    Row parse(List<String> spelt, long number) {
        List<String> cells = withMark(spelt, ',', '.');
        if (cells.size() != width()) {
            throw new IllegalArgumentException("it has %s cells instead of %s".formatted(cells.size(), width()));
        }
        long[] values = values(cells.subList(first(), first() + columns.count()));
        Row row = new Row(
                read(cells.get(0), FitnessType::parseWhole),
                cells.get(1).equalsIgnoreCase(FAILED) ? null : fitness(cells),
                values,
                cells.get(width() - 1).regionMatches(true, 0, RESTART_PREFIX, 0, 1));
        if (row.number() != number) {
            throw new IllegalArgumentException(
                    "it is evaluation %s instead of %s, so lines were sorted, removed or repeated"
                                    .formatted(row.number(), number)
                            + "; startFrom(..) takes such a file");
        }
        if (!check(row).equalsIgnoreCase(cells.get(width() - 1))) {
            throw failedCheck(cells);
        }
        return row;
    }

    private long[] values(List<String> cells) {
        long[] values = new long[columns.count()];
        Arrays.setAll(
                values,
                i -> cells.get(i).isEmpty() && columns.mayBeIdle(i)
                        ? 0
                        : read(cells.get(i), text -> columns.parse(i, text)));
        for (int i = 0; i < values.length; i++) {
            boolean empty = cells.get(i).isEmpty();
            if (columns.mayBeIdle(i) && empty != columns.isIdle(i, values)) {
                throw new Mismatch("%s %s, so the row or the variable's conditions were changed"
                        .formatted(columns.names().get(i), empty ? "is empty but active" : "is idle but has a value"));
            }
        }
        return columns.canonical(values);
    }

    private IllegalArgumentException failedCheck(List<String> cells) {
        String cause = looksRounded(cells)
                ? "its numbers were rounded or changed; a spreadsheet keeps 15 digits, so use the original,"
                        + " or give this file to startFrom(..) and start a new journal"
                : "its numbers do not match its check, so they, the seed or the order of the variables were changed";
        return header.version() < Header.VERBATIM
                        && IntStream.range(0, columns.count()).anyMatch(columns::isText)
                ? new Mismatch("if the options of a choice were reordered, restore their order, which version 2 of the"
                        + " format depends on, or give this file to startFrom(..). Otherwise " + cause)
                : new IllegalArgumentException(cause);
    }

    private Object fitness(List<String> cells) {
        List<String> own = new ArrayList<>(cells.subList(1, first()));
        own.addAll(cells.subList(first() + columns.count(), width() - 1));
        return read(
                header.fitness().residuals() > 0 ? own.get(0) : String.join(" ", own),
                all -> header.fitness().parse(own));
    }

    private static <T> T read(String cell, Function<String, T> parser) {
        try {
            return parser.apply(cell);
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("\"" + cell + "\" is not a number of the right kind", e);
        }
    }

    private boolean looksRounded(List<String> cells) {
        return cells.subList(1, first() + columns.count()).stream()
                .map(cell -> cell.replaceAll("[eE].*|\\D", "").replaceAll("^0+", ""))
                .allMatch(digits -> digits.length() <= SPREADSHEET_DIGITS);
    }

    private String check(Row row) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (2 + columns.count()))
                .putLong(header.seed())
                .putLong(row.number());
        for (int i = 0; i < columns.count(); i++) {
            bytes.putLong(columns.isIdle(i, row.values()) ? 0 : columns.get(i).checked(row.values()[i]));
        }
        CRC32 crc = new CRC32();
        crc.update(bytes.flip());
        header.fitness().check(row.fitness(), crc);
        return (row.restarts() ? RESTART_PREFIX : CHECK_PREFIX) + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
