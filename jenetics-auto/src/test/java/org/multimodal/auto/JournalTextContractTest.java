package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;

/** Names, options and items mean in a file what they mean in the program. */
class JournalTextContractTest {
    private static final List<String> AWKWARD =
            List.of("C", "C++", "C#", "1.5 mm", "15 mm", "1,5", "a \"b\"; c", "=1+1", "'=1+1", "-O2", "-3", "größer");

    private final Variables.Variable<Double> size = Variables.real("size, in m", 0, 1);
    private final AtomicInteger calls = new AtomicInteger();
    private Path file;

    @BeforeEach
    void chooseFile(@TempDir Path folder) {
        file = folder.resolve("run.csv");
    }

    private Auto.Builder<DoubleGene, Double> search(List<String> options) {
        Variables.Variable<String> kind = Variables.oneOf("=kind", options);
        ToDoubleFunction<Variables.Values> cost = values -> AWKWARD.indexOf(values.get(kind)) + 2 + values.get(size);
        calls.set(0);
        return Auto.builder(Engine.builder(
                                (Variables.Values values) -> {
                                    calls.incrementAndGet();
                                    return cost.applyAsDouble(values);
                                },
                                Variables.of(kind, size, Variables.whole("depth", 0, 12)))
                        .minimizing()
                        .build())
                .seed(1);
    }

    private void writeEachOption() {
        Variables.Variable<String> kind = Variables.oneOf("=kind", AWKWARD);
        Variables all = Variables.of(kind, size, Variables.whole("depth", 0, 12));
        search(AWKWARD)
                .startFrom(AWKWARD.stream()
                        .map(option -> all.encode(all.defaults().with(kind, option)))
                        .toList())
                .evaluations(AWKWARD.size())
                .journal(file)
                .build()
                .run();
    }

    private static String kind(Outcome<DoubleGene, Double> outcome) {
        return outcome.best().genotype().get(0).toString().substring("=kind=".length());
    }

    @Test
    void namesAndOptionsAreWrittenAsTheyAreButForFormulas() throws IOException {
        writeEachOption();

        assertThat(Files.readString(file))
                .contains("whole from 0 to 12\n", "fitness,'=kind,\"size, in m\",depth,check")
                .contains(",C++,", ",\"C#\",", ",1.5 mm,", ",\"a \"\"b\"\"; c\",", ",'-O2,", ",-3,", ",''=1+1,")
                .doesNotContain(",=");
    }

    @Test
    void aJournalResumesAfterItsOptionsWereReordered() {
        writeEachOption();
        List<String> reversed = new ArrayList<>(AWKWARD);
        Collections.reverse(reversed);

        Outcome<DoubleGene, Double> same =
                search(reversed).evaluations(12).journal(file).build().run();
        assertThat(calls).hasValue(0);
        assertThat(kind(same)).isEqualTo("C");
        assertThat(same.best().fitness()).isEqualTo(2.5);

        assertThat(kind(search(reversed).evaluations(40).journal(file).build().run()))
                .isEqualTo("C");
        assertThat(calls).hasValue(28);
    }

    @Test
    void anOptionThatIsGoneIsNamed() {
        writeEachOption();
        List<String> renamed =
                AWKWARD.stream().map(option -> option.replace("C++", "Rust")).toList();

        assertThatThrownBy(search(renamed).evaluations(40).journal(file).build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("\"C++\" is no option of =kind")
                .hasMessageNotContaining("damaged");
    }

    @Test
    void aLastLineMayBeTornAnywhere() throws IOException {
        writeEachOption();
        byte[] whole = Files.readAllBytes(file);
        int first = Files.readString(file).indexOf("\n3,");

        for (int length = first; length < whole.length - 1; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(search(AWKWARD)
                            .startFrom(file)
                            .target(9.0)
                            .evaluations(1)
                            .build()
                            .run()
                            .skippedRows())
                    .isZero();
            writeEachOption();
            assertThat(file).hasBinaryContent(whole);
        }
    }

    @Test
    void anOpenQuoteAboveTheLastLineIsDamage() throws IOException {
        writeEachOption();
        Files.writeString(file, Files.readString(file).replace(",-3,", ",\"-3,"));

        assertThatThrownBy(this::writeEachOption).hasMessageContaining("damaged in line 19");
    }

    @Test
    void decimalCommasLeaveOptionsAlone() throws IOException {
        List<String> options = List.of("1.5 mm", "1,5", "2.5");
        search(options).evaluations(5).journal(file).build().run();
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceAll("(?m),(?=([^\"\n]*\"[^\"\n]*\")*[^\"\n]*$)", ";")
                        .replaceAll("(?<=;)(-?\\d+)\\.(?=[-\\dE]+;)", "$1,"));

        search(options).evaluations(80).journal(file).build().run();
        search(options).evaluations(80).journal(file).build().run();

        assertThat(calls).hasValue(0);
        assertThat(Files.readString(file)).doesNotContain("1,5 mm").containsPattern("\n80;\\d+,\\d+;");
        assertThat(search(options)
                        .startFrom(file)
                        .target(9.0)
                        .evaluations(1)
                        .build()
                        .run()
                        .skippedRows())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "15 mm | ",
                "1 5 mm | ",
                "1.5MM | 1.5 mm",
                "1,5 mm | 1.5 mm",
                "2\u00a0mm | 2 mm",
                "_2 mm | ",
                "C | ",
                "c++ | C++",
                "-2 mm | ",
                "5 MW | ",
                "Cast_Iron | cast iron",
                "0.50 | 0.5",
                "5 | ",
                "option 1 | ",
                "ab | ",
                "AB | AB"
            })
    void aTableMatchesOnlyWhatMeansTheSame(String cell, String option) throws IOException {
        Files.writeString(file, "kind;size in m;depth;fitness\n" + cell + ";0.5;1;-9\n2 mm;0.5;2;-1\n");

        Outcome<DoubleGene, Double> outcome = search(
                        List.of("1.5 mm", "2 mm", "C++", "5 mW", "cast iron", "0.5", "Ab", "AB"))
                .startFrom(file)
                .evaluations(2)
                .build()
                .run();

        assertThat(outcome.skippedRows()).isEqualTo(option == null ? 1 : 0);
        assertThat(outcome.best().fitness()).isEqualTo(option == null ? -1 : -9);
        assertThat(kind(outcome)).isEqualTo(option == null ? "2 mm" : option);
    }

    @Test
    void versionTwoGoesOnInItsOwnSpellingAndHintsAtReorderedOptions() throws IOException {
        Files.writeString(file, """
                # jenetics-multimodal journal version 2
                # seed 1
                # direction minimum
                # fitness Double
                # x1 to x1 option among 2
                # x2 to x2 real from 0.0 to 1.0
                # x3 to x3 whole from 0 to 13
                evaluation,fitness,_kind,size_ in m,depth,check
                """);
        search(List.of("15 mm", "2 mm")).evaluations(60).journal(file).build().run();
        assertThat(Files.readString(file)).contains(",_2 mm,");

        assertThatThrownBy(search(List.of("2 mm", "15 mm"))
                        .evaluations(90)
                        .journal(file)
                        .build()::run)
                .hasMessageContaining("reordered")
                .hasMessageNotContaining("damaged");
        Outcome<DoubleGene, Double> other = search(List.of("2 mm", "1.5 mm"))
                .startFrom(file)
                .target(9.0)
                .evaluations(1)
                .build()
                .run();
        assertThat(kind(other)).isEqualTo("2 mm");
        assertThat(other.skippedRows())
                .isEqualTo(Files.readAllLines(file).stream()
                        .filter(line -> line.contains("_15 mm"))
                        .count());
    }

    private static <T> Auto.Builder<EnumGene<T>, Integer> tour(List<T> items) {
        return Auto.builder(Engine.builder(
                                (Genotype<EnumGene<T>> tour) -> tour.gene().alleleIndex(),
                                PermutationChromosome.<T>of(ISeq.of(items)))
                        .build())
                .evaluations(10);
    }

    @Test
    void reorderedItemsOfAPermutationAreRefused() throws IOException {
        tour(List.of("Bern", "Graz", "Linz", "Ulm")).journal(file).build().run();
        List<String> others = List.of("Graz", "Bern", "Linz", "Ulm");

        assertThatThrownBy(tour(others).journal(file).build()::run).hasMessageContaining("in another order");
        assertThatThrownBy(tour(others).startFrom(file)::build)
                .hasMessageContainingAll(file.toString(), "in another order");

        Files.writeString(file, Files.readString(file).replaceFirst("with items \\w+", ""));
        assertThat(tour(others).journal(file).build().run().evaluations()).isEqualTo(10);
    }

    @Test
    void itemsWithoutATextOfTheirOwnResume() {
        for (int run = 0; run < 2; run++) {
            List<Object> items = List.of(new Object(), new int[1], new Object(), new Object());
            assertThat(tour(items).journal(file).build().run().evaluations()).isEqualTo(10);
        }
    }
}
