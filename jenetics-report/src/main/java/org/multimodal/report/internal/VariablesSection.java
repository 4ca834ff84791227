package org.multimodal.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which variables matter, and what does the fitness look like along each? */
final class VariablesSection {
    /** The page has so many variables, those that matter most. */
    private static final int MOST_SHOWN = 30;

    /** A variable seems idle with less than this part of the greatest share. */
    private static final double IDLE = 0.03;

    private final List<Variable> variables;
    private final List<Sample.Point> points;
    private final Sample sample;
    private final History history;
    private final double[] shares;

    /** The variables on the page, most important first. */
    private final List<Integer> shown;

    VariablesSection(History history, Sample sample) {
        this.history = history;
        this.sample = sample;
        this.variables = sample.variables();
        this.points = sample.points();
        this.shares = points.isEmpty() ? new double[0] : Importance.of(variables, points);
        Stream<Integer> first = IntStream.range(0, shares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -shares[i]))
                .limit(MOST_SHOWN);
        this.shown = Stream.concat(
                        first, Stream.of(history.map().across(), history.map().up()))
                .filter(i -> i < shares.length)
                .distinct()
                .toList();
    }

    /** Returns the variables that tell two solutions apart: all but those that seem to have no effect. */
    int[] active() {
        double most = Arrays.stream(shares).max().orElse(0);
        return IntStream.range(0, history.variables.size())
                .filter(i -> i >= shares.length || isAnOrder() || shares[i] >= IDLE * most)
                .toArray();
    }

    private boolean isAnOrder() {
        return variables.size() > 2
                && variables.stream()
                        .allMatch(variable -> variable.labels().size() >= variables.size()
                                && variable.labels().equals(variables.get(0).labels()));
    }

    String html() {
        if (shown.isEmpty()) {
            return Html.tag("h2", "The variables")
                    + Html.say("Nothing can be said here, as that needs a fitness that is a finite number, and "
                            + "genes that are numbers, bits, characters or items.");
        }
        List<String> leading = shown.stream()
                .filter(i -> shares[i] > 0 && shares[i] >= shares[shown.get(0)] / 2)
                .map(i -> variables.get(i).name())
                .toList();
        return Html.tag("h2", "The variables")
                + (isAnOrder()
                        ? Html.say("The variables are places in an order. What matters is seldom one place alone,"
                                + " so the shares say little.")
                        : leading.isEmpty()
                                ? Html.say("No variable has an effect that stands out from chance.")
                                : leading.size() == variables.size() && leading.size() > 1
                                        ? Html.say("All variables matter about as much.")
                                        : Html.say("The fitness depends most on %s.", Html.some(leading, 8)))
                + Html.table(
                        List.of("Variable", "Share", ""),
                        shown.stream()
                                .map(i -> List.of(
                                        variables.get(i).name(),
                                        Text.format("%.0f%%", 100 * shares[i]),
                                        "█".repeat((int)
                                                Math.round(12 * shares[i] / Math.max(1e-9, shares[shown.get(0)]))))))
                + Html.note(
                        "A share tells how much the fitness or objective moves with that variable alone, "
                                + "in a fit to %,d evaluations from all over the space. It misses effects that need"
                                + " two variables at once.%s%s",
                        points.size(),
                        points.size() < 20 * variables.size() ? " With so few, it is rough." : "",
                        shown.size() < history.variables.size()
                                ? Text.format(
                                        " The table has %d of the first %,d variables.", shown.size(), variables.size())
                                : "")
                + "<div class=\"live\"><p><label>The fitness along <select "
                + "id=\"along\"></select></label></p><div id=\"slice\" class=\"chart\"></div>\n"
                + (shown.size() < 2
                        ? ""
                        : "<p><label>A map of <select id=\"across\"></select></label> <label>and <select "
                                + "id=\"up\"></select></label></p>" + "<div id=\"map\" class=\"chart\"></div>\n")
                + "</div>\n";
    }

    /** Returns what the page's script draws. */
    Map<String, Object> data(double @Nullable [] best) {
        return Map.of(
                "variables",
                shown.stream().map(i -> data(i, best)).toList(),
                "fitness",
                points.stream().map(Sample.Point::number).toList(),
                "feasible",
                points.stream().filter(Sample.Point::feasible).count(),
                "plane",
                List.of(
                        shown.indexOf(history.map().across()),
                        shown.indexOf(history.map().up())),
                "chosen",
                history.plane != null || history.traps.seen() + history.cubes.seen() > 0,
                "traps",
                history.traps.items(),
                "cubes",
                history.cubes.items());
    }

    private Map<String, Object> data(int i, double @Nullable [] best) {
        Variable variable = variables.get(i);
        return Map.of(
                "name",
                variable.name(),
                "min",
                variable.min(),
                "max",
                variable.max(),
                "whole",
                variable.whole(),
                "log",
                variable.logarithmic(),
                "labels",
                variable.labels().size() > 64
                        ? List.of()
                        : variable.labels().stream().map(Text::of).toList(),
                "values",
                points.stream().map(point -> (float) point.values()[i]).toList(),
                "profile",
                sample.profile(i).stream()
                        .map(point -> new Plane.Spot(point.values()[0], point.number()))
                        .toList(),
                "best",
                best == null ? Double.NaN : best[i]);
    }
}
