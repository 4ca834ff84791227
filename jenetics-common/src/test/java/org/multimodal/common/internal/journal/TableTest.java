package org.multimodal.common.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.Variables;
import org.multimodal.common.internal.table.Experiments;

class TableTest extends JournalFixture {
    private static final Variables VARIABLES = Variables.of(
            Variables.real("Höhe", -10, 2_000),
            Variables.whole("bolt count", 1, 5_000),
            Variables.oneOf("steel", List.of("mild", "cast, grey", "=1+1")),
            Variables.yesOrNo("paint"));

    private Engine<DoubleGene, Double> mixed() {
        return Engine.builder((Variables.Values values) -> 1e6 + calls.incrementAndGet(), VARIABLES)
                .minimizing()
                .executor(Runnable::run)
                .build();
    }

    private List<String> known() {
        return Experiments.read(file, mixed(), null).leaders(0.0, 1).stream()
                .map(member -> VARIABLES.decode(member.genotype()) + " " + member.fitness())
                .toList();
    }

    private static String quoted(String cell, char separator, Random random) {
        return cell.indexOf(separator) >= 0 || cell.contains("\"") || cell.contains("\n") || random.nextInt(5) == 0
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    private static List<List<String>> columns(Random random) {
        UnaryOperator<String> number = random.nextBoolean()
                ? text -> text
                : text -> text.replace(',', '_').replace('.', ',').replace('_', '.');
        List<List<String>> columns = new ArrayList<>(List.of(
                List.of(
                        random.nextBoolean() ? "Höhe" : " HÖHE (mm) ",
                        number.apply("1,234.5"),
                        number.apply("-2.5e-3"),
                        number.apply("1.125")),
                List.of(
                        random.nextBoolean() ? "bolt count" : "Bolt_Count",
                        number.apply("4,000"),
                        number.apply("7.0"),
                        "1"),
                List.of("steel", "Mild", "cast, grey", "=1+1"),
                List.of("paint", "TRUE", "no", "0"),
                List.of("Fitness", number.apply("0.5"), "3", "inf"),
                List.of("", "0", "1", "2"),
                List.of("notes; more", "a \"good\" one", "two\nlines", "")));
        Collections.shuffle(columns, random);
        return columns;
    }

    @Test
    void everyWayOfSavingGivesTheSameRows() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            char separator = ",;\t".charAt(random.nextInt(3));
            List<List<String>> columns = columns(random);
            String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
            String gap = random.nextBoolean() ? end : end + ("" + separator).repeat(6) + end;
            String text = (random.nextBoolean() ? "" : "Trials, 5\" pipe" + gap)
                    + IntStream.range(0, 4)
                            .mapToObj(row -> columns.stream()
                                    .map(column -> quoted(column.get(row), separator, random))
                                    .collect(Collectors.joining("" + separator)))
                            .collect(Collectors.joining(gap));
            Files.writeString(
                    file,
                    text,
                    Charset.forName(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")
                            .get(random.nextInt(4))));

            assertThat(known())
                    .as(text)
                    .containsExactly(
                            "{Höhe=1234.5, bolt count=4000, steel=mild, paint=true} 0.5",
                            "{Höhe=-0.0025, bolt count=7, steel=cast, grey, paint=false} 3.0",
                            "{Höhe=1.125, bolt count=1, steel==1+1, paint=false} Infinity");
        }
    }

    @Test
    void aJournalHasTheNamesAndNoFormula() throws IOException {
        new RandomSearch<>(mixed())
                .journal(file)
                .evaluations(30)
                .seed(1)
                .build()
                .run();

        assertThat(Files.readString(file))
                .contains("fitness,Höhe,bolt count,steel,paint,check", ",'=1+1,", ",\"cast, grey\",")
                .doesNotContain(",=");
        assertThat(known()).hasSize(30).anyMatch(row -> row.contains("steel==1+1"));
    }

    @Test
    void randomDamageGivesRowsOrARefusalThatNamesTheFile() throws IOException {
        Random random = new Random(1);
        byte[] original = "x1,x2,fitness\n1.5,-2,7\n\"0,25\",3e-1,\n4,4,failed\n-1,1,0.125\n".getBytes(UTF_8);
        int refused = 0;
        for (int trial = 0; trial < 2_000; trial++) {
            Files.write(file, Damage.of(original, random));
            try {
                assertThat(Experiments.read(file, engine(5, 2).build(), null).leaders(0.0, 1))
                        .hasSizeLessThanOrEqualTo(4)
                        .allMatch(Phenotype::isValid);
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).hasMessageStartingWith("The table " + file).hasMessageNotContaining("null");
                refused++;
            }
        }

        assertThat(refused).isBetween(200, 1_800);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x1,x2,fitness/1,2,\"1,234\" | line 2: column 3 (fitness) holds \"1,234\", which may have a",
                "x1,x2,fitness/1,5,2,5,3 | 5 cells in line 2",
                "x1,x2,fitness/1,2,3/1,,3 | line 3: column 2 (x2) is empty",
                "x1,x2,fitness/1,two,3 | column 2 (x2) holds \"two\", which is not a number",
                "x1,X1,x2,fitness/1,1,2,3 | column 2 (X1) repeats the name of column 1",
                "x0,x1,x2,fitness/1,1,2,3 | counted from x1",
                "Title/x1,y,fitness/1,2,3 | no column named \"x2\" in line 2",
                "x1,x2,fitness/1,2,\"3/1,2,3 | quote in line 2"
            })
    void namesWhatIsAmbiguous(String text, String message) throws IOException {
        Files.writeString(file, text.replace('/', '\n'));

        assertThatIllegalArgumentException()
                .isThrownBy(new RandomSearch<>(engine(5, 2).build()).startFrom(file)::build)
                .withMessageContaining(message);
    }

    @Test
    void knownRowsAreFreeGuessesArePaidAndOthersAreCounted() throws IOException {
        String text = "x1,x2,fitness\n1,2,-70\n-4.5,5,\n5.1,0,-99\n-4.2,0,n/a\n";
        Files.writeString(file, text);
        List<Double> values = new ArrayList<>();

        Outcome<DoubleGene, Double> outcome = new RandomSearch<>(engine(5, 2).build())
                .startFrom(file)
                .evaluations(2)
                .listener(event -> {
                    if (event instanceof Event.Evaluated<DoubleGene, Double> batch) {
                        batch.members().forEach(member -> values.add(member.fitness()));
                    }
                })
                .build()
                .run();

        assertThat(values).containsExactly(-4.5 / 3, -70.0, -4.2 / 3);
        assertThat(calls).hasValue(2);
        assertThat(outcome.best().fitness()).isEqualTo(-70);
        assertThat(outcome.skippedRows()).isEqualTo(1);
        assertThat(file).hasContent(text);
    }

    @Test
    void aSearchKnowsTheBestTenThousandRowsAndTheGuesses() throws IOException {
        Files.writeString(
                file,
                IntStream.range(0, 12_000)
                        .mapToObj(k -> k / 4096.0 + ",0," + k)
                        .collect(Collectors.joining("\n", "x1,x2,fitness\n-3,0,\n0,0,\n", "")));
        RandomSearch<DoubleGene, Double> search =
                new RandomSearch<>(engine(5, 2).build());

        search.startFrom(file).evaluations(5).build().run();

        assertThat(search.known)
                .map(Phenotype::fitness)
                .hasSize(10_001)
                .isSorted()
                .startsWith(-1.0, 0.0)
                .endsWith(9_999.0);
    }

    @Test
    void aRoundedAndSortedJournalStartsANewSearch() throws IOException {
        double best = run(50).best().fitness();
        List<String> lines = Files.readAllLines(file);
        Collections.reverse(lines.subList(6, lines.size()));
        Files.writeString(file, String.join("\n", lines).replaceAll("(\\.\\d{4})\\d+", "$1") + "\n51,-9.5,-4.0,-4");
        calls.set(0);

        assertThat(new RandomSearch<>(engine(5, 2).build())
                        .startFrom(file)
                        .target(best + 1e-3)
                        .evaluations(9)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isCloseTo(best, within(1e-4));
        assertThat(calls).hasValue(0);
        assertThatIllegalArgumentException()
                .isThrownBy(search(9).startFrom(file)::build)
                .withMessageContaining("is the journal of this run");
    }

    private <C extends Comparable<? super C>> C bestFrom(String text, Function<Double, C> fitness) throws IOException {
        Files.writeString(file, text);
        return new RandomSearch<>(Engine.builder(
                                (Genotype<DoubleGene> genotype) ->
                                        fitness.apply(genotype.gene().doubleValue()),
                                DoubleChromosome.of(0, 9))
                        .minimizing()
                        .build())
                .startFrom(file)
                .evaluations(3)
                .seed(1)
                .build()
                .run()
                .best()
                .fitness();
    }

    @Test
    void resultsTakeTheClassOfTheFitnessOrElseTheirRowsAreEvaluatedAgain() throws IOException {
        List<Object> bests = List.of(
                this.<Long>bestFrom("x1,fitness\n1,-9007199254740993", x -> 5L),
                this.<Integer>bestFrom("x1,fitness\n1,-2.5", x -> x == 1 ? 3 : 5),
                this.<Constrained>bestFrom(
                        "x1,fitness\n1,-2", x -> Constrained.minimize(4).equalTo(x, 1, 0)),
                this.<Constrained>bestFrom(
                        "x1;fitness;term 1;limit 1\n1;-2;0,5;at most 1,5\n2;-3;2;at most 1,5",
                        x -> Constrained.minimize(4).atMost(x, 1.5)));

        assertThat(bests)
                .containsExactly(
                        -9_007_199_254_740_993L,
                        3,
                        Constrained.minimize(4).equalTo(1, 1, 0),
                        Constrained.minimize(-2).atMost(0.5, 1.5));
    }

    /** The column might have been that of a named objective. */
    @Test
    void resultsUnderAnotherNameAreRefusedAtTheFirstValue() throws IOException {
        Files.writeString(file, "x1,x2,cost\n1,2,3");

        assertThatThrownBy(new RandomSearch<>(engine(5, 2).build())
                        .startFrom(file)
                        .evaluations(99)
                        .build()::run)
                .hasMessageContaining("column 3 (cost) holds a number, and no column is named \"fitness\"");
        assertThat(calls).hasValue(1);
    }
}
