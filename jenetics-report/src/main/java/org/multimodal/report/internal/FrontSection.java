package org.multimodal.report.internal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.multimodal.common.Constrained;
import org.multimodal.common.internal.fitness.Front;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.common.internal.fitness.Spread;
import org.multimodal.common.internal.util.Numbers;
import org.multimodal.common.internal.util.Vectors;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Text;

/** What are the best trade-offs among several objectives, and was their front still growing? */
final class FrontSection {
    /**
     * The chart has so many points of the front, unless they have more than so many genes. The table has the third
     * number.
     */
    private static final int MOST_POINTS = 1_000;

    private static final int MOST_GENES = 60_000;
    private static final int ROWS = 10;

    /** The volume that a front dominates is measured by so many random points, and has grown if it gains this part. */
    private static final int PROBES = 10_000;

    private static final double NOTABLE = 0.005;

    /** Keeps a range finite. */
    private static final double HUGE = 1e300;

    private final History history;
    private final Optimize direction;
    private final List<Phenotype<?, ?>> front;
    private final List<Phenotype<?, ?>> shown;
    private final List<Constrained.Objective> objectives;

    /** The front must have a point. */
    FrontSection(History history) {
        this.history = history;
        this.direction = history.start.optimize();
        this.front = history.outcome != null
                ? List.copyOf(history.outcome.front())
                : history.status.front().entries().stream()
                        .sorted(Comparator.comparing(Front.Entry::costs, Arrays::compare))
                        .<Phenotype<?, ?>>map(Front.Entry::item)
                        .toList();
        this.shown = Spread.of(
                front,
                direction,
                Math.max(
                        ROWS,
                        Math.min(
                                MOST_POINTS,
                                MOST_GENES / front.get(0).genotype().geneCount())));
        this.objectives = objectivesOf(front.get(0));
    }

    private List<Constrained.Objective> objectivesOf(Phenotype<?, ?> member) {
        return Measures.of(member.fitness()).objectives(direction);
    }

    String html() {
        List<String> heads = Stream.concat(objectives.stream().map(FrontSection::title), Stream.of("Solution"))
                .toList();
        return Html.tag("h2", "The front")
                + Html.say("No feasible point that was tried beats one of these solutions"
                        + " in one objective without losing in another.")
                + limits()
                + "<div class=\"live\"><p><label>A chart of <select id=\"frontAcross\"></select></label>"
                + " <label>and <select id=\"frontUp\"></select></label></p>\n<div id=\"front\" class=\"chart\"></div>\n"
                + "<p><label>Click on a point, or move along the front:"
                + " <input id=\"pick\" type=\"range\"></label></p>\n"
                + "<p id=\"picked\"></p>"
                + Html.note(
                        "In full, to copy. One click selects it.%s",
                        shown.size() < front.size()
                                ? Text.format(" The chart has %,d points, spread evenly.", shown.size())
                                : "")
                + "<pre id=\"solution\"></pre></div>\n"
                + Html.table(
                        heads,
                        Spread.of(shown, direction, ROWS).stream()
                                .map(member -> Stream.concat(
                                                texts(member),
                                                Stream.of(Text.of(history.inFull(member.genotype())
                                                        .replace("\n", ", "))))
                                        .toList()))
                + Html.tag("h2", "Progress") + growth();
    }

    /** Says which limits the front runs into. */
    private String limits() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Phenotype<?, ?> member : front) {
            Measures value = Measures.of(member.fitness());
            IntStream.range(0, value.terms().size())
                    .filter(k -> BestSection.state(value.terms().get(k)) == BestSection.State.AT_ITS_LIMIT)
                    .forEach(k -> counts.merge(value.termNames().get(k), 1, Integer::sum));
        }
        List<String> phrases = counts.entrySet().stream()
                .map(count -> Text.format("%s (%,d)", count.getKey(), count.getValue()))
                .toList();
        return phrases.isEmpty()
                ? ""
                : Html.say("Some of the %,d solutions lie on a limit: %s.", front.size(), Html.some(phrases, 20));
    }

    private static String title(Constrained.Objective objective) {
        return objective.name() + (objective.optimize() == Optimize.MINIMUM ? ", minimised" : ", maximised");
    }

    private Stream<String> texts(Phenotype<?, ?> member) {
        List<Constrained.Objective> own = objectivesOf(member);
        return IntStream.range(0, own.size())
                .mapToObj(i -> Text.of(
                        Double.isNaN(own.get(i).value()) && Vectors.data(member.fitness()) instanceof Object[] elements
                                ? elements[i]
                                : (Object) own.get(i).value()));
    }

    private String growth() {
        if (history.ending() != null) {
            return Html.say(requireNonNull(history.ending()));
        }
        Map.Entry<Long, List<double[]>> earlier =
                history.checkpoints.at((1 - ProgressSection.LATE) * history.status.evaluations());
        if (earlier == null || earlier.getValue().isEmpty()) {
            return Html.say("The front was still growing: it has come in the last part of the run.");
        }
        List<double[]> now = history.status.front().entries().stream()
                .map(Front.Entry::costs)
                .toList();
        List<double[]> covered =
                probes(now).filter(probe -> dominates(now, probe)).toList();
        double gained = (double) covered.stream()
                        .filter(probe -> !dominates(earlier.getValue(), probe))
                        .count()
                / Math.max(1, covered.size());
        return Html.say(
                (gained > NOTABLE ? "The front was still growing: " : "The front had settled: only ")
                        + "%.1f%% of the region that it dominates was added after evaluation %,d.",
                100 * gained,
                earlier.getKey());
    }

    /** Returns points from the box around a front, which goes a tenth beyond its worst costs. */
    private Stream<double[]> probes(List<double[]> costs) {
        List<DoubleSummaryStatistics> ranges = IntStream.range(0, objectives.size())
                .mapToObj(i -> costs.stream()
                        .mapToDouble(each -> Numbers.clamp(each[i], -HUGE, HUGE))
                        .summaryStatistics())
                .toList();
        RandomGenerator random = new SplittableRandom(0);
        return Stream.generate(() -> ranges.stream()
                        .mapToDouble(
                                range -> range.getMin() + 1.1 * random.nextDouble() * (range.getMax() - range.getMin()))
                        .toArray())
                .limit(PROBES);
    }

    private static boolean dominates(List<double[]> front, double[] probe) {
        for (double[] costs : front) {
            int i = 0;
            while (i < costs.length && costs[i] <= probe[i]) {
                i++;
            }
            if (i == costs.length) {
                return true;
            }
        }
        return false;
    }

    /** Returns what the page's script draws. An objective that is no number is drawn by its order. */
    Map<String, Object> data() {
        return Map.of(
                "objectives",
                objectives.stream().map(FrontSection::title).toList(),
                "points",
                shown.stream()
                        .map(member -> {
                            List<Constrained.Objective> own = objectivesOf(member);
                            double[] costs = requireNonNull(
                                    history.status.front().costs().of(member.fitness()));
                            return Map.of(
                                    "at",
                                    IntStream.range(0, costs.length)
                                            .mapToObj(i ->
                                                    own.get(i).optimize() == Optimize.MINIMUM ? costs[i] : -costs[i])
                                            .toList(),
                                    "texts",
                                    texts(member).toList(),
                                    "solution",
                                    history.inFull(member.genotype()));
                        })
                        .toList());
    }
}
