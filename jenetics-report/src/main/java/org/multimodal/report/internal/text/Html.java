package org.multimodal.report.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Pieces of HTML. Each takes plain text, and escapes it. */
public final class Html {
    private Html() {}

    public static String tag(String name, String text) {
        return "<" + name + ">" + Text.escape(text) + "</" + name + ">\n";
    }

    public static String say(String pattern, Object... values) {
        return tag("p", Text.format(pattern, values));
    }

    public static String note(String pattern, Object... values) {
        return "<p class=\"note\">" + Text.escape(Text.format(pattern, values)) + "</p>\n";
    }

    public static String table(List<String> heads, Stream<List<String>> rows) {
        return rows.map(cells -> row("td", cells))
                .collect(Collectors.joining(
                        "", "<div class=\"table\"><table>\n" + row("th", heads), "</table></div>\n"));
    }

    private static String row(String cell, List<String> texts) {
        return texts.stream().map(text -> tag(cell, text).strip()).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** Returns some phrases as a list in a sentence, cut after so many. */
    public static String some(List<String> phrases, int most) {
        return String.join(", ", phrases.subList(0, Math.min(most, phrases.size())))
                + (phrases.size() > most ? Text.format(" and %,d more", phrases.size() - most) : "");
    }
}
