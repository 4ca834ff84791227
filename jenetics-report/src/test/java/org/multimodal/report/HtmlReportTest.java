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
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.auto.Auto;
import org.multimodal.auto.Multimodal;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Constrained;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;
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
        return Pattern.compile("class=\"chart\"").matcher(html).results().count();
    }

    @Test
    void tellsOfRepeatsAndOtherOptimaAndNeedsNoOtherFile() throws IOException {
        String html = run(Fixtures::himmelblau, 2, 20_000, HtmlReport.of(file));

        assertThat(charts(html)).isEqualTo(3);
        assertThat(html)
                .contains("<dd>20,000</dd>", "had stopped gaining", "No variable lies on a bound", "Apache License")
                .doesNotContain("<script src", "<link rel=\"stylesheet")
                .containsPattern("<td>end of a search</td><td>x\\d = ")
                .containsPattern("searches that ended, \\d+ did so at the best");
        assertThat(run(Fixtures::ripples, 20, 1_000, HtmlReport.of(file))).contains("was still gaining");
    }

    @Test
    void leavesAnIdleVariableEmptyAndShowsStepsAsNumbers() throws IOException {
        Variables.Variable<Boolean> cooled = Variables.yesOrNo("cooled");
        Variables.Variable<String> fan =
                Variables.ordered("fan", List.of("S", "M", "L")).onlyIf(cooled, true);
        Variables.Variable<Double> flow = Variables.real("flow", 0, 9).onlyIf(cooled, true);
        Variables.Variable<Double> wall = Variables.stepped("wall", 0.1, 0.9, 0.05);
        Engine<DoubleGene, Double> engine = Engine.builder(
                        (Variables.Values values) -> Math.abs(values.get(wall) - 0.3) + (values.get(cooled) ? 5 : 0),
                        Variables.of(fan, flow, cooled, wall))
                .minimizing()
                .build();

        Eism.builder(engine)
                .evaluations(1_000)
                .seed(1)
                .listener(HtmlReport.of(file))
                .build()
                .run();

        assertThat(Files.readString(file))
                .contains("<td>fan</td><td></td>", "<td>flow</td><td></td>", "flow = \n", "wall = 0.30")
                .contains("<td>wall</td><td>0.3</td><td>0.1 to 0.9</td>", "depends most on cooled.")
                .doesNotContain("= NaN");
    }

    @Test
    void namesTheLimitsThatHoldTheBestBackAndTheVariablesThatMatter() throws IOException {
        Variables.Variable<Double> load = Variables.real("load", 0, 10);
        Variables.Variable<Integer> layers = Variables.whole("layers", 1, 6);
        Variables.Variable<String> colour = Variables.oneOf("colour", List.of("red", "green"));
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Variables.Values v) -> Constrained.maximize(5 * v.get(load)
                                        + v.get(layers)
                                        + v.get(colour).length() / 100.0)
                                .atMost(v.get(layers), 9)
                                .atMost(2 * v.get(load), 15),
                        Variables.of(load, layers, colour))
                .build();

        Auto.builder(engine)
                .evaluations(1_000)
                .seed(1)
                .listener(HtmlReport.of(file))
                .build()
                .run();

        assertThat(Files.readString(file))
                .contains(
                        "It is feasible, and held back by term 2.",
                        "<td>1</td><td>6</td><td>at most 9</td><td>met</td>",
                        "On a bound: layers (upper).",
                        "layers = 6\ncolour = green</pre>",
                        "depends most on load.");
    }

    @Test
    void givesALongSolutionInFull() throws IOException {
        assertThat(run(Fixtures::bowl, 3_000, 300, HtmlReport.of(file))
                        .lines()
                        .filter(line -> line.startsWith("<pre>"))
                        .findFirst()
                        .orElseThrow()
                        .split(", "))
                .hasSize(3_000);
    }

    @Test
    void aMapBeyondTheVariablesFailsAtOnce() {
        assertThatThrownBy(() -> run(
                        Fixtures::bowl,
                        3,
                        9_000,
                        HtmlReport.builder(file).map(1, 10).build()))
                .hasMessageContaining("map(1, 10) of the report needs 11 variables, but the problem has 3")
                .satisfies(e -> assertThat(((SearchException) e).outcome().evaluations())
                        .isLessThan(100));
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
                .contains("<h1>&lt;script&gt;%s &amp; co</h1>", "<td>a&lt;b</td>", "\"a\\u003cb\"")
                .doesNotContain("<script>%s", "a<b");
    }

    @Test
    @Tag("memory")
    void staysSmallAfterAMillionEvaluations() throws IOException {
        Multimodal.builder(Fixtures.engine(Fixtures::bowl, 32).build())
                .evaluations(1_000_000)
                .seed(1)
                .listener(HtmlReport.of(file))
                .build()
                .run();

        assertThat(Files.size(file)).isBetween(1_000_000L, 3_000_000L);
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 3", "-4, 1, 2", "NaN, 2, 0", "Infinity, 2, 0", "1e300, 2, 3"})
    void drawsWhatItCanOfAFlatFunction(double value, int variables, int charts) throws IOException {
        String html = run(x -> value, variables, 100, HtmlReport.of(file));

        assertThat(charts(html)).isEqualTo(charts);
    }

    @Test
    void reportsBits() throws IOException {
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

        assertThat(Files.readString(file)).contains("<td>true</td><td>2 options</td>");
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

        assertThat(Files.readString(file)).contains("<dd>not yet</dd>", "<td>x1</td>");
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
        assertThat(Files.readString(file)).contains("depends most on x1.");
    }

    @Test
    void saysWhenTheBestComesFromATableOrNothingIsFeasible() throws IOException {
        Path table = Files.writeString(file.resolveSibling("old.csv"), "x1,x2,fitness\n1,1,-5\n");
        Auto.builder(Fixtures.engine(Fixtures::bowl, 2).build())
                .startFrom(table)
                .evaluations(99)
                .listener(HtmlReport.of(file))
                .build()
                .run();
        assertThat(Files.readString(file)).contains("neither evaluated nor beaten it");

        Auto.builder(Engine.builder(
                                (Genotype<DoubleGene> x) ->
                                        Constrained.maximize(1).atMost(x.gene().doubleValue(), -1),
                                DoubleChromosome.of(0, 1, 2))
                        .build())
                .evaluations(99)
                .listener(HtmlReport.of(file))
                .build()
                .run();
        assertThat(Files.readString(file))
                .contains("It fails term 1.", "The violation last fell at evaluation")
                .doesNotContain("neither evaluated");
    }

    @Test
    void solutionsThatDifferInAnIdleVariableAreOne() throws IOException {
        String html = run(x -> Fixtures.himmelblau(x) + x[0], 3, 20_000, HtmlReport.of(file));

        assertThat(Pattern.compile("<td>end of a search")
                        .matcher(html)
                        .results()
                        .count())
                .isBetween(1L, 3L);
    }
}
