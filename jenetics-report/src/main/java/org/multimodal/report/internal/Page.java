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

/** The HTML of a report. Its text and tables need no script, and all that comes from the user is escaped. */
public final class Page {
    private Page() {}

    public static String render(String title, History history) {
        List<? extends Phenotype<?, ?>> optima = history.optima();
        return resource("head.html") + Html.tag("title", title) + "</head>\n<body>\n" + Html.tag("h1", title)
                + summary(history)
                + (optima.isEmpty() || history.sample == null
                        ? Html.say("Nothing was evaluated.")
                        : sections(history, history.sample, optima.get(0)))
                + "</body>\n</html>\n";
    }

    private static String sections(History history, Sample sample, Phenotype<?, ?> best) {
        VariablesSection variables = new VariablesSection(history, sample);
        Map<String, Object> data = new HashMap<>(variables.data(history.values(best)));
        data.putAll(Map.of(
                "curve",
                history.curve(),
                "restarts",
                history.restarts.items(),
                "forks",
                history.forks.items(),
                "best",
                Sample.number(best.fitness())));
        return BestSection.of(history, best) + ProgressSection.of(history, best, variables.active()) + variables.html()
                + OthersSection.of(history, best, variables.active())
                + "<footer><details><summary>Charts by Apache ECharts, under the Apache License 2.0</summary>"
                + Html.tag(
                        "pre",
                        Stream.of("NOTICE", "LICENSE", "LICENSE-d3")
                                .map(name -> resource("echarts/" + name))
                                .collect(Collectors.joining("\n")))
                + "</details></footer>\n"
                + "<script id=\"data\" type=\"application/json\">" + Json.of(data) + "</script>\n<script>"
                + resource("echarts/echarts.min.js") + "</script>\n<script>" + resource("charts.js") + "</script>\n";
    }

    private static String summary(History history) {
        Outcome<?, ?> outcome = history.outcome;
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                history.start.optimize() == Optimize.MINIMUM ? "Best value, minimised" : "Best value, maximised",
                history.status.bestFitness());
        if (outcome != null && outcome.standardError() != 0) {
            facts.put("Standard error", Text.format("%.2g", outcome.standardError()));
        }
        facts.put("Evaluations", Text.format("%,d", history.status.evaluations()));
        if (outcome != null && outcome.failures() > 0) {
            facts.put("Failed", Text.format("%,d", outcome.failures()));
        }
        if (outcome != null && outcome.skippedRows() > 0) {
            facts.put("Skipped rows", Text.format("%,d", outcome.skippedRows()));
        }
        facts.put("Ended by", outcome != null ? Text.of(outcome.stopReason()) : "not yet");
        facts.put("Seed", String.valueOf(history.start.seed()));
        return facts.entrySet().stream()
                .map(fact -> "<div>" + Html.tag("dt", fact.getKey()) + Html.tag("dd", fact.getValue()) + "</div>")
                .collect(Collectors.joining("", "<dl>", "</dl>\n"));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
