package org.multimodal.report;

import io.jenetics.Chromosome;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.awt.AWTError;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The HTML of a report. All that comes from the user is escaped.
 *
 * @param title the heading
 * @param names those of the first variables
 */
record Page(String title, List<String> names) {
    private static final int MAX_ROWS = 50;
    private static final int MAX_COLUMNS = 20;

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <style>
            body { font: 15px system-ui, sans-serif; color: #222; background: #fff }
            body { max-width: 1160px; margin: 1.5em auto; padding: 0 1em }
            dl, .figures { display: flex; flex-wrap: wrap; gap: 1em 2.5em }
            dt, figcaption, .note { color: #555; font-size: 13px }
            dd { margin: 0; font-size: 18px }
            figure { margin: 0; max-width: 560px }
            img { max-width: 100%; height: auto }
            .table { overflow-x: auto }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .25em .8em; text-align: right; border-bottom: 1px solid #ddd; white-space: nowrap }
            </style>
            """;

    String render(History history) {
        return HEAD + tag("title", title) + "\n</head>\n<body>\n" + tag("h1", title) + summary(history)
                + "<div class=\"figures\">" + progress(history) + map(history) + "</div>\n"
                + tag("h2", "Optima") + optima(history.optima()) + "\n</body>\n</html>\n";
    }

    private static String summary(History history) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                history.start.optimize() == Optimize.MINIMUM ? "Least value" : "Greatest value",
                history.status.bestFitness());
        facts.put("Evaluations", Text.format("%,d", history.status.evaluations()));
        facts.put("Restarts", Text.format("%,d", history.status.restarts()));
        facts.put("Ended by", history.state());
        facts.put("Seed", String.valueOf(history.start.seed()));
        return facts.entrySet().stream()
                .map(fact -> "<div>" + tag("dt", fact.getKey()) + tag("dd", fact.getValue()) + "</div>")
                .collect(Collectors.joining("", "\n<dl>", "</dl>\n"));
    }

    private static String progress(History history) {
        if (history.improvements.items().isEmpty()) {
            return note("There is no chart of progress, as no fitness was a finite number.");
        }
        return figure(
                () -> Charts.progress(history),
                "The best value against the evaluations." + sample(history.restarts, "restarts")
                        + sample(history.forks, "forks"));
    }

    private String map(History history) {
        if (!history.hasMap()) {
            return note("There is no map, which needs two numeric variables.");
        }
        String across = name(history.plane.across());
        String up = name(history.plane.up());
        return figure(
                () -> Charts.map(history, across, up),
                "The search on " + across + " and " + up + "." + sample(history.points, "members")
                        + sample(history.traps, "traps") + sample(history.cubes, "cubes"));
    }

    private static String sample(Thinned<?> things, String name) {
        return things.seen() == things.items().size()
                ? ""
                : Text.format(" It shows %,d of %,d %s.", things.items().size(), things.seen(), name);
    }

    private static String figure(Supplier<byte[]> chart, String caption) {
        try {
            return Text.format(
                    "<figure><img width=\"%d\" height=\"%d\" alt=\"%s\" src=\"data:image/png;base64,%s\">%s</figure>\n",
                    Charts.WIDTH,
                    Charts.HEIGHT,
                    Text.escape(caption),
                    Base64.getEncoder().encodeToString(chart.get()),
                    tag("figcaption", caption));
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            // A server's Java often has no fonts. That must not cost the result of a long run.
            return note("A chart could not be drawn. Java needs fontconfig and a font for that. The error was " + e);
        }
    }

    private String optima(List<? extends Phenotype<?, ?>> optima) {
        if (optima.isEmpty()) {
            return note("Nothing was evaluated.");
        }
        int variables = optima.get(0).genotype().geneCount();
        Stream<String> heads = Stream.concat(
                Stream.of("Rank", "Value"),
                IntStream.range(0, Math.min(variables, MAX_COLUMNS)).mapToObj(this::name));
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n").append(row("th", heads));
        for (int k = 0; k < Math.min(optima.size(), MAX_ROWS); k++) {
            Stream<String> alleles = optima.get(k).genotype().stream()
                    .flatMap(Chromosome::stream)
                    .limit(MAX_COLUMNS)
                    .map(gene -> Text.of(gene.allele()));
            html.append(row(
                    "td",
                    Stream.concat(
                            Stream.of(
                                    String.valueOf(k + 1), Text.of(optima.get(k).fitness())),
                            alleles)));
        }
        html.append("</table></div>");
        if (optima.size() > MAX_ROWS || variables > MAX_COLUMNS) {
            html.append(note(Text.format(
                    "The table is cut short: there are %,d optima of %,d variables.", optima.size(), variables)));
        }
        return html.toString();
    }

    private String name(int variable) {
        return variable < names.size() ? names.get(variable) : "x" + (variable + 1);
    }

    private static String row(String cell, Stream<String> texts) {
        return texts.map(text -> tag(cell, text)).collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    private static String note(String text) {
        return "<p class=\"note\">" + Text.escape(text) + "</p>\n";
    }

    private static String tag(String name, String text) {
        return "<" + name + ">" + Text.escape(text) + "</" + name + ">";
    }
}
