package org.multimodal.common.internal.journal;

import io.jenetics.Optimize;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.multimodal.common.internal.csv.Separator;

/**
 * The lines above the column names, which say whose journal it is.
 *
 * @param version that of the format
 * @param seed that of the run which began it
 * @param fitness its class, its direction and its names
 * @param ranges the variables, as {@link Columns#ranges()} describes them
 */
public record Header(int version, long seed, FitnessCells fitness, List<String> ranges) {
    public static final String TITLE = "# jenetics-multimodal journal version ";
    public static final int VERSION = 3;

    /** The first version with names and options as they are, and whole ranges that include their end. */
    static final int VERBATIM = 3;

    /** Stands before the checksum of a permutation's items. */
    static final String ITEMS = " with items h";

    List<String> lines() {
        Stream<String> facts = Stream.concat(
                Stream.of(
                        "seed " + seed,
                        "direction " + fitness.direction().name().toLowerCase(Locale.ROOT)),
                fitness.facts().stream());
        return Stream.concat(
                        Stream.of(TITLE + version),
                        Stream.concat(facts, ranges.stream()).map(line -> "# " + line))
                .toList();
    }

    /** Returns a line of the header without what a spreadsheet adds, such as the number of its row. */
    public static String bare(String line) {
        return Separator.bare(line.replaceFirst("^\"?\\d+\"?[,;\\t]+(?=\"?#)", ""));
    }

    /** A heading may begin with a column named "#". */
    public static boolean isFact(String line) {
        return bare(line).matches("#($|[^,;\\t\"].*)");
    }

    public static int version(String title) {
        if (!title.startsWith(TITLE)) {
            throw new JournalException("is not a journal: it must begin with \"" + TITLE + VERSION + "\"."
                    + " To search on from a table of results, use startFrom(file).");
        }
        String version = title.substring(TITLE.length());
        if (!version.matches("[1-" + VERSION + "]")) {
            throw new JournalException(
                    "has format version %s, but this release reads only versions 1 to %s. Use a newer release."
                            .formatted(version, VERSION));
        }
        return Integer.parseInt(version);
    }

    /** Reads the lines after the title, without their "# ". */
    public static Header parse(int version, List<String> all) {
        // The other lines are the user's notes.
        List<String> lines = all.stream()
                .filter(line -> line.matches("seed -?\\d+|direction \\w+|x\\d+ to x.*"))
                .toList();
        try {

            long seed = Long.parseLong(value(lines, 0, "seed "));
            Optimize optimize = Optimize.valueOf(value(lines, 1, "direction ").toUpperCase(Locale.ROOT));
            List<String> fitness = all.stream()
                    .filter(line ->
                            line.matches(FitnessCells.FACTS) && (version >= VERBATIM || line.startsWith("fitness")))
                    .toList();
            return new Header(
                    version, seed, FitnessCells.parse(fitness, optimize), List.copyOf(lines.subList(2, lines.size())));
        } catch (IllegalArgumentException e) {
            throw new JournalException("has a damaged header: " + e.getMessage() + ".");
        }
    }

    private static String value(List<String> lines, int index, String key) {
        if (index >= lines.size() || !lines.get(index).startsWith(key)) {
            throw new IllegalArgumentException("the " + key + "is missing");
        }
        return lines.get(index).substring(key.length());
    }

    public void requireProblem(Optimize direction, List<String> expected) {
        if (fitness.direction() != direction) {
            throw new JournalException("is of another problem: its direction is %s, and the engine's is %s."
                    .formatted(fitness.direction(), direction));
        }
        for (int k = 0; k < Math.max(ranges.size(), expected.size()); k++) {
            String found = k < ranges.size() ? ranges.get(k) : "no more variables";
            String wanted = k < expected.size() ? expected.get(k) : "no more variables";
            if (!canonical(withoutItems(found)).equals(canonical(withoutItems(wanted)))) {
                throw new JournalException(
                        "is of another problem: it has %s, where the engine's bounds are %s.".formatted(found, wanted));
            }
            requireSameItems(found, wanted);
        }
    }

    static String withoutItems(String range) {
        return range.contains(ITEMS) ? range.substring(0, range.indexOf(ITEMS)) : range;
    }

    /**
     * Throws if two ranges are of one permutation but for its items. Those of a range without a checksum may be any.
     */
    public static void requireSameItems(String found, String wanted) {
        String range = withoutItems(found);
        if (!found.equals(range) && wanted.startsWith(range + ITEMS) && !found.equals(wanted)) {
            throw new JournalException(("has %s, but the engine's items are others, or in another order. Give them as"
                            + " they were. If only their toString() has changed, delete \"%s\" from the header.")
                    .formatted(range, found.substring(range.length() + 1)));
        }
    }

    /** Versions of Java print some doubles differently. */
    private static List<String> canonical(String range) {
        return Stream.of(range.split(" "))
                .map(word -> word.matches("-?\\d+\\.\\d+(E-?\\d+)?")
                        ? Double.valueOf(word).toString()
                        : word)
                .toList();
    }
}
