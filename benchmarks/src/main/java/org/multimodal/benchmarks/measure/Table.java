package org.multimodal.benchmarks.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A titled table that prints as Markdown or CSV. */
public final class Table {
    /** How to print. */
    enum Format {
        MARKDOWN,
        CSV
    }

    private final String title;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(String title, Object... header) {
        this.title = title;
        add(header);
    }

    /** Adds a row. A collection among the cells stands for its elements. */
    public void add(Object... cells) {
        rows.add(Stream.of(cells)
                .<Object>flatMap(cell -> cell instanceof Collection<?> many ? many.stream() : Stream.of(cell))
                .map(String::valueOf)
                .toList());
    }

    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    String render(Format format) {
        return format == Format.CSV ? csv() : markdown();
    }

    private String csv() {
        return rows.stream()
                .map(row -> row.stream().map(Table::quote).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String quote(String cell) {
        return cell.contains(",") || cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private String markdown() {
        int[] widths = new int[rows.get(0).size()];
        Arrays.setAll(
                widths,
                c -> Math.max(
                        3,
                        rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0)));
        List<String> rule = IntStream.range(0, widths.length)
                .mapToObj(c -> "-".repeat(widths[c] - 1) + (c == 0 ? "-" : ":"))
                .toList();
        StringBuilder text = new StringBuilder(title + "\n\n" + line(rows.get(0), widths) + line(rule, widths));
        rows.stream().skip(1).forEach(row -> text.append(line(row, widths)));
        return text.toString();
    }

    private static String line(List<String> cells, int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(c -> format("%" + (c == 0 ? "-" : "") + widths[c] + "s", cells.get(c)))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
