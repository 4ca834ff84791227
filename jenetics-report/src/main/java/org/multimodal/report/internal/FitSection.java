package org.multimodal.report.internal;

import io.jenetics.Phenotype;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.Fit;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.NoFit;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Spot;
import org.multimodal.report.internal.text.Text;

/** How well is each parameter of a fit known, and do the residuals look like scatter? */
final class FitSection {
    private static final int MOST_ROWS = 200;
    private static final int MOST_CORRELATED = 12;

    /** Of more residuals, the chart has the least and the greatest of each of so many stretches. */
    private static final int STRETCHES = 2_000;

    private FitSection() {}

    static String of(History history, Phenotype<?, ?> best) {
        double[] values = history.values(best.genotype());
        Fit fit = history.outcome == null ? new NoFit("The run has not ended.") : history.outcome.fit();
        return Html.tag("h2", "How well the parameters are known")
                + (fit.whyNone().isPresent() || values == null
                        ? Html.say(
                                "There are no standard errors. %s",
                                fit.whyNone().orElse(""))
                        : errors(history.variables, values, fit))
                + Html.tag("h2", "The residuals")
                + Html.say(
                        "If the model suits the data and the search has found the best fit, the %,d residuals scatter"
                                + " around zero with no pattern.",
                        Measures.of(best.fitness()).residualCount())
                + "<div id=\"residuals\" class=\"chart\"></div>\n";
    }

    private static String errors(List<Variable> variables, double[] values, Fit fit) {
        int count = Math.min(MOST_ROWS, values.length);
        List<Integer> known = IntStream.range(0, values.length)
                .filter(i -> fit.state(i) == Fit.State.DETERMINED)
                .boxed()
                .toList();
        return Html.table(
                        List.of("Parameter", "Value", "Standard error"),
                        IntStream.range(0, count)
                                .mapToObj(i -> List.of(
                                        variables.get(i).name(),
                                        variables.get(i).text(values[i]),
                                        error(fit, i))))
                + (count < values.length ? Html.note("These are the first %d of %,d.", count, values.length) : "")
                + (known.size() < 2 || known.size() > MOST_CORRELATED ? "" : correlations(variables, known, fit))
                + Html.note("This assumes that the search has found the best fit, that the model is right, and that the"
                        + " data scatter independently and evenly. If the fit is poor, try a larger budget"
                        + " first. Two parameters with a correlation near 1 or -1 can make up for each other.");
    }

    private static String error(Fit fit, int i) {
        return switch (fit.state(i)) {
            case DETERMINED -> Text.format("%.2g", fit.standardError(i));
            case ON_BOUND -> "none: it lies on a bound";
            case UNDETERMINED -> "none: at this point, the data do not determine it";
            case NOT_ESTIMATED -> "none: it is discrete or idle";
        };
    }

    private static String correlations(List<Variable> variables, List<Integer> known, Fit fit) {
        return Html.table(
                Stream.concat(
                                Stream.of("Correlation"),
                                known.stream().map(i -> variables.get(i).name()))
                        .toList(),
                known.stream()
                        .map(i -> Stream.concat(
                                        Stream.of(variables.get(i).name()),
                                        known.stream()
                                                .map(j -> Text.format(
                                                        "%.3f", Math.round(1e3 * fit.correlation(i, j)) / 1e3)))
                                .toList()));
    }

    /** Returns the residuals against their numbers from 1. */
    static List<Spot> data(Phenotype<?, ?> best) {
        double[] all = Measures.of(best.fitness()).residuals();
        int stride = (all.length + STRETCHES - 1) / STRETCHES;
        Comparator<Integer> bySize = Comparator.comparingDouble(k -> all[k]);
        return IntStream.iterate(0, from -> from < all.length, from -> from + stride)
                .mapToObj(from -> IntStream.range(from, Math.min(all.length, from + stride))
                        .boxed()
                        .toList())
                .flatMap(stretch -> Stream.of(Collections.min(stretch, bySize), Collections.max(stretch, bySize))
                        .distinct())
                .map(k -> new Spot(k + 1.0, all[k]))
                .toList();
    }
}
