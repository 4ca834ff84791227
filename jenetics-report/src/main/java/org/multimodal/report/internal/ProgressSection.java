package org.multimodal.report.internal;

import static java.util.Objects.requireNonNull;

import io.jenetics.Phenotype;
import java.util.List;
import java.util.stream.DoubleStream;
import org.multimodal.common.StopReason;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Spot;
import org.multimodal.report.internal.text.Text;

/** Was the search still gaining, and was the same optimum reached more than once? */
final class ProgressSection {
    /** The end of a run, as a part of it. */
    static final double LATE = 0.2;

    /** A late gain counts if it is this part of a difference that matters in the problem. */
    private static final double NOTABLE = 1e-4;

    /** With fewer evaluations for each variable, a stall says little about what a longer run would find. */
    private static final int SHORT = 50;

    /** Two ends are one optimum if no variable differs by this part of its range. */
    private static final double SAME_PLACE = 0.01;

    private ProgressSection() {}

    static String of(History history, Phenotype<?, ?> best, Likeness likeness) {
        if (!Sample.isFeasible(best.fitness())) {
            return Html.tag("h2", "Progress")
                    + Html.say(
                            "No point was feasible. The violation last fell at evaluation %,d of %,d.",
                            history.improvedAt, history.status.evaluations());
        }
        List<Spot> curve = history.curve();
        return Html.tag("h2", "Progress")
                + (curve.isEmpty()
                        ? Html.say(
                                "The best was found at evaluation %,d of %,d. No fitness was a finite "
                                        + "number, so there is no chart.",
                                history.improvedAt, history.status.evaluations())
                        : gain(history, curve) + (history.isNoisy() ? "" : repeats(history, best, likeness))
                                + "<div id=\"progress\" class=\"chart\"></div>\n" + steps(history, curve));
    }

    private static double at(List<Spot> curve, double evaluations) {
        return curve.stream()
                .filter(spot -> spot.x() <= evaluations)
                .reduce((earlier, later) -> later)
                .map(Spot::y)
                .orElse(Double.NaN);
    }

    private static String gain(History history, List<Spot> curve) {
        long evaluations = history.status.evaluations();
        double last = curve.get(curve.size() - 1).y();
        double before = at(curve, (1 - LATE) * evaluations);
        double gain = history.cost(before) - history.cost(last);
        StopReason reason = history.outcome == null ? null : history.outcome.stopReason();
        String advice =
                reason == StopReason.BUDGET || reason == StopReason.TIME_LIMIT ? " A larger budget may gain more." : "";
        if (history.isNoisy()) {
            return Html.say("The fitness is noisy, so the curve shows the estimate for the point believed "
                    + "best, and may go either way.");
        }
        if (history.ending() != null) {
            return Html.say(requireNonNull(history.ending()));
        }
        if (Double.isNaN(before)) {
            return Html.say("The search was still gaining: its first usable value came in the last fifth of the run.");
        }
        double slight = Math.max(NOTABLE * history.yardstick(), 8 * Math.ulp(last));
        if (gain > slight) {
            String change =
                    Text.of(before).equals(Text.of(last)) ? "" : ", from " + Text.of(before) + " to " + Text.of(last);
            return Html.say(
                    "The search was still gaining: the last fifth of the run brought a gain of %.2g%s.%s",
                    gain, change, advice);
        }
        return stall(history, curve, slight, evaluations < (long) SHORT * history.variables.size() ? advice : "");
    }

    /** Names the evaluation after which only the last digits have changed, since that is the budget that was needed. */
    private static String stall(History history, List<Spot> curve, double slight, String advice) {
        double last = history.cost(curve.get(curve.size() - 1).y());
        Spot settled = curve.stream()
                .filter(spot -> !(history.cost(spot.y()) - last > slight))
                .findFirst()
                .orElseThrow();
        double gain = history.cost(settled.y()) - last;
        return Html.say(
                "The search had stopped gaining: the best has %s since evaluation %,.0f of %,d.%s",
                gain > 0 ? Text.format("improved by only %.2g", gain) : "not changed",
                settled.x(),
                history.status.evaluations(),
                advice.isEmpty() ? "" : " But the run was short." + advice);
    }

    private static String repeats(History history, Phenotype<?, ?> best, Likeness likeness) {
        if (history.restarts.seen() < 2) {
            return "";
        }
        long same = history.ends.stream()
                .filter(end -> likeness.areOne(Likeness.of(best), end, SAME_PLACE))
                .count();
        return same > 1
                ? Html.say(
                        "Of %,d searches that ended, %s%d did so at the best solution. Some may have "
                                + "started near it, but each makes a better one elsewhere less likely.",
                        history.restarts.seen(),
                        same == history.ends.size() && same < history.restarts.seen() ? "at least " : "",
                        same)
                : Html.say(
                        "Of %,d searches that ended, no second one did so at the best solution. A better "
                                + "one may lie elsewhere.",
                        history.restarts.seen());
    }

    private static String steps(History history, List<Spot> curve) {
        return Html.table(
                List.of("Evaluations", "Best fitness"),
                DoubleStream.of(0.01, 0.1, 0.25, 0.5, 1 - LATE, 1)
                        .map(part -> Math.ceil(part * history.status.evaluations()))
                        .distinct()
                        .filter(count -> !Double.isNaN(at(curve, count)))
                        .mapToObj(count -> List.of(Text.format("%,.0f", count), Text.of(at(curve, count)))));
    }
}
