package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Fit;
import org.multimodal.common.Outcome;
import org.multimodal.common.Residuals;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;
import org.multimodal.common.internal.fitness.Measures;
import org.multimodal.contract.Fixtures;

class ResidualsTest {
    private static final double[] NOISE = new Random(1).doubles(40, -0.05, 0.05).toArray();

    private final AtomicInteger calls = new AtomicInteger();

    private static Residuals of(DoubleUnaryOperator model, DoubleUnaryOperator truth) {
        return Residuals.of(IntStream.range(0, NOISE.length)
                .mapToDouble(k -> model.applyAsDouble(k / 8.0) - truth.applyAsDouble(k / 8.0) - NOISE[k])
                .toArray());
    }

    private static Residuals decay(double[] p) {
        return of(t -> p[0] * Math.exp(-p[1] * t) + p[2], t -> 3 * Math.exp(-0.8 * t) + 1);
    }

    private Engine<DoubleGene, Residuals> engine(
            Function<double[], Residuals> model, double min, double max, int count) {
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) -> {
                            calls.incrementAndGet();
                            return model.apply(Fixtures.coordinates(genotype));
                        },
                        DoubleChromosome.of(min, max, count))
                .minimizing()
                .executor(Runnable::run)
                .build();
    }

    private static Outcome<DoubleGene, Residuals> run(Engine<DoubleGene, Residuals> engine, long budget, long seed) {
        return Auto.builder(engine).evaluations(budget).seed(seed).build().run();
    }

    private static double sum(Outcome<DoubleGene, Residuals> outcome) {
        return outcome.best().fitness().doubleValue();
    }

    @Test
    void aLineHasTheTextbookErrorsWithinItsBudget() {
        Outcome<DoubleGene, Residuals> outcome =
                run(engine(p -> of(t -> p[0] + p[1] * t, t -> 2 - t), -7, 9, 2), 30, 1);
        double mean = 39 / 16.0;
        double squares = IntStream.range(0, 40)
                .mapToDouble(k -> Math.pow(k / 8.0 - mean, 2))
                .sum();
        double s = Math.sqrt(sum(outcome) / 38);

        assertThat(calls).hasValue(30);
        assertThat(outcome.fit().standardError(1)).isCloseTo(s / Math.sqrt(squares), within(1e-9));
        assertThat(outcome.fit().standardError(0))
                .isCloseTo(s * Math.sqrt(1 / 40.0 + mean * mean / squares), within(1e-9));
        assertThat(outcome.fit().correlation(0, 1))
                .isCloseTo(-mean / Math.sqrt(squares / 40 + mean * mean), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, 20, 17, 1", "-1e6, 1e6, 17, 1", "0, 20, 6, 1", "0, 20, 17, 8"})
    void fitsInFewEvaluations(double min, double max, int digits, int workers) {
        double least = sum(run(engine(ResidualsTest::decay, 0, 5, 3), 2_000, 1));
        DoubleUnaryOperator printed = y -> Double.isFinite(y)
                ? new BigDecimal(y).round(new MathContext(digits)).doubleValue()
                : Double.NaN;
        Engine<DoubleGene, Residuals> engine = engine(
                p -> of(t -> printed.applyAsDouble(p[0] * Math.exp(-p[1] * t) + p[2]), t -> 3 * Math.exp(-0.8 * t) + 1),
                min,
                max,
                3);

        assertThat(LongStream.range(0, 10)
                        .filter(seed -> sum(Auto.builder(engine)
                                        .workers(workers)
                                        .evaluations(min < 0 || workers > 1 ? 400 : 100)
                                        .seed(seed)
                                        .build()
                                        .run())
                                < 1.001 * least)
                        .count())
                .isGreaterThanOrEqualTo(8);
    }

    @Test
    void namesWhatLiesOnABoundOrIsNotDetermined() {
        Fit fit = run(
                        engine(
                                p -> of(
                                        t -> p[0] * p[1] * Math.exp(-p[2] * t) + p[3],
                                        t -> 3 * Math.exp(-0.8 * t) - 0.2),
                                0,
                                5,
                                5),
                        1_000,
                        1)
                .fit();

        assertThat(IntStream.range(0, 5).mapToObj(fit::state))
                .containsExactly(
                        Fit.State.UNDETERMINED,
                        Fit.State.UNDETERMINED,
                        Fit.State.DETERMINED,
                        Fit.State.ON_BOUND,
                        Fit.State.UNDETERMINED);
        assertThat(fit.standardError(0)).isNaN();
        assertThat(fit.standardError(2)).isBetween(0.01, 0.1);
        assertThat(fit.toString()).contains("not determined", "x4 = 0.0, on a bound");
    }

    /** Far from the data's peak, the model's has hardly any effect, and most steps would cross a bound. */
    @Test
    void everyOptimumOfAPeakIsAMinimum() {
        Function<double[], Residuals> peak = p -> of(
                t -> p[0] * Math.exp(-Math.pow((t - p[1]) / (0.02 + p[2] / 3), 2)) + p[3] - 4,
                t -> 4 * Math.exp(-Math.pow((t - 2.2) / 0.4, 2)) + 0.2);

        for (long seed = 0; seed < 8; seed++) {
            for (var optimum : run(engine(peak, 0, 5, 4), 2_000, seed).optima()) {
                for (int k = 0; k < 8; k++) {
                    double[] near = Fixtures.coordinates(optimum);
                    near[k / 2] = Math.max(0, Math.min(5, near[k / 2] + (k % 2 == 0 ? 0.005 : -0.005)));

                    assertThat(peak.apply(near).doubleValue())
                            .isGreaterThan(0.9999 * optimum.fitness().doubleValue());
                }
            }
        }
    }

    @Test
    void aFitThatIsFarFromItsMinimumHasNoErrors() {
        Engine<DoubleGene, Residuals> engine = engine(ResidualsTest::decay, 0, 20, 3);
        double least = sum(run(engine, 1_000, 1));
        List<Outcome<DoubleGene, Residuals>> outcomes = LongStream.range(0, 60)
                .mapToObj(seed -> run(engine, 15 + seed, seed))
                .toList();

        assertThat(outcomes)
                .filteredOn(outcome -> sum(outcome) > 2 * least)
                .hasSizeGreaterThan(5)
                .allSatisfy(outcome ->
                        assertThat(outcome.fit().whyNone().orElseThrow()).contains("still falls"));
        assertThat(outcomes)
                .filteredOn(outcome -> sum(outcome) < 1.1 * least)
                .hasSizeGreaterThan(5)
                .allSatisfy(outcome -> assertThat(outcome.fit().whyNone()).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 100, 1_000})
    void exactDataHaveTinyErrors(int budget) {
        Function<double[], Residuals> exact = p -> Residuals.of(IntStream.range(0, 12)
                .mapToDouble(t -> p[0] * Math.exp(-p[1] * t) - 3 * Math.exp(-0.8 * t))
                .toArray());

        assertThat(run(engine(exact, 0, 5, 2), budget, 1).fit().standardError(1))
                .isLessThan(1e-6);
    }

    @Test
    void saysWhyThereAreNoErrors() {
        assertThat(run(engine(p -> Residuals.of(p[0] - 1, p[1] - 2), 0, 5, 2), 100, 1)
                        .fit()
                        .whyNone()
                        .orElseThrow())
                .contains("no more residuals");
        assertThat(run(engine(ResidualsTest::decay, 0, 5, 3), 4, 1)
                        .fit()
                        .whyNone()
                        .orElseThrow())
                .contains("ended before");
        assertThat(Bipop.builder(engine(ResidualsTest::decay, 0, 5, 3))
                        .evaluations(99)
                        .build()
                        .run()
                        .fit()
                        .whyNone()
                        .orElseThrow())
                .contains("Only Auto");
    }

    @Test
    void takesWholeChoiceAndLogarithmicVariables() {
        Variables.Variable<Double> size = Variables.logReal("size", 1e-3, 1e3);
        Variables.Variable<Double> rate = Variables.real("rate", 0, 9);
        Variables.Variable<Integer> power = Variables.whole("power", 0, 4);
        Variables.Variable<String> shape = Variables.oneOf("shape", List.of("wave", "decay"));
        Engine<DoubleGene, Residuals> engine = Engine.builder(
                        (Variables.Values v) -> of(
                                t -> v.get(size)
                                        * Math.pow(t, v.get(power))
                                        * (v.get(shape).equals("wave")
                                                ? Math.cos(v.get(rate) * t)
                                                : Math.exp(-v.get(rate) * t)),
                                t -> 30 * t * t * Math.exp(-1.5 * t)),
                        Variables.of(size, rate, power, shape))
                .minimizing()
                .build();

        for (long seed = 0; seed < 5; seed++) {
            Fit fit = run(engine, 600, seed).fit();
            assertThat(fit.toString()).contains("power = 2", "shape = decay");
            assertThat(fit.standardError(0)).isBetween(0.03, 0.2);
            assertThat(fit.state(2)).isEqualTo(Fit.State.NOT_ESTIMATED);
        }
    }

    /** The second size needs several cells, and is read again from the file. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1_000})
    void aJournalResumesExactly(int repeats, @TempDir Path folder) throws IOException {
        Function<double[], Residuals> model = p -> p[1] > 4
                ? Residuals.of(Double.NaN)
                : Residuals.of(Collections.nCopies(repeats, decay(p).toArray()).stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
        Path file = folder.resolve("fit.csv");
        Outcome<DoubleGene, Residuals> whole = run(engine(model, 0, 5, 3), 150, 1);
        calls.set(0);
        assertThatThrownBy(Auto.builder(engine(p -> calls.get() > 130 ? null : model.apply(p), 0, 5, 3))
                        .evaluations(150)
                        .seed(1)
                        .journal(file)
                        .build()::run)
                .isInstanceOf(SearchException.class);
        calls.set(0);
        Outcome<DoubleGene, Residuals> resumed = Auto.builder(engine(model, 0, 5, 3))
                .evaluations(150)
                .journal(file)
                .build()
                .run();

        assertThat(calls.get()).isBetween(20, 25);
        assertThat(resumed.best()).isEqualTo(whole.best());
        assertThat(resumed.fit()).isEqualTo(whole.fit());
        assertThat(resumed.fit().whyNone()).isEmpty();
        assertThat(Files.readAllLines(file).get(6).split(",", -1)).allMatch(cell -> cell.length() < 32_767);
    }

    @Test
    void aStudyFitsWhileItIsOpenedAnew(@TempDir Path folder) {
        Codec<double[], DoubleGene> codec = Codec.of(Genotype.of(DoubleChromosome.of(0, 5, 3)), Fixtures::coordinates);
        Study.Builder<double[], DoubleGene> builder =
                Study.builder(codec, Optimize.MINIMUM).evaluations(120).seed(1).journal(folder.resolve("study.csv"));
        for (int plate = 0; plate < 30; plate++) {
            try (Study<double[], Residuals> study = builder.build()) {
                study.ask(4).forEach(trial -> study.tell(trial.number(), decay(trial.value())));
            }
        }
        try (Study<double[], Residuals> study = builder.build()) {
            assertThat(study.best().orElseThrow().value()).containsExactly(new double[] {3, 0.8, 1}, within(0.05));
            assertThat(study.fit().standardError(1)).isBetween(0.005, 0.02);
        }
    }

    @Test
    void refusesAChangingNumberAndAMaximisingEngine() {
        assertThatThrownBy(() -> run(engine(p -> Residuals.of(new double[calls.get()]), 0, 5, 2), 50, 1))
                .hasMessageContaining("number of residuals, but had 1 and then 2");
        assertThatThrownBy(() -> run(
                        engine(ResidualsTest::decay, 0, 5, 3).toBuilder()
                                .maximizing()
                                .build(),
                        50,
                        1))
                .hasMessageContaining("minimizing()");
        assertThatIllegalArgumentException().isThrownBy(Residuals::of).withMessageContaining("between 1 and");
    }

    @Test
    void condensingKeepsTheSum() {
        assertThat(new Random(1)
                        .doubles(5_000, -150, 150)
                        .mapToObj(
                                power -> Measures.of(Residuals.of(Math.pow(10, power), 0, Math.pow(10, power - 0.3)))))
                .allMatch(value -> ((Residuals) value.condensed().fitness()).doubleValue() == value.objective());
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "200, 8"})
    void aRunThatSpendsItsBudgetHasErrorsUnlessItIsFarFromTheMinimum(long budget, int workers) {
        Engine<DoubleGene, Residuals> engine = engine(ResidualsTest::decay, 0, 5, 3);
        double least = sum(run(engine, 1_000, 1));

        for (long seed = 0; seed < 12; seed++) {
            Outcome<DoubleGene, Residuals> outcome = Auto.builder(engine)
                    .workers(workers)
                    .evaluations(budget)
                    .seed(seed)
                    .build()
                    .run();
            outcome.fit().whyNone().ifPresent(reason -> {
                assertThat(reason).contains("still falls");
                assertThat(sum(outcome)).isGreaterThan(1.2 * least);
            });
        }
    }

    @Test
    void aFailedProbeDoesNotMakeAParameterLookIdle() {
        Fit fit = Auto.builder(engine(p -> calls.get() == 29 ? Residuals.of(Double.NaN) : decay(p), 0, 5, 3))
                .evaluations(30)
                .seed(1)
                .build()
                .run()
                .fit();

        assertThat(IntStream.range(0, 3).mapToObj(fit::state)).doesNotContain(Fit.State.UNDETERMINED);
    }

    @Test
    void runsAndStudiesStartFromEachOthersJournals(@TempDir Path folder) {
        Codec<double[], DoubleGene> codec = Codec.of(Genotype.of(DoubleChromosome.of(0, 5, 3)), Fixtures::coordinates);
        double least = sum(Auto.builder(engine(ResidualsTest::decay, 0, 5, 3))
                .evaluations(200)
                .seed(1)
                .journal(folder.resolve("run.csv"))
                .build()
                .run());
        try (Study<double[], Residuals> study = Study.builder(codec, Optimize.MINIMUM)
                .startFrom(folder.resolve("run.csv"))
                .journal(folder.resolve("study.csv"))
                .build()) {
            IntStream.range(0, 40)
                    .forEach(k -> study.ask(1).forEach(trial -> study.tell(trial.number(), decay(trial.value()))));
            assertThat(study.best().orElseThrow().fitness().doubleValue()).isLessThanOrEqualTo(least);
        }
        Outcome<DoubleGene, Residuals> next = Auto.builder(engine(ResidualsTest::decay, 0, 5, 3))
                .evaluations(25)
                .startFrom(folder.resolve("study.csv"))
                .build()
                .run();

        assertThat(sum(next)).isLessThanOrEqualTo(least);
        assertThat(next.fit().whyNone()).isEmpty();
    }
}
