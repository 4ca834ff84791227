package org.multimodal.report.internal;

import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What other good solutions are there, and how do they differ from the best? */
final class OthersSection {
    private static final int MOST_ROWS = 20;

    /** With fewer optima than this, the table is filled with good points that lie apart. */
    private static final int LEAST_ROWS = 5;

    /** Parts of a range: what counts as a difference, and what as lying apart. */
    private static final double DIFFERENT = 0.001;

    private static final double APART = 0.15;

    /** The optima are given in full up to so many genes in all. */
    private static final int MOST_GENES = 10_000;

    private OthersSection() {}

    static String of(History history, Phenotype<?, ?> best, int[] active) {
        List<Phenotype<?, ?>> optima = distinct(history, active);
        double[] own = history.values(best);
        List<List<String>> rows = new ArrayList<>();
        List<double[]> listed = new ArrayList<>(own == null ? List.of() : List.of(own));
        for (Phenotype<?, ?> optimum : optima) {
            double[] values = history.values(optimum);
            rows.add(List.of(
                    Text.of(optimum.fitness()),
                    "end of a search",
                    own == null || values == null
                            ? Text.of(optimum.genotype())
                            : differences(history.variables, own, values)));
            Optional.ofNullable(values).ifPresent(listed::add);
        }
        if (own != null && history.sample != null) {
            fill(history.sample, own, listed, rows, active);
        }
        return Html.tag("h2", "Other good solutions")
                + (rows.isEmpty()
                        ? Html.say("The run has met none that differs from the best.")
                        : Html.table(List.of("Fitness", "Kind", "Differs from the best in"), rows.stream())
                                + Html.note("Differences below 0.1%% of a range are left out, and so are solutions that"
                                        + " differ only in idle variables. "
                                        + "A sampled point is the best evaluation"
                                        + " in its neighbourhood, and is not refined.")
                                + full(optima));
    }

    private static List<Phenotype<?, ?>> distinct(History history, int[] active) {
        List<Phenotype<?, ?>> distinct = new ArrayList<>();
        List<double[]> seen = new ArrayList<>();
        for (Phenotype<?, ?> optimum : history.optima()) {
            double[] values = history.values(optimum);
            if (distinct.size() <= MOST_ROWS
                    && (values == null
                            || seen.stream()
                                    .allMatch(other -> Arrays.stream(active)
                                            .anyMatch(i -> history.variables
                                                    .get(i)
                                                    .differ(other[i], values[i], DIFFERENT))))) {
                distinct.add(optimum);
                Optional.ofNullable(values).ifPresent(seen::add);
            }
        }
        return distinct.subList(1, distinct.size());
    }

    /** A point with a better one near it lies on the slope of that one's valley. */
    private static void fill(
            Sample sample, double[] own, List<double[]> listed, List<List<String>> rows, int[] active) {
        List<Variable> variables = sample.variables();
        int[] used = Arrays.stream(active)
                .filter(i -> i < variables.size())
                .limit(100)
                .toArray();
        for (Sample.Point point : sample.points()) {
            if (rows.size() < LEAST_ROWS
                    && point.feasible()
                    && listed.stream()
                            .allMatch(other -> Arrays.stream(used)
                                    .anyMatch(i -> areApart(variables.get(i), other[i], point.values()[i])))) {
                rows.add(
                        List.of(Text.of(point.number()), "sampled point", differences(variables, own, point.values())));
            }
            listed.add(point.values());
        }
    }

    private static boolean areApart(Variable variable, double a, double b) {
        return variable.labels().isEmpty()
                ? Math.abs(variable.part(a) - variable.part(b)) > APART
                : variable.differ(a, b, APART);
    }

    private static String differences(List<Variable> variables, double[] best, double[] other) {
        List<String> phrases = IntStream.range(0, other.length)
                .boxed()
                .filter(i -> !Double.isNaN(other[i]) && variables.get(i).differ(best[i], other[i], DIFFERENT))
                .sorted(Comparator.comparingDouble(
                        i -> variables.get(i).labels().isEmpty()
                                ? -Math.abs(variables.get(i).part(best[i])
                                        - variables.get(i).part(other[i]))
                                : -1))
                .map(i -> variables.get(i).name() + " = " + variables.get(i).text(other[i]))
                .toList();
        return phrases.isEmpty() ? "less than 0.1% of any range" : Html.some(phrases, 6);
    }

    private static String full(List<? extends Phenotype<?, ?>> optima) {
        String text = optima.stream()
                .limit(
                        optima.isEmpty()
                                ? 0
                                : MOST_GENES / optima.get(0).genotype().geneCount())
                .map(optimum ->
                        Text.of(optimum.fitness()) + ": " + String.join(", ", Variable.texts(optimum.genotype())))
                .collect(Collectors.joining("\n"));
        return text.isEmpty()
                ? ""
                : "<details>" + Html.tag("summary", "The ends of searches in full, in the order of the variables")
                        + Html.tag("pre", text) + "</details>\n";
    }
}
