package org.multimodal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.auto.Auto;
import org.multimodal.auto.Multimodal;
import org.multimodal.auto.Study;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Residuals;
import org.multimodal.common.SearchException;
import org.multimodal.common.Technique;
import org.multimodal.common.Variables;
import org.multimodal.contract.Fixtures;

/** The page says only what the evaluations show. */
class TrustTest {
    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("report.html");
    }

    /** Returns the page's text and data, without the scripts. */
    private String page(Technique.Builder<?, ?, ?> builder, long budget) throws IOException {
        builder.evaluations(budget)
                .seed(1)
                .listener(HtmlReport.of(file))
                .build()
                .run();
        return read();
    }

    private String read() throws IOException {
        String html = Files.readString(file);
        return html.substring(0, html.contains("<script>") ? html.indexOf("<script>") : html.length());
    }

    private static Auto.Builder<DoubleGene, Double> auto(ToDoubleFunction<double[]> fitness, int variables) {
        return Auto.builder(
                Fixtures.engine(fitness, variables).executor(Runnable::run).build());
    }

    private static long rows(String html) {
        return Pattern.compile("<td>end of a search").matcher(html).results().count();
    }

    private static double failing(double[] x) {
        if (x[0] > 1) {
            throw new ArithmeticException("too <far>");
        }
        return x[1] > 3 ? Double.NaN : Math.pow(x[0] - 2, 2) + x[1] * x[1];
    }

    @Test
    void countsAndMarksFailuresAndNaN() throws IOException {
        assertThat(page(auto(TrustTest::failing, 2).tolerateFailures(), 1_000))
                .contains("<dt>Failed</dt>", "<dt>NaN</dt>", "ArithmeticException: too &lt;far&gt;", "Red crosses")
                .containsPattern("\"lost\":\\[\\d");
    }

    @Test
    void aCrashGetsItsCauseAndATargetNoAdvice() throws IOException {
        assertThatThrownBy(() -> page(auto(TrustTest::failing, 2), 1_000)).isInstanceOf(SearchException.class);
        assertThat(read())
                .contains("Why the run has failed", "too &lt;far&gt;")
                .doesNotContain("larger budget", "The first evaluation that failed");
        assertThat(page(auto(Fixtures::ripples, 5).target(9.0), 5_000))
                .contains("met its target")
                .doesNotContain("larger budget");
    }

    @Test
    void noLuckyDrawIsAnAlternative() throws IOException {
        Random random = new Random(1);

        assertThat(page(
                        auto(x -> Fixtures.bowl(x) + 10 * random.nextGaussian(), 2)
                                .noisy(),
                        2_000))
                .contains("only the best was evaluated often enough")
                .doesNotContain("Differs from the best", "searches that ended");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "50000, 0", "1e12, 0", "0, 1.7976931348623157e308", "0, 1e9"})
    void noOffsetOrPenaltyHidesALateGain(double offset, double penalty) throws IOException {
        HtmlReport report = HtmlReport.of(file);
        report.accept(new Event.Started<DoubleGene, Double>(1, OptionalLong.empty(), Optimize.MINIMUM));
        double[] values = {penalty > 0 ? penalty : 90, 80, 50, 27.6, 10.1};
        for (int k = 0; k < values.length; k++) {
            Phenotype<DoubleGene, Double> member = Phenotype.of(Fixtures.genotype(k, k), 1, offset + values[k]);
            report.accept(new Event.Evaluated<>(20L * k + 20, List.of(member)));
            report.accept(new Event.Improved<>(20L * k + 20, member));
        }
        report.write();

        assertThat(read()).contains("was still gaining", "a gain of 1");
    }

    @Test
    void listsAllOptimaAndNothingElse() throws IOException {
        assertThat(rows(page(
                        Multimodal.builder(Fixtures.engine(x -> Math.pow(x[0] * x[0] - 4, 2) + 1 + Math.cos(x[1]), 2)
                                        .build())
                                .allOptima(),
                        5_000)))
                .isEqualTo(3);
        assertThat(rows(page(
                        Multimodal.builder(Fixtures.engine(x -> -Math.cos(3 * x[0]) - Math.cos(3 * x[1]), 2)
                                        .build())
                                .allOptima(),
                        20_000)))
                .isEqualTo(24);
        assertThat(rows(page(
                        Multimodal.builder(Fixtures.engine(
                                                x -> 2 - Math.cos(Math.PI * x[0]) - Math.cos(Math.PI * x[1]), 2)
                                        .build())
                                .allOptima(),
                        8_000)))
                .isEqualTo(24);
        assertThat(page(auto(Fixtures::bowl, 2), 500)).contains("confirmed no other optimum");
    }

    /** The threads move the fitness five times as much as any other setting. */
    @ParameterizedTest
    @CsvSource({"60, 0", "100, 0", "500, 4"})
    void aShortTuningNamesTheRightVariableOrNone(int budget, int leastVerdicts) throws IOException {
        var ratio = Variables.real("ratio", 0.1, 0.9);
        var threads = Variables.whole("threads", 1, 32);
        var codec = Variables.oneOf("codec", List.of(9, 4, 2));
        var level = Variables.whole("level", 1, 19).onlyIf(codec, 2);
        Engine<DoubleGene, Double> engine = Engine.builder(
                        (Variables.Values v) -> 100.0 / v.get(threads)
                                + 0.7 * v.get(threads)
                                + 40 * Math.pow(v.get(ratio) - 0.65, 2)
                                + v.get(codec)
                                + (v.get(codec) == 2 ? 0.1 * Math.pow(v.get(level) - 6, 2) : 0),
                        Variables.of(ratio, threads, codec, level))
                .minimizing()
                .build();
        List<String> pages = new ArrayList<>();

        for (int seed = 1; seed <= 5; seed++) {
            Auto.builder(engine)
                    .evaluations(budget)
                    .seed(seed)
                    .listener(HtmlReport.of(file))
                    .build()
                    .run();
            pages.add(read());
        }

        assertThat(pages)
                .filteredOn(page -> !page.contains("do not show how much each variable matters"))
                .hasSizeGreaterThanOrEqualTo(leastVerdicts)
                .allMatch(page -> page.contains("depends most on threads"));
    }

    @Test
    void aStallDatesFromTheLastGainThatMatters() throws IOException {
        Matcher since = Pattern.compile("improved by only \\S+ since evaluation (\\d+) of 2,000")
                .matcher(page(auto(x -> Math.pow(Fixtures.bowl(x), 2), 3), 2_000));

        assertThat(since.find()).isTrue();
        assertThat(Integer.parseInt(since.group(1))).isLessThan(200);
    }

    @Test
    void aFrontNamesTheLimitsThatItRunsInto() throws IOException {
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (double[] x) -> Constrained.minimize("cost", x[0])
                                .andMaximize("life", x[0] + x[1])
                                .atMost("girth", x[1], 2)
                                .atMost("length", x[0], 99),
                        Codecs.ofVector(Fixtures.range(0, 5), 2))
                .minimizing()
                .build();

        assertThat(page(Auto.builder(engine), 500)).containsPattern("lie on a limit: girth \\(\\d+\\)\\.");
    }

    @Test
    void aStallInAShortRunIsNoReasonToStop() throws IOException {
        assertThat(page(auto(x -> 1, 4), 40)).contains("stopped gaining", "But the run was short. A larger budget");
        assertThat(page(auto(x -> 1, 4), 400)).contains("stopped gaining").doesNotContain("larger budget");
    }

    @Test
    void aStudyThatGoesOnTomorrowHasNotCrashed() throws IOException {
        try (Study<Variables.Values, Double> study = Study.builder(
                        Variables.of(Variables.real("x", 0, 1)), Optimize.MINIMUM)
                .evaluations(10)
                .listener(HtmlReport.of(file))
                .build()) {
            study.ask(3);
            study.tell(1, 2.5);
            study.tellFailed(2);
        }

        assertThat(read())
                .contains("closed before its end", "Trial 2 was reported as failed.")
                .doesNotContain("    at ");
    }

    @Test
    void aSearchThatHasSeenLittleOfEachRangeRanksNoVariables() throws IOException {
        assertThat(page(
                        auto(
                                x -> Arrays.stream(x)
                                        .map(v -> Math.pow(v - 1, 2) - 10 * Math.cos(2 * Math.PI * v))
                                        .sum(),
                                20),
                        600))
                .doesNotContain("depends most on");
    }

    @Test
    void aToursTurnsAreNoAlternatives() throws IOException {
        Engine<EnumGene<Integer>, Double> ring = Engine.builder(
                        (int[] tour) -> IntStream.range(0, 9)
                                .mapToDouble(k -> Math.abs(Math.sin(Math.PI * (tour[k] - tour[(k + 1) % 9]) / 9)))
                                .sum(),
                        Codecs.ofPermutation(9))
                .minimizing()
                .executor(Runnable::run)
                .build();

        assertThat(rows(page(Auto.builder(ring), 8_000))).isZero();
    }

    @Test
    void aKnapsackDependsOnItsWorthyItemsAndIsHeldBackByItsWeight() throws IOException {
        double[] weights = new Random(1).ints(200, 10, 60).asDoubleStream().toArray();
        double[] worths = new Random(2).ints(200, 10, 60).asDoubleStream().toArray();
        Stream.of(150, 170, 190).forEach(i -> worths[i] = 200);
        Engine<BitGene, Constrained> engine = Engine.builder(
                        (Genotype<BitGene> bits) -> {
                            ToDoubleFunction<double[]> taken = all -> IntStream.range(0, 200)
                                    .filter(i -> bits.chromosome().get(i).bit())
                                    .mapToDouble(i -> all[i])
                                    .sum();
                            return Constrained.maximize(taken.applyAsDouble(worths))
                                    .atMost("weight", taken.applyAsDouble(weights), 3_000.5);
                        },
                        BitChromosome.of(200, 0.5))
                .executor(Runnable::run)
                .build();

        assertThat(page(Auto.builder(engine), 10_000))
                .contains("held back by weight.")
                .containsPattern("depends most on x1[579]1, x1[579]1, x1[579]1\\.");
    }

    @Test
    void aFitHasItsErrorsAndAFrontItsGrowth() throws IOException {
        Genotype<DoubleGene> shape = Genotype.of(DoubleChromosome.of(0, 5, 3));
        Engine<DoubleGene, Residuals> fit = Engine.builder(
                        (Genotype<DoubleGene> p) -> Residuals.of(IntStream.range(0, 9)
                                .mapToDouble(t -> Fixtures.coordinates(p)[0] * (t - 4)
                                        + Fixtures.coordinates(p)[1]
                                        - 2 * t
                                        + 7
                                        + t % 2)
                                .toArray()),
                        shape)
                .minimizing()
                .build();
        Engine<DoubleGene, Constrained> front = Engine.builder(
                        (Genotype<DoubleGene> x) -> Constrained.minimize("cost", Fixtures.coordinates(x)[0])
                                .andMaximize(
                                        "life", Fixtures.coordinates(x)[0] - Math.abs(Fixtures.coordinates(x)[1] - 2)),
                        shape)
                .minimizing()
                .build();

        assertThat(page(Auto.builder(fit), 200))
                .contains(
                        "<td>x1</td><td>2</td><td>0.073</td>",
                        "do not determine it",
                        "<th>Correlation</th>",
                        "\"residuals\":[[1.0,");
        assertThat(page(Auto.builder(front), 30)).contains("<th>life, maximised</th>", "was still growing");
        assertThat(page(Auto.builder(front), 1_000)).contains("had settled");
    }
}
