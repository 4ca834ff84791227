package org.multimodal.report.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Spot;
import org.multimodal.report.internal.text.Text;

/** Which variables matter, and what does the fitness look like along each? */
final class VariablesSection {
    /** The page has so many variables, those that matter most. */
    private static final int MOST_SHOWN = 30;

    /**
     * A variable seems idle with less than this part of the greatest share, if much of its range is as good as the
     * best.
     */
    private static final double IDLE = 0.03;

    /** As good is within this part of a difference that matters. */
    private static final double LEVEL = 1e-6;

    private static final int MOST_NAMED = 8;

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
    int[] active(double best) {
        double most = Arrays.stream(shares).max().orElse(0);
        double tolerance = LEVEL * history.yardstick();
        return IntStream.range(0, history.variables.size())
                .filter(i -> i >= shares.length
                        || isAnOrder()
                        || shares[i] > IDLE * most
                        || !sample.isLevel(i, best, tolerance))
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
        return Html.tag("h2", "The variables")
                + (isAnOrder()
                        ? Html.say("The variables are places in an order, and no place matters on its own.")
                        : shares[shown.get(0)] == 0
                                ? Html.say("The evaluations do not show how much each variable matters on its own.")
                                : verdict() + table())
                + (sample.lost().isEmpty()
                        ? ""
                        : Html.note("Red crosses mark evaluations that failed, or gave NaN or infinity."))
                + "<div class=\"live\"><p><label>The fitness along <select "
                + "id=\"along\"></select></label></p><div id=\"slice\" class=\"chart\"></div>\n"
                + (shown.size() < 2
                        ? ""
                        : "<p><label>A map of <select id=\"across\"></select></label> <label>and <select "
                                + "id=\"up\"></select></label></p>" + "<div id=\"map\" class=\"chart\"></div>\n")
                + "</div>\n";
    }

    private String verdict() {
        List<String> leading = IntStream.range(0, shares.length)
                .boxed()
                .filter(i -> shares[i] >= shares[shown.get(0)] / 2)
                .sorted(Comparator.comparingDouble(i -> -shares[i]))
                .map(i -> variables.get(i).name())
                .toList();
        return leading.size() == variables.size() && leading.size() > 1
                ? Html.say("Each variable matters at least half as much as the first.")
                : leading.size() > MOST_NAMED
                        ? Html.say(
                                "No few variables stand out: %,d matter at least half as much as the first.",
                                leading.size())
                        : Html.say("The fitness depends most on %s.", Html.some(leading, MOST_NAMED));
    }

    private String table() {
        return Html.table(
                        List.of("Variable", "Share", ""),
                        shown.stream()
                                .map(i -> List.of(
                                        variables.get(i).name(),
                                        Text.format(shares[shown.get(0)] < 0.1 ? "%.1f%%" : "%.0f%%", 100 * shares[i]),
                                        "█".repeat((int) Math.round(12 * shares[i] / shares[shown.get(0)])))))
                + Html.note(
                        "A share tells how much the fitness or objective moves with that variable alone, "
                                + "in a fit to %,d evaluations. It misses effects that need"
                                + " two variables at once.%s%s",
                        points.size(),
                        points.size() < 40 * variables.size() ? " With so few, it is rough." : "",
                        shown.size() < history.variables.size()
                                ? Text.format(
                                        " The table has %d of the first %,d variables.", shown.size(), variables.size())
                                : "");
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
        // Seven digits keep the page small, and are enough for the way from the lower bound.
        double origin = variable.logarithmic() ? 0 : variable.min();
        Map<String, Object> data = new HashMap<>(Map.of(
                "origin",
                origin,
                "lost",
                sample.lost().stream()
                        .map(values -> (float) (values[i] - origin))
                        .toList()));
        data.putAll(Map.of(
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
                points.stream()
                        .map(point -> (float) (point.values()[i] - origin))
                        .toList(),
                "profile",
                sample.profile(i).stream()
                        .filter(point -> !history.isNoisy())
                        .map(point -> new Spot(point.values()[0], point.number()))
                        .toList(),
                "best",
                best == null ? Double.NaN : best[i]));
        return data;
    }
}
