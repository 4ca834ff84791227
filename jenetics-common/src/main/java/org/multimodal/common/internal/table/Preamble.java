package org.multimodal.common.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.multimodal.common.internal.journal.Columns;
import org.multimodal.common.internal.journal.Header;

/** The lines above a table's heading: a user's notes, or the header of a journal. */
final class Preamble {
    private static final Pattern CONDITIONAL = Pattern.compile("# x(\\d{1,9}) to x(\\d{1,9}) (.*) depending on .*");

    private final List<String> lines = new ArrayList<>();

    /** The names of a journal's objectives, if it has given them. */
    private final List<String> objectives = new ArrayList<>();

    /** That of the format of a run's journal, or 0 for any other table. */
    private int version;

    private boolean ofAStudy;

    /** The variables, spelt as that version has them. */
    private Columns<?> columns;

    Preamble(Columns<?> latest) {
        this.columns = latest;
    }

    void add(String line) {
        lines.add(line);
        String bare = Header.bare(line);
        ofAStudy |= bare.startsWith("# jenetics-multimodal study ");
        if (bare.startsWith(Header.TITLE)) {
            version = Header.version(bare);
            columns = columns.inVersion(version);
        }
        if (isOfAJournal() && bare.contains(" index among ")) {
            columns.ranges()
                    .forEach(range -> Header.requireSameItems(bare.substring(1).strip(), range));
        }
        if (version > 0 && bare.matches("# objective \\d+ m\\w+ [\\w.*+%-]+")) {
            objectives.add(URLDecoder.decode(bare.substring(bare.lastIndexOf(' ') + 1), UTF_8));
        }
    }

    List<String> lines() {
        return lines;
    }

    boolean isOfAJournal() {
        return version > 0 || ofAStudy;
    }

    boolean isOfAStudy() {
        return ofAStudy;
    }

    Columns<?> columns() {
        return columns;
    }

    /** Returns the names of the variables. */
    List<String> names() {
        return version > 0 ? columns.headings() : columns.names();
    }

    /** Returns a journal's own columns before the variables, which may have the same names. */
    List<String> leadingColumns() {
        if (ofAStudy) {
            return List.of("event", "number", ResultColumns.FITNESS);
        }
        Stream<String> results = objectives.isEmpty() ? Stream.of(ResultColumns.FITNESS) : objectives.stream();
        return version > 0 ? Stream.concat(Stream.of("evaluation"), results).toList() : List.of();
    }

    /** Returns the range of the variable at a place among a journal's, from 1, or "" if that has no condition. */
    String conditionalRange(int place) {
        return lines.stream()
                .map(line -> CONDITIONAL.matcher(Header.bare(line)))
                .filter(Matcher::matches)
                .filter(fact -> Integer.parseInt(fact.group(1)) <= place && place <= Integer.parseInt(fact.group(2)))
                .map(fact -> fact.group(3))
                .findFirst()
                .orElse("");
    }
}
