package org.multimodal.common.internal.csv;

import static java.util.Objects.requireNonNullElseGet;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.multimodal.common.internal.variables.Scale;

/** The options of a choice as cells. A cell that could stand for two options stands for none. */
public final class Options {
    private static final int NONE = -1;

    private static final Pattern SPACE = Pattern.compile("[\\h\\v\\u200b]+|(?<=\\p{L})[-_](?=\\p{L})");
    private static final Pattern BEFORE_A_UNIT = Pattern.compile("(?<=\\d) (?=[\\p{L}%°])");
    private static final Pattern MEGA = Pattern.compile("(?<=\\d)M(?=[\\p{L}&&[^mM]])");

    /** Before just three digits, a comma may mark thousands. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)(?!\\d{3}(?!\\d))");

    private final List<String> labels;
    private final boolean verbatim;
    private final List<String> cells;
    private final Map<String, Integer> byCell;
    private final Map<String, Integer> byLabel;
    private final Map<String, Integer> byKey;

    /** Takes the options as they are, or else flattened as in version 2 of the journal. */
    public Options(List<String> labels, boolean verbatim) {
        this.labels = labels;
        this.verbatim = verbatim;
        List<String> own = labels.stream()
                .map(verbatim ? Cells::guarded : Options::flattened)
                .toList();
        this.cells = verbatim || areDistinct(own)
                ? own
                : IntStream.rangeClosed(1, own.size())
                        .mapToObj(k -> "option " + k)
                        .toList();
        this.byCell = index(own, cell -> cell);
        index(cells, cell -> cell).forEach(byCell::put);
        this.byLabel = index(labels, label -> label);
        this.byKey = index(verbatim ? labels : cells, Options::key);
    }

    private static String flattened(String label) {
        return Cells.number(label) != null && !label.startsWith("+") ? label : Cells.flattened(label);
    }

    private static boolean areDistinct(List<String> flat) {
        return flat.stream()
                        .map(cell -> requireNonNullElseGet(Cells.number(cell), () -> Scale.key(cell)))
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .count()
                == flat.size();
    }

    private static Map<String, Integer> index(List<String> texts, UnaryOperator<String> key) {
        Map<String, Integer> index = new HashMap<>();
        IntStream.range(0, texts.size()).forEach(k -> index.merge(key.apply(texts.get(k)), k, (a, b) -> NONE));
        return index;
    }

    /** Drops only what cannot change the meaning. So digits, signs and marks stay, and 5 MW is not 5 mW. */
    private static String key(String text) {
        String spaced = SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
        String pointed = DECIMAL_COMMA.matcher(spaced).replaceAll(".");
        String joined = BEFORE_A_UNIT.matcher(pointed).replaceAll("");
        String percentage = joined.endsWith("%") ? Cells.number(joined.substring(0, joined.length() - 1)) : null;
        return percentage != null
                ? percentage + "%"
                : requireNonNullElseGet(
                        Cells.number(pointed),
                        () -> MEGA.matcher(joined).replaceAll("mega").toLowerCase(Locale.ROOT));
    }

    /** Tells whether the cells are the options' places, although each has a text of its own. */
    public boolean areNumbered() {
        return !verbatim && !cells.equals(labels) && cells.get(0).equals("option 1");
    }

    public String cell(int option) {
        return cells.get(option);
    }

    /** Returns what stands for an option in a row's check: its text, so that its place may change. */
    public long checked(int option) {
        return verbatim ? Cells.crc(labels.get(option)) : option;
    }

    /** Tells whether a cell is an option to the letter. */
    public boolean has(String cell) {
        return exact(cell) != null;
    }

    /** Tells whether an option is still found if it is spelt in another way, as 1.50 for 1.5. */
    public boolean isKnownByItsValue(String cell) {
        return byKey.getOrDefault(key(cell), NONE) != NONE;
    }

    private @Nullable Integer exact(String cell) {
        return byCell.containsKey(cell) ? byCell.get(cell) : byLabel.get(cell);
    }

    /** Returns the index of the option in a cell, or a negative number. */
    public int find(String cell) {
        return requireNonNullElseGet(exact(cell), () -> byKey.getOrDefault(key(cell), NONE));
    }
}
