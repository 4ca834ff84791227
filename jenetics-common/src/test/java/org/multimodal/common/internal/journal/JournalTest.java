package org.multimodal.common.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.LongChromosome;
import io.jenetics.LongGene;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.Technique;

class JournalTest extends JournalFixture {
    @Test
    void aFileCutAtAnyByteResumesToTheSameFile() throws IOException {
        Outcome<DoubleGene, Double> whole = run(12);
        byte[] bytes = Files.readAllBytes(file);

        for (int length = 0; length < bytes.length - 1; length++) {
            Files.write(file, Arrays.copyOf(bytes, length));
            long rows = Files.readString(file)
                    .lines()
                    .filter(line -> line.matches(".*,h\\w{8}"))
                    .count();

            assertThat(run(12)).isEqualTo(whole);
            assertThat(calls).as("cut at %d", length).hasValue(12 - (int) rows);
            assertThat(file).hasBinaryContent(bytes);
        }
    }

    @Test
    void aTailOfZerosFromAPowerCutIsDropped() throws IOException {
        run(20);
        Files.write(file, new byte[500], StandardOpenOption.APPEND);

        run(30);

        assertThat(calls).hasValue(10);
        assertThat(Files.readString(file)).doesNotContain("\0");
    }

    @Test
    void anotherSearchCountsTheRowsAndGetsTheirBest() throws IOException {
        Outcome<DoubleGene, Double> first = run(500);
        String before = Files.readString(file);

        Outcome<DoubleGene, Double> second = search(510).seed(2).build().run();

        assertThat(calls).hasValue(510);
        assertThat(second.evaluations()).isEqualTo(510);
        assertThat(second.best().genotype()).isEqualTo(first.best().genotype());
        assertThat(Files.readString(file))
                .startsWith(before)
                .hasLineCount((int) before.lines().count() + 10)
                .containsPattern("\n501,.*,r\\p{XDigit}{8}\n");
        assertThat(search(10).seed(3).build().stream().map(EvolutionResult::bestFitness))
                .containsExactly(first.best().fitness());
    }

    @Test
    void recordedPointsAreAnsweredOutOfOrder() {
        search(20).seed(2).build().run();
        run(30);

        run(40);

        assertThat(calls).hasValue(10);
    }

    @Test
    void aRecordedBestThatTheConstraintRejectsDoesNotCount() {
        run(500);
        Engine<DoubleGene, Double> stricter = engine(5, 2)
                .constraint(Constraint.of(member -> member.genotype().gene().doubleValue() > 0))
                .build();

        Journal<DoubleGene, Double> journal = new Journal<>(
                new JournalSource<>(file, Columns.of(stricter.genotypeFactory()), false), stricter, null, null);
        journal.release();

        assertThat(journal.history().best().fitness()).isBetween(0.0, 0.05);
    }

    @Test
    void refusesAnotherProblem() throws IOException {
        run(20);

        assertRefused(
                new RandomSearch<>(engine(6, 2).build()).evaluations(9).journal(file),
                "another problem",
                "to 5.0",
                "to 6.0");
        assertRefused(
                new RandomSearch<>(engine(5, 3).build()).evaluations(9).journal(file), "another problem", "x2", "x3");
        assertRefused(
                new RandomSearch<>(engine(5, 2).maximizing().build())
                        .evaluations(9)
                        .journal(file),
                "direction");
    }

    @Test
    void refusesASecondWriterAndFreesTheFileAfterwards() {
        List<Throwable> refusals = new ArrayList<>();

        search(10)
                .listener(event -> refusals.add(catchThrowableOfType(SearchException.class, () -> run(20))))
                .build()
                .run();

        assertThat(refusals)
                .isNotEmpty()
                .allMatch(refusal -> refusal.getMessage().contains("in use by another run"));
        assertThat(run(20).evaluations()).isEqualTo(20);
    }

    @Test
    void aPausedStreamEndsIfAnotherRunHasWrittenMeanwhile() {
        Iterator<?> paused = search(100).build().stream().iterator();
        paused.next();
        run(30);
        calls.set(0);

        assertThatThrownBy(paused::next)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("changed by another run");
        assertThat(calls).hasValue(0);
    }

    @Test
    void aFullDiskEndsTheRunWithTheBestSoFar() throws IOException {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full), "This system has no device that is always full.");
        Files.createSymbolicLink(file, full);

        SearchException failure = catchThrowableOfType(SearchException.class, () -> run(100));

        assertThat(failure).hasMessageContaining("cannot be written").hasCauseInstanceOf(IOException.class);
        assertThat(failure.outcome().evaluations()).isEqualTo(10);
        assertThat(failure.outcome().best().isEvaluated()).isTrue();
    }

    @Test
    void anInterruptLosesNothing() {
        search(100)
                .listener(event -> {
                    if (event instanceof Event.Evolved && event.evaluations() == 30) {
                        Thread.currentThread().interrupt();
                    }
                })
                .build()
                .run();
        assertThat(Thread.interrupted()).isTrue();

        run(100);

        assertThat(calls).hasValue(70);
    }

    @Test
    void namesAMissingFolder() {
        assertThatThrownBy(search(10).journal(file.resolve("inner.csv")).build()::run)
                .hasMessageContainingAll("folder", "does not exist");
    }

    static Stream<Comparable<?>> values() {
        return Stream.of(
                Double.NEGATIVE_INFINITY,
                -0.0,
                Double.MIN_VALUE,
                2e23,
                0.1f,
                Long.MAX_VALUE,
                -7,
                (short) 3,
                (byte) 4,
                new BigDecimal("1.50E-40"),
                BigInteger.TEN.pow(30));
    }

    @ParameterizedTest
    @MethodSource("values")
    <C extends Comparable<? super C>> void everyKindOfNumberComesBackExactly(C value) {
        Genotype<LongGene> shape = Genotype.of(LongChromosome.of(Long.MAX_VALUE - 9, Long.MAX_VALUE, 2));
        Engine<LongGene, C> engine = Engine.builder(
                        (Genotype<LongGene> genotype) -> calls.incrementAndGet() > 0 ? value : null, shape)
                .build();
        Technique<LongGene, C> technique =
                new RandomSearch<>(engine).evaluations(5).journal(file).build();

        assertThat(technique.run()).isEqualTo(technique.run());
        assertThat(calls).hasValue(5);
    }

    @Test
    void refusesWhatHasNoTextForm() {
        Engine<DoubleGene, Duration> durations = Engine.builder(
                        (Genotype<DoubleGene> genotype) -> Duration.ZERO, Genotype.of(DoubleChromosome.of(0, 1)))
                .build();
        Engine<IntegerGene, Integer> lengths = Engine.builder(
                        (Genotype<IntegerGene> genotype) -> 1,
                        Genotype.of(IntegerChromosome.of(
                                0, 9, IntegerGene.of(2, 2, 9).range())))
                .build();

        assertThatThrownBy(new RandomSearch<>(durations)
                        .evaluations(50)
                        .journal(file)
                        .build()::run)
                .hasMessageContaining("java.time.Duration");
        assertThatIllegalArgumentException()
                .isThrownBy(new RandomSearch<>(lengths).journal(file)::build)
                .withMessageContaining("fixed length");
    }

    @Test
    void aRowCutInItsCheckAndPaddedWithZerosIsDropped() throws IOException {
        run(20);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(Arrays.copyOf(bytes, bytes.length - 5), bytes.length + 50));

        run(20);

        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void aFileThatIsReplacedDuringARunEndsIt() {
        Consumer<Event<?, ?>> editor = event -> {
            if (event instanceof Event.Evolved) {
                try {
                    Files.move(
                            Files.copy(file, file.resolveSibling("new.csv")),
                            file,
                            StandardCopyOption.REPLACE_EXISTING);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };

        assertThatThrownBy(search(100).listener(editor).build()::run)
                .hasMessageContaining("changed by another run or program");
        assertThat(calls).hasValue(10);
    }

    @Test
    void aChangedSearchReplaysItsOwnCourse() {
        search(10).seed(2).build().run();
        run(300);

        assertThat(search(290).build().stream()
                        .limit(28)
                        .map(EvolutionResult::bestFitness)
                        .distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void refusesAnotherClassOfFitness() throws IOException {
        run(10);
        Engine<DoubleGene, Integer> whole = Engine.builder(
                        (Genotype<DoubleGene> genotype) -> 1, Genotype.of(DoubleChromosome.of(-5, 5, 2)))
                .minimizing()
                .build();

        assertRefused(new RandomSearch<>(whole).evaluations(20).journal(file), "is Double", "is Integer");
        assertRefused(new RandomSearch<>(whole).evaluations(5).target(0).journal(file), "is Double", "is Integer");
    }
}
