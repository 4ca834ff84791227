package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.CharacterChromosome;
import io.jenetics.CharacterGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.LongChromosome;
import io.jenetics.LongGene;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.InvertibleCodec;
import io.jenetics.util.CharSeq;
import io.jenetics.util.ISeq;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.common.Variables;
import org.multimodal.contract.Fixtures;

class AutoTest {
    private final List<String> points = new ArrayList<>();

    private <G extends Gene<?, G>, C extends Comparable<? super C>> Engine.Builder<G, C> engine(
            Function<Genotype<G>, C> fitness, Genotype<G> shape) {
        Function<Genotype<G>, C> noting = genotype -> {
            assertThat(genotype.isValid()).isTrue();
            synchronized (points) {
                points.add(genotype.toString());
            }
            return fitness.apply(genotype);
        };
        return Engine.builder(noting, shape).minimizing().executor(Runnable::run);
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> Outcome<G, C> run(
            Engine.Builder<G, C> engine, long budget) {
        return Auto.builder(engine.build()).evaluations(budget).seed(1).build().run();
    }

    @Test
    void realVariablesGoToMultimodal() {
        Engine.Builder<DoubleGene, Double> engine = Fixtures.engine(Fixtures::ripples, 4);

        assertThat(run(engine, 3_000))
                .isEqualTo(Multimodal.builder(engine.build())
                        .evaluations(3_000)
                        .seed(1)
                        .build()
                        .run());
    }

    @Test
    void realVariablesMayHaveAFitnessThatIsNoNumber() {
        Function<Genotype<DoubleGene>, Duration> time =
                genotype -> Duration.ofNanos((long) (1e9 * Fixtures.bowl(Fixtures.coordinates(genotype))));

        assertThat(run(engine(time, Fixtures.genotype(0, 0, 0, 0)), 3_000)
                        .best()
                        .fitness())
                .isLessThan(Duration.ofNanos(1_000));
    }

    static Stream<Arguments> smallSpaces() {
        return Stream.of(
                Arguments.of(Genotype.of(BitChromosome.of(6, 0.5)), 64),
                Arguments.of(Genotype.of(PermutationChromosome.ofInteger(6)), 720),
                Arguments.of(Genotype.of(PermutationChromosome.of(ISeq.of("a", "b", "c", "d", "e"), 2)), 20),
                Arguments.of(Genotype.of(IntegerChromosome.of(3, 4)), 1),
                Arguments.of(Genotype.of(LongChromosome.of(Long.MAX_VALUE - 5, Long.MAX_VALUE, 3)), 125),
                Arguments.of(
                        Fixtures.mixed(
                                CharacterChromosome.of(CharSeq.of("xyz"), 2),
                                PermutationChromosome.ofInteger(3),
                                BitChromosome.of(1, 0.5)),
                        108));
    }

    @ParameterizedTest
    @MethodSource("smallSpaces")
    <G extends Gene<?, G>> void aSmallSpaceIsTriedOnceAndTheRunEnds(Genotype<G> shape, int size) {
        for (int workers : List.of(1, 16)) {
            points.clear();
            Outcome<G, Integer> outcome = Auto.builder(
                            engine(genotype -> genotype.toString().hashCode() % 1_000, shape)
                                    .build())
                    .workers(workers)
                    .evaluations(5_000)
                    .seed(1)
                    .build()
                    .run();

            assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
            assertThat(points).hasSize(size).doesNotHaveDuplicates();
            assertThat(outcome.evaluations()).isEqualTo(size);
        }
    }

    @Test
    void onlyValidPointsCountAsTheSpace() {
        Outcome<BitGene, Integer> outcome = run(
                engine(genotype -> 1, Genotype.of(BitChromosome.of(8, 0.5)))
                        .constraint(Constraint.of(member -> member.genotype()
                                        .chromosome()
                                        .as(BitChromosome.class)
                                        .bitCount()
                                == 2)),
                1_000);

        assertThat(outcome.stopReason()).isEqualTo(StopReason.EXHAUSTED);
        assertThat(points).hasSize(28).doesNotHaveDuplicates();
    }

    @Test
    void aRepairedPointIsNotPaidForTwice() {
        InvertibleCodec<int[], IntegerGene> codec =
                Codecs.ofVector(IntegerGene.of(0, 0, 50).range(), 6);
        Constraint<IntegerGene, Integer> sorted = Constraint.of(
                codec,
                x -> Arrays.equals(x, IntStream.of(x).sorted().toArray()),
                x -> IntStream.of(x).sorted().toArray());

        Outcome<IntegerGene, Integer> outcome = run(
                engine(
                                (Genotype<IntegerGene> genotype) -> IntStream.range(0, 6)
                                        .map(i -> Math.abs(codec.decode(genotype)[i] - 7 * i))
                                        .sum(),
                                codec.encoding().newInstance())
                        .constraint(sorted),
                3_000);

        assertThat(outcome.best().fitness()).isZero();
        assertThat(points).hasSize(3_000).doesNotHaveDuplicates();
    }

    @Test
    <G extends Gene<?, G>> void aMixtureIsSearchedAsOne() {
        // The best real value depends on the order, and the best count on the bits.
        Genotype<G> shape = Fixtures.mixed(
                PermutationChromosome.ofInteger(8),
                DoubleChromosome.of(-9, 9),
                IntegerChromosome.of(0, 500),
                BitChromosome.of(12, 0.5));
        Function<Genotype<G>, Double> fitness = genotype -> {
            int misplaced = IntStream.range(0, 8)
                    .map(i -> Math.abs((Integer) genotype.get(0).get(i).allele() - i))
                    .sum();
            long ones = genotype.get(3).stream()
                    .filter(gene -> (Boolean) gene.allele())
                    .count();
            return misplaced
                    + Math.pow((Double) genotype.get(1).gene().allele() - 2 - 0.1 * misplaced, 2)
                    + 0.02 * Math.abs((Integer) genotype.get(2).gene().allele() - 30 * ones)
                    + (12 - ones);
        };

        assertThat(run(engine(fitness, shape), 5_000).best().fitness()).isLessThan(1e-6);
    }

    @Test
    void wholeNumbersAreTriedAsLabels() {
        Function<Genotype<CharacterGene>, Long> wrong = genotype -> IntStream.range(0, 12)
                .filter(i -> genotype.chromosome().get(i).charValue() != "to be or not".charAt(i))
                .count();

        assertThat(run(engine(wrong, Genotype.of(CharacterChromosome.of(CharSeq.of("a-z "), 12))), 5_000)
                        .best()
                        .fitness())
                .isZero();
    }

    @Test
    void longsAreExactBeyondTheDigitsOfADouble() {
        long wanted = Long.MAX_VALUE - 1_234_567_891;

        assertThat(run(
                                engine(
                                        (Genotype<LongGene> genotype) -> BigInteger.valueOf(
                                                        genotype.gene().longValue())
                                                .subtract(BigInteger.valueOf(wanted))
                                                .abs(),
                                        Genotype.of(LongChromosome.of(Long.MIN_VALUE, Long.MAX_VALUE))),
                                3_000)
                        .best()
                        .fitness())
                .isZero();
    }

    @Test
    void anAltererThatKnowsTheProblemGetsMoreEvaluationsWhileItGains() {
        // Only its step of 1,000,003 gains, and one generation makes one such step. Its usual share allows about four.
        Alterer<LongGene, Long> knowing = (members, generation) -> new AltererResult<>(members.asISeq()
                .map(member -> Phenotype.<LongGene, Long>of(
                        Genotype.of(LongChromosome.of(member.genotype()
                                .gene()
                                .newInstance(Math.min(
                                        1L << 50, member.genotype().gene().longValue() + 1_000_003)))),
                        generation)));
        Function<Genotype<LongGene>, Long> fitness = genotype ->
                genotype.gene().longValue() % 1_000_003 == 7 ? -genotype.gene().longValue() / 1_000_003 : 1;
        Engine<LongGene, Long> engine = engine(fitness, Genotype.of(LongChromosome.of(0, 1L << 51)))
                .alterers(knowing)
                .build();

        assertThat(Auto.builder(engine)
                        .startFrom(List.of(Genotype.of(LongChromosome.of(LongGene.of(7, 0, 1L << 51)))))
                        .evaluations(2_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isLessThan(-200);
    }

    @Test
    void genotypesOfVaryingLengthGoToTheEnginesOperators() {
        Genotype<DoubleGene> shape =
                Genotype.of(DoubleChromosome.of(0, 1, IntegerGene.of(2, 2, 9).range()));

        Function<Genotype<DoubleGene>, Integer> length = Genotype::geneCount;

        assertThat(run(engine(length, shape), 500).best().fitness()).isEqualTo(2);
    }

    @Test
    void variablesShowTheirNamesAndValuesInAJournalAndResume(@TempDir Path folder) throws IOException {
        Variables.Variable<Double> rate = Variables.logReal("rate, µ", 1e-6, 1);
        Variables.Variable<Integer> depth = Variables.whole("=depth", 1, 12);
        Variables.Variable<String> kernel = Variables.oneOf("kernel", List.of("linear", "=cmd|x", "1-2"));
        Variables variables = Variables.of(rate, depth, kernel);
        AtomicInteger calls = new AtomicInteger();
        Engine<DoubleGene, Double> engine = Engine.builder(
                        (Variables.Values values) -> 0 * calls.incrementAndGet()
                                + Math.abs(Math.log10(values.get(rate)) + 4)
                                + Math.abs(values.get(depth) - 12)
                                + values.get(kernel).length(),
                        variables)
                .minimizing()
                .build();
        Auto<DoubleGene, Double> auto = Auto.builder(engine)
                .journal(folder.resolve("run.csv"))
                .evaluations(400)
                .seed(1)
                .build();

        Outcome<DoubleGene, Double> outcome = auto.run();

        assertThat(auto.run()).isEqualTo(outcome);
        assertThat(calls).hasValue(400);
        assertThat(outcome.best().fitness()).isCloseTo(3, within(0.01));
        assertThat(Files.readString(folder.resolve("run.csv")))
                .contains("evaluation,fitness,\"rate, µ\",'=depth,kernel,check", ",12,1-2,h", ",\"'=cmd|x\",h");
    }

    @Test
    <G extends Gene<?, G>> void aJournalTakesMixedGenes(@TempDir Path folder) {
        Genotype<G> shape =
                Fixtures.mixed(CharacterChromosome.of(3), DoubleChromosome.of(0, 1), BitChromosome.of(4, 0.5));
        Auto<G, Integer> auto = Auto.builder(
                        engine(genotype -> genotype.toString().hashCode(), shape)
                                .build())
                .journal(folder.resolve("run.csv"))
                .evaluations(300)
                .build();

        assertThat(auto.run()).isEqualTo(auto.run());
        assertThat(points).hasSize(300);
        assertThat(folder.resolve("run.csv")).content().containsPattern("\n1,-?\\d+,\\d+,\\d+,\\d+,\\d\\.\\d+");
    }
}
