package org.multimodal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Ellipsoid;
import org.multimodal.common.Event;
import org.multimodal.common.SearchException;
import org.multimodal.contract.Fixtures;
import org.multimodal.eism.Eism;

class HtmlReportTest {
    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("report.html");
    }

    private String run(ToDoubleFunction<double[]> fitness, int variables, long budget, HtmlReport report)
            throws IOException {
        Eism.builder(Fixtures.engine(fitness, variables).build())
                .evaluations(budget)
                .seed(1)
                .listener(report)
                .build()
                .run();
        return Files.readString(file);
    }

    private static long charts(String html) {
        return Pattern.compile("data:image/png").matcher(html).results().count();
    }

    @Test
    void hasTwoChartsAndTheOptimaAndNeedsNoOtherFile() throws IOException {
        String html = run(Fixtures::himmelblau, 2, 20_000, HtmlReport.of(file));

        assertThat(charts(html)).isEqualTo(2);
        assertThat(html)
                .contains("<dd>20,000</dd>", "<td>3.000000</td><td>2.000000</td>")
                .doesNotContain("http", "<script");
    }

    @Test
    void titlesAndNamesStayText() throws IOException {
        String html = run(
                Fixtures::bowl,
                3,
                200,
                HtmlReport.builder(file)
                        .title("<script>%s & co")
                        .variableNames("a<b", "", "\"µ\"")
                        .map(2, 0)
                        .build());

        assertThat(html)
                .contains(
                        "<h1>&lt;script&gt;%s &amp; co</h1>",
                        "<th>a&lt;b</th>", "alt=\"The search on &quot;µ&quot; and a&lt;b.")
                .doesNotContain("<script");
    }

    @Test
    void staysSmallAfterAMillionEvaluations() throws IOException {
        Multimodal.builder(Fixtures.engine(Fixtures::ripples, 2).build())
                .evaluations(1_000_000)
                .seed(1)
                .listener(HtmlReport.of(file))
                .build()
                .run();

        assertThat(charts(Files.readString(file))).isEqualTo(2);
        assertThat(Files.size(file)).isLessThan(700_000);
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 2", "-4, 1, 1", "NaN, 2, 0", "Infinity, 2, 1", "1e300, 2, 2"})
    void drawsWhatItCanOfAFlatFunction(double value, int variables, int charts) throws IOException {
        String html = run(x -> value, variables, 100, HtmlReport.of(file));

        assertThat(charts(html)).isEqualTo(charts);
        assertThat(html).doesNotContain("could not be drawn");
    }

    @Test
    void reportsBitsWithoutAMap() throws IOException {
        Engine<BitGene, Long> engine = Engine.builder(
                        (Genotype<BitGene> bits) ->
                                bits.chromosome().stream().filter(BitGene::bit).count(),
                        BitChromosome.of(30))
                .build();

        Bipop.builder(engine)
                .evaluations(500)
                .listener(HtmlReport.of(file))
                .build()
                .run();

        assertThat(Files.readString(file)).contains("There is no map", "<td>true</td>", "of 30 variables");
    }

    @Test
    void isWrittenAfterAFailureAndOnRequest() throws IOException {
        HtmlReport report = HtmlReport.of(file);
        assertThatThrownBy(() -> run(x -> x[9], 2, 100, report)).isInstanceOf(SearchException.class);
        assertThat(Files.readString(file)).contains("<dd>failed</dd>", "Nothing was evaluated.");

        Eism.builder(Fixtures.engine(Fixtures::bowl, 2).build()).listener(report).build().stream()
                .limit(5)
                .forEach(result -> {});
        report.write();

        assertThat(Files.readString(file)).contains("<dd>not yet</dd>", "<td>1</td>");
    }

    @Test
    void refusesBadOptionsBeforeTheRun() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HtmlReport.of(file.resolve("inner.html")))
                .withMessageContaining("inner.html");
        assertThatIllegalArgumentException()
                .isThrownBy(HtmlReport.builder(file).map(1, 1)::build)
                .withMessageContaining("1 and 1");
    }

    @Test
    void thinningKeepsEvenSpaces() {
        Thinned<Integer> thinned = new Thinned<>(4);

        IntStream.range(0, 26).forEach(k -> thinned.add(() -> k));

        assertThat(thinned.items()).containsExactly(0, 8, 16, 24);
    }

    @Test
    void aTrapsOutlineLiesOnItsSurface() {
        List<Ellipsoid> traps = new ArrayList<>();
        Eism.builder(Fixtures.engine(Fixtures::himmelblau, 2).build())
                .startSize(0.1)
                .evaluations(20_000)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.TrapLaid<DoubleGene, Double> laid) {
                        traps.add(laid.trap());
                    }
                })
                .build()
                .run();
        Ellipsoid trap = traps.get(0);
        BiPredicate<Plane.Spot, Double> inside = (spot, stretch) -> trap.contains(new double[] {
            trap.centre(0) + stretch * (spot.x() - trap.centre(0)),
            trap.centre(1) + stretch * (spot.y() - trap.centre(1))
        });

        assertThat(new Plane(0, 1).outline(trap)).allMatch(spot -> inside.test(spot, 0.99) && !inside.test(spot, 1.01));
    }

    @Test
    <G extends Gene<?, G>> void reportsMixedChromosomes() throws IOException {
        Genotype<G> shape =
                Fixtures.mixed(DoubleChromosome.of(0, 1, 1), IntegerChromosome.of(0, 9, 1), BitChromosome.of(2));
        Engine<G, Double> engine = Engine.builder(
                        (Genotype<G> genotype) -> (Double) genotype.gene().allele(), shape)
                .build();

        Bipop.builder(engine)
                .evaluations(300)
                .listener(HtmlReport.of(file))
                .build()
                .run();
        assertThat(charts(Files.readString(file))).isEqualTo(2);

        Bipop.builder(engine)
                .evaluations(300)
                .listener(HtmlReport.builder(file).map(0, 2).build())
                .build()
                .run();
        assertThat(Files.readString(file)).contains("There is no map");
    }
}
