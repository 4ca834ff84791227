package org.multimodal.report.internal;

import io.jenetics.Phenotype;
import java.util.ArrayList;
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
    private static final double DIFFERENT = 0.01;

    private static final double APART = 0.15;

    /** The optima are given in full up to so many genes in all. */
    private static final int MOST_GENES = 10_000;

    private OthersSection() {}

    static String of(History history, Phenotype<?, ?> best) {
        List<? extends Phenotype<?, ?>> optima =
                history.optima().stream().skip(1).limit(MOST_ROWS).toList();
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
            fill(history.sample, own, listed, rows);
        }
        return Html.tag("h2", "Other good solutions")
                + (rows.isEmpty()
                        ? Html.say("The run has met none that differs from the best.")
                        : Html.table(List.of("Fitness", "Kind", "Differs from the best in"), rows.stream())
                                + (history.optima().size() > MOST_ROWS + 1
                                        ? Html.note(
                                                "These are the best of %d other optima.",
                                                history.optima().size() - 1)
                                        : "")
                                + full(optima));
    }

    private static void fill(Sample sample, double[] own, List<double[]> listed, List<List<String>> rows) {
        List<Variable> variables = sample.variables();
        for (Sample.Point point : sample.points()) {
            if (rows.size() < LEAST_ROWS
                    && point.feasible()
                    && listed.stream()
                            .allMatch(other -> IntStream.range(0, variables.size())
                                    .anyMatch(i -> variables.get(i).labels().isEmpty()
                                            ? Math.abs(variables.get(i).part(other[i])
                                                            - variables.get(i).part(point.values()[i]))
                                                    > APART
                                            : other[i] != point.values()[i]))) {
                listed.add(point.values());
                rows.add(List.of(
                        Text.of(point.number()), "point on the way", differences(variables, own, point.values())));
            }
        }
    }

    private static String differences(List<Variable> variables, double[] best, double[] other) {
        List<String> phrases = IntStream.range(0, other.length)
                .boxed()
                .filter(i -> variables.get(i).differ(best[i], other[i], DIFFERENT))
                .sorted(Comparator.comparingDouble(
                        i -> variables.get(i).labels().isEmpty()
                                ? -Math.abs(variables.get(i).part(best[i])
                                        - variables.get(i).part(other[i]))
                                : -1))
                .map(i -> variables.get(i).name() + " = " + variables.get(i).text(other[i]))
                .toList();
        return phrases.isEmpty() ? "less than 1% of any range" : Html.some(phrases, 6);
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
                : "<details>" + Html.tag("summary", "The ends of searches in full") + Html.tag("pre", text)
                        + "</details>\n";
    }
}
