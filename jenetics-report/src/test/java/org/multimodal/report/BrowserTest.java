package org.multimodal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
        assumeTrue(
                Boolean.getBoolean("browser.required") || Files.isExecutable(Path.of("/usr/bin/chromium")),
                "No Chromium");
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

    private static String open(Path page, int width) throws IOException, InterruptedException {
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
