package org.multimodal.report.internal;

import io.jenetics.Phenotype;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Text;

/** What other good solutions are there, and how do they differ from the best? */
final class OthersSection {
    private static final int MOST_ROWS = 50;

    /** The part of a range that counts as a difference. */
    private static final double DIFFERENT = 0.001;

    /** The optima are given in full up to so many genes in all. */
    private static final int MOST_GENES = 10_000;

    private OthersSection() {}

    static String of(History history, Phenotype<?, ?> best, Likeness likeness) {
        String heading = Html.tag("h2", "Other good solutions");
        if (history.isNoisy()) {
            return heading
                    + Html.say("The fitness is noisy, and only the best was evaluated often enough to be trusted.");
        }
        List<Phenotype<?, ?>> all = distinct(history, likeness);
        List<Phenotype<?, ?>> optima = all.subList(0, Math.min(MOST_ROWS, all.size()));
        double[] own = history.values(best.genotype());
        Stream<List<String>> rows = optima.stream().map(optimum -> {
            double[] values = history.values(optimum.genotype());
            return List.of(
                    Text.of(optimum.fitness()),
                    "end of a search",
                    own == null || values == null
                            ? Text.of(optimum.genotype())
                            : differences(history.variables, own, values));
        });
        return heading
                + (optima.isEmpty()
                        ? Html.say("The run has confirmed no other optimum that is nearly as good."
                                + " That does not show that there is none.")
                        : Html.table(List.of("Fitness", "Kind", "Differs from the best in"), rows)
                                + (all.size() > optima.size()
                                        ? Html.say(
                                                "%,d more are in the outcome's optima().", all.size() - optima.size())
                                        : "")
                                + Html.note("Solutions count as one if they differ by less than 0.1%% of each"
                                        + " range, or only in variables without effect.")
                                + full(optima));
    }

    /**
     * Returns the optima besides the best. One that is nearer to a typical point than to the best is no good solution.
     */
    private static List<Phenotype<?, ?>> distinct(History history, Likeness likeness) {
        double[] costs = Stream.ofNullable(history.sample)
                .flatMap(sample -> sample.points().stream())
                .filter(Sample.Point::feasible)
                .mapToDouble(point -> history.cost(point.number()))
                .toArray();
        double limit = costs.length == 0 ? Double.NaN : costs[0] / 2 + costs[costs.length / 2] / 2;
        List<Phenotype<?, ?>> distinct = new ArrayList<>();
        for (Phenotype<?, ?> optimum : history.optima()) {
            History.End end = Likeness.of(optimum);
            if (distinct.isEmpty()
                    || (!(history.cost(end.number()) > limit)
                            && (distinct.size() > MOST_ROWS
                                    || distinct.stream()
                                            .noneMatch(
                                                    other -> likeness.areOne(Likeness.of(other), end, DIFFERENT))))) {
                distinct.add(optimum);
            }
        }
        return distinct.subList(1, distinct.size());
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
