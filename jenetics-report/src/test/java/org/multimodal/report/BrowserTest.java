package org.multimodal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.auto.Auto;
import org.multimodal.common.Constrained;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;

/** Opens a report in Chromium, with a script at its end that uses it as a reader would. */
class BrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=\"document.title='run'\">";

    private static final String READER = """
        <script>
        const chart = id => echarts.getInstanceByDom(document.getElementById(id));
        const facts = [];
        facts.push("canvases " + document.querySelectorAll("canvas").length);
        const along = document.getElementById("along");
        along.selectedIndex = [...along.options].findIndex(option => option.text.startsWith("<"));
        along.dispatchEvent(new Event("change"));
        facts.push("chosen " + (chart("slice").getOption().xAxis[0].name === along.selectedOptions[0].text));
        chart("slice").dispatchAction({ type: "showTip", seriesIndex: 0, dataIndex: 0 });
        facts.push("hover " + /onerror.*\\nFitness/.test(document.getElementById("slice").textContent));
        const width = () => chart("progress").convertToPixel({ xAxisIndex: 0 }, 500);
        const before = width();
        chart("progress").dispatchAction({ type: "dataZoom", dataZoomIndex: 0, start: 0, end: 50 });
        facts.push("zoom " + (width() > 1.3 * before));
        facts.push("images " + document.images.length);
        facts.push("fits " + (document.documentElement.scrollWidth <= innerWidth));
        document.body.replaceChildren(facts.join(", ") + ", errors " + errors.length + " " + errors);
        </script>
        """;

    @ParameterizedTest
    @ValueSource(ints = {500, 1_300})
    void drawsChoosesHoversAndZoomsWithNamesAsText(int width, @TempDir Path folder)
            throws IOException, InterruptedException {

        Path page = folder.resolve("report.html");
        Eism.builder(Fixtures.engine(Fixtures::ripples, 3).build())
                .evaluations(3_000)
                .seed(1)
                .listener(HtmlReport.builder(page)
                        .title(HOSTILE)
                        .variableNames("a", HOSTILE)
                        .build())
                .build()
                .run();
        Files.writeString(
                page,
                Files.readString(page)
                                .replace(
                                        "<body>\n<h1>",
                                        "<body><script>const errors = []; onerror = e => errors.push(e)</script><h1>")
                        + READER);

        assertThat(open(page, width))
                .contains("canvases 3, chosen true, hover true, zoom true, images 0, fits true, errors 0");
    }

    private static String use(Path page, String script) throws IOException, InterruptedException {
        Files.writeString(
                page,
                Files.readString(page)
                        + "<script>const chart = id => echarts.getInstanceByDom(document.getElementById(id));\n"
                        + "const facts = [];\n" + script + "document.body.replaceChildren(facts.join(', '));</script>");
        return open(page, 1_000);
    }

    @Test
    void scrollsZoomsAndShowsAParabolaInANarrowRange(@TempDir Path folder) throws IOException, InterruptedException {
        Path page = folder.resolve("report.html");
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Genotype<DoubleGene> x) -> Constrained.minimize(
                                        Math.pow(x.gene().doubleValue() - 2_400_000_300.0, 2))
                                .atMost(x.gene().doubleValue(), 2_400_000_800.0),
                        DoubleChromosome.of(2.4e9, 2_400_001_000.0, 1))
                .minimizing()
                .build();
        Auto.builder(engine)
                .evaluations(2_000)
                .seed(1)
                .listener(HtmlReport.of(page))
                .build()
                .run();

        assertThat(use(page, """
        const slice = chart("slice");
        const canvas = document.querySelector("#slice canvas");
        const box = canvas.getBoundingClientRect();
        const wheel = ctrlKey => ["wheel", "mousewheel"].every(type => canvas.dispatchEvent(new WheelEvent(type, {
          bubbles: true, cancelable: true, ctrlKey, deltaY: -120, wheelDeltaY: 120,
          clientX: box.left + box.width / 2, clientY: box.top + box.height / 2 })));
        const extent = (id, axis) => chart(id).getModel().getComponent(axis).axis.scale.getExtent();
        const points = slice.getOption().series[0].data;
        facts.push("stripes " + (new Set(points.map(point => point[0])).size < 100));
        const error = point => Math.abs(point[1] - (point[0] - 2400000300) ** 2);
        facts.push("parabola " + (points.filter(point => error(point) < 1).length > 0.7 * points.length));
        const [low, high] = extent("progress", "yAxis");
        facts.push("decades " + (high - low <= 10));
        chart("progress").dispatchAction({ type: "dataZoom", dataZoomIndex: 1, startValue: 1, endValue: 3 });
        facts.push("range " + extent("progress", "yAxis").map(Math.round));
        slice.dispatchAction({ type: "showTip", seriesIndex: 1, dataIndex: 0 });
        facts.push("tip " + /x1 = 24000008\\d\\d.*\\n.*, infeasible/.test(canvas.closest(".chart").textContent));
        facts.push("scrolls " + (wheel(false) && slice.getOption().dataZoom[0].start === 0));
        wheel(true);
        facts.push("zooms " + (slice.getOption().dataZoom[0].start > 0));
        """))
                .contains("stripes false, parabola true, decades true, range 1,3, tip true, scrolls true, zooms true");
    }

    @Test
    void aPointOfTheFrontCanBePicked(@TempDir Path folder) throws IOException, InterruptedException {
        Path page = folder.resolve("report.html");
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Genotype<DoubleGene> x) -> Constrained.minimize(
                                        "cost", x.gene().doubleValue())
                                .andMaximize(HOSTILE, x.gene().doubleValue()),
                        DoubleChromosome.of(1, 5, 1))
                .minimizing()
                .build();
        Auto.builder(engine)
                .evaluations(40)
                .seed(1)
                .listener(HtmlReport.of(page))
                .build()
                .run();

        assertThat(use(page, """
        const [x, y] = chart("front").convertToPixel("grid", [1, 1]);
        const canvas = document.querySelector("#front canvas");
        const box = canvas.getBoundingClientRect();
        ["mousedown", "mouseup", "click"].forEach(type => canvas.dispatchEvent(
          new MouseEvent(type, { bubbles: true, clientX: box.left + x, clientY: box.top + y })));
        facts.push(document.getElementById("solution").textContent, "images " + document.images.length);
        """)).containsPattern(">1\\.0\\d*, images 0");
    }

    private static String open(Path page, int width) throws IOException, InterruptedException {
        assumeTrue(
                Boolean.getBoolean("browser.required") || Files.isExecutable(Path.of("/usr/bin/chromium")),
                "No Chromium");
        Path folder = page.getParent();
        // The sandbox does not start as root, and the page is our own.
        Process browser = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--window-size=" + width + ",900",
                        "--dump-dom",
                        page.toUri().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .redirectOutput(folder.resolve("dom.html").toFile())
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }

        String dom = Files.readString(folder.resolve("dom.html"));
        return dom.substring(dom.lastIndexOf("<body"));
    }
}
