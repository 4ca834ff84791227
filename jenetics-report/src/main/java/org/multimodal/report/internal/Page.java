package org.multimodal.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.report.internal.text.Html;
import org.multimodal.report.internal.text.Json;
import org.multimodal.report.internal.text.Text;

/** The HTML of a report. Its text and tables need no script, and all that comes from the user is escaped. */
public final class Page {
    private Page() {}

    public static String render(String title, History history) {
        List<? extends Phenotype<?, ?>> optima = history.optima();
        return resource("head.html") + Html.tag("title", title) + "</head>\n<body>\n" + Html.tag("h1", title)
                + summary(history) + history.losses.html(history)
                + (optima.isEmpty() || history.sample == null
                        ? Html.say(
                                history.status.evaluations() == 0
                                        ? "Nothing was evaluated."
                                        : "No evaluation gave a fitness.")
                        : history.status.hasSeveralObjectives()
                                ? front(history, optima.get(0))
                                : sections(history, history.sample, optima.get(0)))
                + "</body>\n</html>\n";
    }

    private static String front(History history, Phenotype<?, ?> best) {
        if (history.status.front().size() == 0) {
            return Html.say("There is no front, since no point was feasible with finite objectives.")
                    + Html.say("The best has the fitness %s.", best.fitness())
                    + Html.tag("pre", history.inFull(best.genotype()));
        }
        FrontSection front = new FrontSection(history);
        return front.html() + scripts(Map.of("front", front.data()));
    }

    private static String sections(History history, Sample sample, Phenotype<?, ?> best) {
        VariablesSection variables = new VariablesSection(history, sample);
        double number = Sample.number(best.fitness());
        Likeness likeness = new Likeness(history, variables.active(number));
        Map<String, Object> data = new HashMap<>(variables.data(history.values(best.genotype())));
        data.putAll(Map.of(
                "curve",
                history.curve(),
                "restarts",
                history.restarts.items(),
                "forks",
                history.forks.items(),
                "best",
                number,
                "bestIsFeasible",
                Sample.isFeasible(best.fitness()),
                "residuals",
                FitSection.data(best)));
        return BestSection.of(history, best)
                + (Measures.of(best.fitness()).residualCount() > 0 ? FitSection.of(history, best) : "")
                + ProgressSection.of(history, best, likeness)
                + variables.html()
                + OthersSection.of(history, best, likeness)
                + scripts(data);
    }

    private static String scripts(Map<String, Object> data) {
        return "<footer><details><summary>Charts by Apache ECharts and ZRender: their licences</summary>"
                + Html.tag(
                        "pre",
                        Stream.of("NOTICE", "LICENSE", "LICENSE-d3", "zrender/LICENSE")
                                .map(name -> resource("echarts/" + name))
                                .collect(Collectors.joining("\n")))
                + "</details></footer>\n"
                + "<script id=\"data\" type=\"application/json\">" + Json.of(data) + "</script>\n<script>"
                + resource("echarts/echarts.min.js") + "</script>\n<script>" + resource("charts.js") + "</script>\n";
    }

    private static String summary(History history) {
        Outcome<?, ?> outcome = history.outcome;
        Map<String, String> facts = new LinkedHashMap<>();
        if (history.status.hasSeveralObjectives()) {
            facts.put(
                    "Solutions on the front",
                    Text.format("%,d", history.status.front().size()));
        } else {
            facts.put(
                    history.start.optimize() == Optimize.MINIMUM ? "Best value, minimised" : "Best value, maximised",
                    history.status.bestFitness());
        }
        if (outcome != null && outcome.standardError() != 0) {
            facts.put("Standard error", Text.format("%.2g", outcome.standardError()));
        }
        facts.put("Evaluations", Text.format("%,d", history.status.evaluations()));
        history.losses.addTo(facts, outcome);
        if (outcome != null && outcome.skippedRows() > 0) {
            facts.put("Skipped rows", Text.format("%,d", outcome.skippedRows()));
        }
        facts.put("Stop reason", outcome != null ? describe(outcome.stopReason()) : "not yet");
        facts.put("Seed", String.valueOf(history.start.seed()));
        return facts.entrySet().stream()
                .map(fact -> "<div>" + Html.tag("dt", fact.getKey()) + Html.tag("dd", fact.getValue()) + "</div>")
                .collect(Collectors.joining("", "<dl>", "</dl>\n"));
    }

    /** The events of a study that is closed with trials to go are the same as those of an interrupted run. */
    private static String describe(StopReason reason) {
        return reason == StopReason.INTERRUPTED ? "interrupted, or closed before its end" : Text.of(reason);
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
