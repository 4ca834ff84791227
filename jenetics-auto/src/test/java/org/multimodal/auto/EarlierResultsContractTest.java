package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Constrained;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;

/** Earlier results count only as far as they hold today, and none is paid for twice. */
class EarlierResultsContractTest {
    private final List<Double> calls = new CopyOnWriteArrayList<>();
    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("old.csv");
    }

    private <C extends Comparable<? super C>> Auto.Builder<DoubleGene, C> search(DoubleFunction<C> fitness) {
        calls.clear();
        return Auto.builder(Engine.builder(
                                (Genotype<DoubleGene> genotype) -> {
                                    calls.add(genotype.gene().doubleValue());
                                    return fitness.apply(genotype.gene().doubleValue());
                                },
                                DoubleChromosome.of(0, 5))
                        .minimizing()
                        .build())
                .seed(1)
                .evaluations(30);
    }

    private static DoubleFunction<Constrained> upTo(double limit) {
        return x -> Constrained.minimize(-x).atMost(x, limit);
    }

    private void table(String rows) throws IOException {
        Files.writeString(file, "x1,fitness,term 1,limit 1\n" + rows);
    }

    @Test
    void rowsAreJudgedByATighterLimitEvenWithATarget() throws IOException {
        table("2.6,-2.6,2.6,at most 3\n1,-1,1,at most 3\n0.5,-0.5,0.5,at most 3");

        assertThat(search(upTo(1)).startFrom(file).build().run().best().fitness())
                .isEqualTo(upTo(1).apply(1));
        assertThat(calls).doesNotContain(2.6, 0.5);
        assertThat(search(upTo(1))
                        .startFrom(file)
                        .target(Constrained.minimize(-2))
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isEqualTo(upTo(1).apply(1));
    }

    @Test
    void rowsAreJudgedByALooserLimit() throws IOException {
        table("4,-4,4,at most 3\n1,-1,1,at most 3");

        assertThat(search(upTo(4))
                        .startFrom(file)
                        .evaluations(2)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isEqualTo(upTo(4).apply(4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"at most 3", "at most 4"})
    void rowsAreEvaluatedAgainIfTheLimitIsComputed(String second) throws IOException {
        table("2.6,-2.6,2.6,at most 3\n2,-2,2," + second);
        DoubleFunction<Constrained> fitness = x -> Constrained.minimize(-x).atMost(x, x == 2.6 ? 1 : x == 2 ? 2 : -x);

        assertThat(search(fitness).startFrom(file).build().run().best().fitness())
                .isEqualTo(fitness.apply(2));
        assertThat(calls).containsOnlyOnce(2.6, 2.0);
    }

    @Test
    void anotherNumberOfTermsNamesTheTable() throws IOException {
        table("2,-2,2,at most 3");

        assertThatThrownBy(search(x -> upTo(3).apply(x).atLeast(x, 0))
                        .startFrom(file)
                        .build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContainingAll(file.toString(), "the fitness has 2");
    }

    @Test
    void aJournalWithAnotherLimitIsRefusedAndServesAsATable() throws IOException {
        search(upTo(3)).journal(file).build().run();
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(search(upTo(1)).journal(file).evaluations(60).build()::run)
                .hasMessageContainingAll(file.toString(), "at most 3.0", "at most 1.0", "startFrom");
        assertThat(file).hasBinaryContent(before);
        assertThat(search(upTo(1))
                        .startFrom(file)
                        .build()
                        .run()
                        .best()
                        .fitness()
                        .objective())
                .isBetween(-1.0, 0.0);
    }

    @Test
    void aJournalWithAComputedLimitResumes() {
        DoubleFunction<Constrained> fitness =
                x -> Constrained.minimize(-x).atMost(x, 3).atLeast(4, x);
        search(fitness).journal(file).build().run();

        search(fitness).journal(file).evaluations(50).build().run();

        assertThat(calls).hasSize(20);
    }

    private <C extends Comparable<? super C>> void assertEvaluatedAgain(String result, C atTheRow, C elsewhere)
            throws IOException {
        Files.writeString(file, "x1,fitness\n1.25," + result);
        assertThat(search(x -> x == 1.25 ? atTheRow : elsewhere)
                        .startFrom(file)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isEqualTo(atTheRow);
    }

    @Test
    void aResultBeyondTheClassOfTheFitnessIsEvaluatedAgain() throws IOException {
        assertEvaluatedAgain("3000000000", 1, 2);
        assertEvaluatedAgain("40000", (short) 1, (short) 2);
        assertEvaluatedAgain("9223372036854775808", 1L, 2L);
        assertEvaluatedAgain("-1e19", 1L, 2L);
        assertEvaluatedAgain("-1e50", 1f, 2f);
        assertEvaluatedAgain("inf", BigDecimal.ONE, BigDecimal.TEN);
    }

    @Test
    void aTableWithNoRowInRangeIsSkipped() throws IOException {
        Files.writeString(file, "x1,fitness\n7,-9\n8,-9");

        Outcome<DoubleGene, Double> outcome =
                search(x -> x).startFrom(file).build().run();

        assertThat(outcome.skippedRows()).isEqualTo(2);
        assertThat(calls).hasSize(30);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"my\nnotes\",\"x1\r\n(mm)\",\"Fit\nness\",term 1,limit 1\n,2,-70,2,at most 5000",
                "\"A title\nin two lines\"\nx1,fitness,term 1,limit 1\n2,-70,2,at\u00a0most\u00a05000",
                "x1;fitness;term 1;limit 1\n2;-70;2;At most  5\u202f000\n1;NaN;;"
            })
    void headingsAndLimitsMayBeSpeltAsPeopleDo(String text) throws IOException {
        Files.writeString(file, text);

        assertThat(search(upTo(5_000))
                        .startFrom(file)
                        .build()
                        .run()
                        .best()
                        .fitness()
                        .objective())
                .isEqualTo(-70);
    }

    @ParameterizedTest
    @ValueSource(strings = {"limit 1", "term 1", "term 2", "feasible", "fitness", "check", "evaluation"})
    void aVariableMayHaveTheNameOfAJournalsColumn(String name) {
        Variables.Variable<Double> x = Variables.real(name, 0, 5);
        Engine<DoubleGene, Constrained> engine = Engine.builder(
                        (Variables.Values values) -> upTo(3).apply(values.get(x)),
                        Variables.of(x, Variables.real("limit 2", 0, 1)))
                .minimizing()
                .build();
        Auto.builder(engine).journal(file).evaluations(10).build().run();
        Constrained best = Auto.builder(engine)
                .journal(file)
                .evaluations(40)
                .build()
                .run()
                .best()
                .fitness();

        assertThat(Auto.builder(engine)
                        .startFrom(file)
                        .evaluations(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isLessThanOrEqualTo(best);
    }

    private Engine.Builder<IntegerGene, Integer> wholeNumbers(int count) {
        return Engine.builder(
                        (Genotype<IntegerGene> genotype) -> {
                            calls.add(genotype.gene().doubleValue());
                            return Math.abs(genotype.gene().intValue() - 3);
                        },
                        IntegerChromosome.of(0, count))
                .minimizing();
    }

    @Test
    void aNewSearchPaysForNoPointOfItsJournal() {
        Engine<IntegerGene, Integer> engine = wholeNumbers(300).build();
        Bipop.builder(engine).journal(file).seed(1).evaluations(100).build().run();
        List<Double> first = List.copyOf(calls);
        calls.clear();

        Bipop.builder(engine).journal(file).seed(2).evaluations(600).build().run();

        assertThat(calls).hasSize(500).doesNotContainAnyElementsOf(first);
    }

    @Test
    void aSearchThatKnowsItsWholeSpaceStillEnds() throws IOException {
        Files.writeString(file, "x1,fitness\n0,3\n1,2\n2,1\n3,0\n4,1");

        Bipop.builder(wholeNumbers(5).build())
                .startFrom(file)
                .seed(1)
                .evaluations(500)
                .build()
                .run();

        assertThat(calls).hasSize(500);
    }

    @Test
    void guessesThatARepairMakesOneArePaidOnce() {
        Genotype<IntegerGene> repaired = Genotype.of(IntegerChromosome.of(IntegerGene.of(2, 0, 5)));
        Constraint<IntegerGene, Integer> even = Constraint.of(
                member -> member.genotype().gene().intValue() % 2 == 0,
                (member, generation) -> Phenotype.of(repaired, generation));

        Auto.builder(wholeNumbers(5).constraint(even).build())
                .startFrom(Stream.of(1, 2, 3)
                        .map(k -> Genotype.of(IntegerChromosome.of(IntegerGene.of(k, 0, 5))))
                        .toList())
                .evaluations(50)
                .build()
                .run();

        assertThat(calls).containsExactlyInAnyOrder(0.0, 2.0, 4.0);
    }

    @Test
    void noPointThatFailsAtTheStartIsPaidForTwiceBeforeAllAreTried() throws IOException {
        Files.writeString(file, "k,fitness\n0,7");
        Variables.Variable<Integer> k = Variables.whole("k", 0, 5);
        Engine<DoubleGene, Double> engine = Engine.builder(
                        (Variables.Values values) -> {
                            calls.add((double) values.get(k));
                            if (values.get(k) % 2 == 1) {
                                throw new IllegalStateException("odd");
                            }
                            return 1.0;
                        },
                        Variables.of(k))
                .build();

        for (int seed = 0; seed < 30; seed++) {
            calls.clear();
            Auto.builder(engine)
                    .startFrom(file)
                    .tolerateFailures()
                    .seed(seed)
                    .evaluations(5)
                    .build()
                    .run();
            assertThat(calls).containsExactlyInAnyOrder(1.0, 2.0, 3.0, 4.0, 5.0);
        }
    }
}
