package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.common.Variables;
import org.multimodal.common.internal.geometry.Encoding;
import org.multimodal.contract.Fixtures;

class ConstraintsTest {
    private static Engine.Builder<DoubleGene, Constrained> engine(int n, Function<double[], Constrained> fitness) {
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) -> fitness.apply(Encoding.coordinates(genotype)),
                        DoubleChromosome.of(-4, 6, n))
                .minimizing()
                .executor(Runnable::run);
    }

    /** Its best is 3 - 2 sqrt(2), where the circle touches the plane x2 = 3. */
    private static Constrained circle(double[] x, double unit) {
        return Constrained.minimize((x[0] + x[1] + x[2]) / unit)
                .atMost(unit * (x[0] * x[0] + x[1] * x[1]), 4 * unit)
                .equalTo(x[2] * x[2] * x[2], 27, 1e-6);
    }

    private static Constrained circle(double[] x) {
        return circle(x, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 1e6})
    void solvesASmoothDesignInFewEvaluationsWhateverItsUnits(double unit) {
        Outcome<DoubleGene, Constrained> outcome = Multimodal.builder(
                        engine(3, x -> circle(x, unit)).build())
                .evaluations(120)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.isFeasible()).isTrue();
        assertThat(outcome.violations()).isEmpty();
        assertThat(outcome.evaluations()).isEqualTo(120);
        assertThat(outcome.best().fitness().doubleValue() * unit).isCloseTo(3 - 2 * Math.sqrt(2), within(1e-6));
    }

    @Test
    void findsTheBestRippleAlongALimitThatHasSteps() {
        // The steps hide the limit from any gradient.
        Engine<DoubleGene, Constrained> engine = engine(
                        4,
                        x -> Constrained.minimize(Fixtures.ripples(x))
                                .atMost(Math.ceil(20 * Arrays.stream(x).sum()), 81))
                .build();

        assertThat(LongStream.rangeClosed(1, 5)
                        .mapToDouble(seed -> Auto.builder(engine)
                                .evaluations(20_000)
                                .seed(seed)
                                .build()
                                .run()
                                .best()
                                .fitness()
                                .doubleValue())
                        .max()
                        .orElseThrow())
                .isCloseTo(2 * 0.994959, within(1e-4));
    }

    @Test
    void withNoFeasiblePointReturnsTheLeastViolatingAndNamesItsTerms() {
        Outcome<DoubleGene, Constrained> outcome = Auto.builder(engine(
                                2,
                                x -> Constrained.minimize(x[0])
                                        .atMost(x[1], 9)
                                        .atMost(3 + Math.pow(x[0] - 2, 2) + x[1] * x[1], 2))
                        .build())
                .evaluations(1_500)
                .target(Constrained.minimize(100))
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.BUDGET);
        assertThat(outcome.isFeasible()).isFalse();
        assertThat(outcome.best().fitness().violation()).isCloseTo(0.5, within(1e-8));
        assertThat(outcome.violations()).singleElement().asString().matches("term 2 is 3\\.0\\d* \\(at most 2.0\\)");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void solvesMixedVariables(int workers) {
        Variables.Variable<Integer> bolts = Variables.whole("bolts", 1, 40);
        Variables.Variable<Double> size = Variables.real("size", 0.1, 9);
        Variables.Variable<Double> grade = Variables.oneOf("grade", List.of(1.0, 3.0, 2.0));
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Variables.Values v) -> Constrained.minimize(v.get(bolts) * (1 + v.get(size) * v.get(size)))
                                .atLeast(v.get(bolts) * v.get(size) * v.get(grade), 36),
                        Variables.of(bolts, size, grade))
                .minimizing()
                .executor(Runnable::run)
                .build();

        assertThat(Auto.builder(engine)
                        .evaluations(1_500)
                        .workers(workers)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness()
                        .doubleValue())
                .isCloseTo(24, within(1e-6));
    }

    @Test
    void fillsAKnapsackNearlyAsWellAsItCanBe() {
        Random random = new Random(1);
        int[] weights = random.ints(60, 10, 100).toArray();
        int[] profits = Arrays.stream(weights)
                .map(weight -> weight + random.nextInt(30))
                .toArray();
        int[] most = new int[1_001];
        for (int i = 0; i < weights.length; i++) {
            for (int room = 1_000; room >= weights[i]; room--) {
                most[room] = Math.max(most[room], most[room - weights[i]] + profits[i]);
            }
        }
        Engine<BitGene, Constrained> engine = Engine.builder(
                        (Genotype<BitGene> genotype) -> {
                            BitChromosome bits = genotype.chromosome().as(BitChromosome.class);
                            return Constrained.maximize(
                                            bits.ones().map(i -> profits[i]).sum())
                                    .atMost(bits.ones().map(i -> weights[i]).sum(), 1_000);
                        },
                        BitChromosome.of(60, 0.5))
                .executor(Runnable::run)
                .build();

        assertThat(Auto.builder(engine)
                        .evaluations(10_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness()
                        .doubleValue())
                .isBetween(0.99 * most[1_000], 1.0 * most[1_000]);
    }

    @Test
    void listsAllGlobalOptimaOnALimitAndNoLocalOne() {
        Engine<DoubleGene, Constrained> engine = engine(
                        2,
                        x -> Constrained.minimize(Math.abs(x[1] - 1) + Math.pow(x[0], 2) * (x[0] > 4 ? 0.15 : 1))
                                .atLeast(Math.min(Math.abs(x[0]), 1 + Math.abs(x[0] - 4)), 1.5))
                .build();

        assertThat(Multimodal.builder(engine)
                        .allOptima()
                        .evaluations(20_000)
                        .seed(1)
                        .build()
                        .run()
                        .optima())
                .hasSize(2)
                .allSatisfy(
                        optimum -> assertThat(optimum.fitness().doubleValue()).isCloseTo(2.25, within(1e-4)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 64})
    void aJournalReplaysEveryTermAndAFailure(int workers, @TempDir Path folder) throws IOException {
        AtomicInteger calls = new AtomicInteger();
        Auto.Builder<DoubleGene, Constrained> builder = Auto.builder(engine(3, x -> {
                            calls.incrementAndGet();
                            if (x[0] > 5) {
                                throw new IllegalStateException();
                            }
                            return circle(x).atLeast(x[1] > 5 ? Double.NaN : 1, x[0] - 9);
                        })
                        .build())
                .tolerateFailures()
                .workers(workers)
                .journal(folder.resolve("run.csv"))
                .evaluations(2_000)
                .seed(1);

        Outcome<DoubleGene, Constrained> first = builder.build().run();
        Outcome<DoubleGene, Constrained> second = builder.build().run();

        assertThat(calls).hasValue(2_000);
        assertThat(second.failures()).isPositive();
        assertThat(second.best().fitness()).isEqualTo(first.best().fitness());
        assertThat(Files.readString(folder.resolve("run.csv")))
                .contains(
                        "# fitness Constrained with 3 terms",
                        "x3,feasible,term 1,limit 1,term 2,limit 2,term 3,limit 3,check",
                        ",at most 4.0,",
                        ",between 26.999999 and 27.000001,");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void namesAWrongDirectionAndAChangedNumberOfTerms(boolean journal, @TempDir Path folder) {
        Auto.Builder<DoubleGene, Constrained> turned = Auto.builder(
                        engine(3, ConstraintsTest::circle).maximizing().build())
                .evaluations(500);
        Auto.Builder<DoubleGene, Constrained> changing = Auto.builder(engine(
                                3, x -> x[0] > 0 ? circle(x) : circle(x).atMost(0, 1))
                        .build())
                .evaluations(500);
        if (journal) {
            turned.journal(folder.resolve("turned.csv"));
            changing.journal(folder.resolve("changing.csv"));
        }

        assertThatThrownBy(turned.build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("Constrained.minimize(..) needs an engine that is minimizing()");
        assertThatThrownBy(changing.build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("number of terms")
                .hasMessageContaining("2 and then 3");
        assertThatThrownBy(() ->
                        changing.target(Constrained.minimize(1).atMost(1, 0)).build())
                .hasMessageStartingWith("target must be feasible");
    }

    @Test
    void theTermsLeadToWhereTheObjectiveIsANumber() {
        Engine<DoubleGene, Constrained> engine = engine(3, x -> {
                    double distance =
                            Arrays.stream(x).map(v -> (v - 4) * (v - 4)).sum();
                    return Constrained.minimize(distance <= 1 ? x[0] : Double.NaN)
                            .atMost(distance, 1);
                })
                .build();

        assertThat(Auto.builder(engine)
                        .evaluations(5_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness()
                        .doubleValue())
                .isCloseTo(3, within(0.02));
    }
}
