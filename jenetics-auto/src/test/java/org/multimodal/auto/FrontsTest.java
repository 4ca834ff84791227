package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.SinglePointCrossover;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.MOEA;
import io.jenetics.ext.moea.Vec;
import io.jenetics.ext.moea.VecFactory;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;

class FrontsTest {
    private final AtomicInteger calls = new AtomicInteger();

    /** The front is f1 + f2 = 1 for f1 from 0 to 1, where the other variables are 1.3. */
    private static double[] line(double[] x) {
        double off = Arrays.stream(x).skip(1).map(v -> (v - 1.3) * (v - 1.3)).sum();
        return new double[] {(x[0] + 5) / 10 + off, (5 - x[0]) / 10 + off};
    }

    private static Constrained named(double[] x) {
        return Constrained.minimize("cost", line(x)[0])
                .andMaximize("life, in years", -line(x)[1])
                .atMost("stress", x[0], 2);
    }

    private static Vec<double[]> vec(double[] x) {
        return Vec.of(line(x));
    }

    private <C extends Comparable<? super C>> Engine<DoubleGene, C> engine(Function<double[], C> fitness) {
        return Engine.builder(
                        (Genotype<DoubleGene> genotype) -> {
                            calls.incrementAndGet();
                            return fitness.apply(Fixtures.coordinates(genotype));
                        },
                        DoubleChromosome.of(-5, 5, 3))
                .minimizing()
                .executor(Runnable::run)
                .build();
    }

    private <C extends Comparable<? super C>> Auto.Builder<DoubleGene, C> auto(
            Function<double[], C> fitness, long budget) {
        return Auto.builder(engine(fitness)).evaluations(budget).seed(1);
    }

    private static List<double[]> objectives(List<? extends Phenotype<DoubleGene, ?>> front) {
        return front.stream()
                .map(member -> line(Fixtures.coordinates(member.genotype())))
                .toList();
    }

    static Stream<Function<double[], Vec<?>>> kinds() {
        VecFactory<double[]> mixed = VecFactory.ofDoubleVec(Optimize.MAXIMUM, Optimize.MINIMUM);
        return Stream.of(
                FrontsTest::vec,
                x -> mixed.newVec(new double[] {1e9 + 1e6 * line(x)[0], -1e-6 * line(x)[1]}),
                x -> Vec.of(Arrays.stream(line(x))
                        .mapToLong(f -> Math.round(1e6 * f))
                        .toArray()),
                x -> Vec.of(Arrays.stream(line(x)).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new)),
                x -> Vec.of(
                        Arrays.stream(line(x))
                                .mapToObj(f -> Duration.ofNanos((long) (1e9 * f)))
                                .toArray(Duration[]::new),
                        (u, v, i) -> u[i].minus(v[i]).toNanos()),
                x -> x[1] > 2 ? Vec.of(Double.NaN, 0) : x[2] < 0 ? Vec.of(-1, Double.POSITIVE_INFINITY) : vec(x));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    <T> void findsAndCoversTheFront(Function<double[], Vec<T>> fitness) {
        Outcome<DoubleGene, Vec<T>> outcome = auto(fitness, 500).build().run();
        List<double[]> five = objectives(outcome.front(5));

        assertThat(calls).hasValue(500);
        assertThat(five).allMatch(f -> f[0] + f[1] < 1.03);
        assertThat(five.stream().mapToDouble(f -> f[0]).toArray())
                .containsExactly(new double[] {0, 0.25, 0.5, 0.75, 1}, within(0.04));
        assertThat(outcome.optima())
                .containsExactly(
                        outcome.best(), outcome.front().get(outcome.front().size() - 1));
        assertThat(outcome.front().get(0)).isEqualTo(outcome.best());
    }

    @Test
    void theFrontIsAllThatNothingDominatesAndAStreamShowsIt() {
        List<Vec<double[]>> all = new ArrayList<>();
        List<Phenotype<DoubleGene, Vec<double[]>>> front =
                auto(x -> all.add(vec(x)) ? vec(x) : null, 300).build().run().front();

        assertThat(front)
                .extracting(Phenotype::fitness)
                .containsExactlyInAnyOrderElementsOf(all.stream()
                        .filter(a -> all.stream().noneMatch(b -> a.compareTo(b) > 0))
                        .distinct()
                        .toList());
        assertThat(auto(FrontsTest::vec, 300).build().stream()
                        .collect(
                                MOEA.toParetoSet(IntegerGene.of(999, 999, 1_000).range()))
                        .map(Phenotype::fitness)
                        .asList())
                .containsExactlyInAnyOrderElementsOf(
                        front.stream().map(Phenotype::fitness).toList());
    }

    @Test
    void keepsToLimitsAndNamesThem() {
        Outcome<DoubleGene, Constrained> outcome =
                auto(FrontsTest::named, 400).workers(4).build().run();

        assertThat(outcome.front())
                .hasSizeGreaterThan(50)
                .allMatch(member -> member.fitness().isFeasible());
        assertThat(objectives(outcome.front(2)).get(1)[0]).isCloseTo(0.7, within(0.02));
        assertThat(auto(x -> Constrained.minimize(x[0]).andMinimize(x[1]).atLeast("stress", 1, 2), 50)
                        .build()
                        .run()
                        .violations())
                .containsExactly("stress is 1.0 (at least 2.0)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Constrained.minimize("a", 1).andMinimize("a", 2))
                .withMessageContaining("used once");
    }

    @Test
    void aTargetIsMetInEveryObjective() {
        Outcome<DoubleGene, Vec<double[]>> outcome =
                auto(FrontsTest::vec, 2_000).target(Vec.of(0.52, 0.52)).build().run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(objectives(outcome.front())).anyMatch(f -> f[0] <= 0.52 && f[1] <= 0.52);
        assertThatThrownBy(auto(FrontsTest::vec, 99).target(Vec.of(1.0, 1, 1)).build()::run)
                .hasMessageContaining("target has 3 objectives");
        assertThatThrownBy(auto(FrontsTest::named, 99)
                        .target(Constrained.minimize(1).andMinimize(1))
                        .build()::run)
                .hasMessageContaining("seeks the maximum of life");
        assertThatThrownBy(auto(x -> Vec.of(new double[1 + calls.get()]), 99).build()::run)
                .hasMessageContaining("number of objectives");
    }

    @Test
    void getsOutOfLocalFronts() {
        Function<double[], Vec<double[]>> rippled = x -> {
            double off = Arrays.stream(x)
                    .skip(1)
                    .map(v -> Math.pow(v - 1.3, 2) + 10 - 10 * Math.cos(4 * Math.PI * (v - 1.3)))
                    .sum();
            return Vec.of(x[0], off - x[0]);
        };
        // The nearest local front lies 0.25 behind.
        LongPredicate getsOut = seed -> auto(rippled, 2_500).seed(seed).build().run().front(10).stream()
                        .filter(member -> Arrays.stream(member.fitness().data()).sum() < 0.1)
                        .count()
                >= 7;

        assertThat(LongStream.range(0, 10).filter(getsOut).count()).isGreaterThanOrEqualTo(6);
    }

    @Test
    void journalsResumeAndGoOnAndServeAsTables(@TempDir Path folder) throws IOException {
        VecFactory<long[]> mixed = VecFactory.ofLongVec(Optimize.MAXIMUM, Optimize.MINIMUM);
        resume(FrontsTest::vec, folder.resolve("vec.csv"));
        resume(
                x -> mixed.newVec(new long[] {(long) (1e6 * line(x)[0]), (long) (-1e6 * line(x)[1])}),
                folder.resolve("longs.csv"));
        resume(FrontsTest::named, folder.resolve("named.csv"));

        assertThat(Files.readString(folder.resolve("named.csv")))
                .contains("evaluation,cost,\"life, in years\",x1,x2,x3,feasible,stress,stress limit,check");
        assertThatThrownBy(auto(
                                x -> Constrained.minimize("cost", 1)
                                        .andMinimize("life, in years", 1)
                                        .atMost("stress", 1, 2),
                                999)
                        .journal(folder.resolve("named.csv"))
                        .build()::run)
                .hasMessageContaining("maximum of life");
    }

    private <C extends Comparable<? super C>> void resume(Function<double[], C> fitness, Path file) {
        List<C> whole = values(auto(fitness, 150));
        calls.set(0);
        assertThatThrownBy(auto(x -> calls.get() > 100 ? null : fitness.apply(x), 150)
                        .journal(file)
                        .build()::run)
                .isInstanceOf(SearchException.class);
        assertThat(values(auto(fitness, 150).journal(file))).isEqualTo(whole);
        assertThat(calls).hasValue(151);
        assertThat(values(auto(fitness, 1).startFrom(file)))
                .containsAll(whole.subList(0, 1))
                .hasSizeGreaterThanOrEqualTo(whole.size());
        assertThat(values(auto(fitness, 151).seed(2).journal(file))).hasSizeGreaterThanOrEqualTo(whole.size() - 5);
        assertThat(calls).hasValue(153);
    }

    private static <C extends Comparable<? super C>> List<C> values(Auto.Builder<DoubleGene, C> builder) {
        return builder.build().run().front().stream().map(Phenotype::fitness).toList();
    }

    @Test
    void aTableHasNamesAndNeedsNoLimits(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("old.csv"), "x1;x2;x3;Stress;Cost;Life, in years\n1;1;1;1;-5;5\n2;1;1;3;-6;6\n");

        assertThat(values(auto(FrontsTest::named, 5).startFrom(table)))
                .containsExactly(Constrained.minimize("cost", -5)
                        .andMaximize("life, in years", 5)
                        .atMost("stress", 1, 2));
        assertThat(values(auto(x -> Constrained.minimize("cost", 0).atMost("stress", 0, 4), 5)
                        .startFrom(table)))
                .containsExactly(Constrained.minimize("cost", -6).atMost("stress", 3, 4));
        assertThatThrownBy(auto(x -> Constrained.minimize("cost", 0).andMinimize("mass", 0), 5)
                        .startFrom(table)
                        .build()::run)
                .hasMessageContaining("no column named \"mass\"");
    }

    @Test
    void aStudyKeepsItsFrontInItsJournalAndTakesTables(@TempDir Path folder) throws IOException {
        Codec<double[], DoubleGene> codec = Codec.of(Genotype.of(DoubleChromosome.of(-5, 5, 3)), Fixtures::coordinates);
        Study.Builder<double[], DoubleGene> builder =
                Study.builder(codec, Optimize.MINIMUM).seed(1).journal(folder.resolve("study.csv"));
        Path plate = folder.resolve("plate.csv");
        for (int round = 0; round < 15; round++) {
            try (Study<double[], Vec<double[]>> study = builder.build()) {
                study.ask(8).forEach(trial -> study.tell(trial.number(), vec(trial.value())));
            }
        }
        try (Study<double[], Vec<double[]>> study = builder.build()) {
            assertThat(study.front(3))
                    .hasSize(3)
                    .allMatch(result -> Arrays.stream(result.fitness().data()).sum() < 1.2);
            study.ask(1);
            study.writePending(plate);
            study.tellFrom(Files.writeString(plate, Files.readString(plate).replace(",,\n", ",-1,-2\n")));
            assertThat(study.front()).extracting(Study.Result::fitness).containsExactly(Vec.of(-1.0, -2));
        }
        assertThat(Files.readString(folder.resolve("study.csv"))).doesNotContain("restarted");
    }

    /** Leading ones against trailing zeros, whose front has one point for each count. */
    @ParameterizedTest
    @CsvSource({"false, 1", "true, 1", "true, 4"})
    void findsAWholeFrontOfBits(boolean ownOperators, int workers) {
        Engine<BitGene, Vec<int[]>> engine = Engine.builder(
                        (Genotype<BitGene> genotype) -> Vec.of(
                                (int) genotype.chromosome().stream()
                                        .takeWhile(BitGene::bit)
                                        .count(),
                                (int) IntStream.range(0, 14)
                                        .takeWhile(k -> !genotype.chromosome()
                                                .get(13 - k)
                                                .bit())
                                        .count()),
                        BitChromosome.of(14, 0.5))
                .alterers(new Mutator<>(0.02), new SinglePointCrossover<>(0.3))
                .executor(Runnable::run)
                .build();
        Auto.Builder<BitGene, Vec<int[]>> builder =
                Auto.builder(engine).evaluations(4_000).workers(workers).seed(1);

        assertThat((ownOperators ? builder.ownOperators() : builder)
                        .build()
                        .run()
                        .front())
                .hasSize(15);
    }

    @Test
    void takesTenObjectives() {
        Outcome<DoubleGene, Vec<double[]>> outcome = auto(
                        x -> Vec.of(IntStream.range(0, 10)
                                .mapToDouble(
                                        k -> Math.hypot(x[0] - Math.cos(k), x[1] - Math.sin(k)) + Math.abs(x[2] - 1))
                                .toArray()),
                        1_500)
                .build()
                .run();

        assertThat(outcome.front(20)).hasSize(20);
        assertThat(IntStream.range(0, 10)
                        .mapToDouble(k -> outcome.optima().stream()
                                .mapToDouble(end -> end.fitness().data()[k])
                                .min()
                                .orElseThrow()))
                .allMatch(least -> least < 0.3);
    }
}
