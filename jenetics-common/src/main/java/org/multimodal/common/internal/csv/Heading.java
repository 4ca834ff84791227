package org.multimodal.common.internal.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.multimodal.common.internal.variables.Scale;

/** The line that names the columns. Names match whatever their case, spaces and punctuation, and a unit in brackets. */
public final class Heading {
    private final char separator;
    private final List<String> cells;
    private final Map<String, List<Integer>> places = new HashMap<>();

    public Heading(char separator, List<String> cells) {
        this.separator = separator;
        this.cells = cells;
        IntStream.range(0, cells.size())
                .forEach(k -> places.computeIfAbsent(Scale.key(cells.get(k)), key -> new ArrayList<>())
                        .add(k));
        Set<String> exact = Set.copyOf(places.keySet());
        for (int k = 0; k < cells.size(); k++) {
            String key = Scale.key(cells.get(k).replaceFirst("[(\\[][^(\\[]*[)\\]]$", ""));
            if (!exact.contains(key)) {
                places.computeIfAbsent(key, absent -> new ArrayList<>()).add(k);
            }
        }
    }

    /**
     * Returns the last of some lines as the heading with that separator which shows most of some names. It includes the
     * next lines while a quoted cell is open, but leaves them unread.
     */
    public static Heading of(String line, Lines lines, List<String> names) throws IOException {
        List<Heading> readings = new ArrayList<>();
        for (char separator : Separator.ALL.toCharArray()) {
            List<String> cells = lines.peekCells(line, separator);
            cells = cells != null ? cells : Separator.split(line + '"', separator);
            readings.add(new Heading(separator, Objects.requireNonNullElse(cells, List.of())));
        }
        return readings.stream()
                .min(Comparator.<Heading>comparingInt(
                                heading -> heading.missing(names).size())
                        .thenComparingInt(heading -> -heading.cells.size()))
                .orElseThrow();
    }

    public char separator() {
        return separator;
    }

    public List<String> cells() {
        return cells;
    }

    /** Returns the columns with a name, from 0. */
    public List<Integer> placesOf(String name) {
        return places.getOrDefault(Scale.key(name), List.of());
    }

    public List<String> missing(List<String> names) {
        return names.stream().filter(name -> placesOf(name).isEmpty()).toList();
    }

    /** Returns a column for each name. A name that is asked for twice takes its columns in turn, or else gets -1. */
    public List<Integer> placesOf(List<String> names) {
        Map<String, Iterator<Integer>> left = new HashMap<>();
        return names.stream()
                .map(name -> left.computeIfAbsent(
                        Scale.key(name), key -> placesOf(name).iterator()))
                .map(next -> next.hasNext() ? next.next() : -1)
                .toList();
    }
}
