package org.multimodal.common.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.jenetics.DoubleGene;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.common.internal.csv.Lines;

class FormatTest extends JournalFixture {
    private static String fixture() throws IOException {
        try (InputStream in = FormatTest.class.getResourceAsStream("version-1.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        }
    }

    /** The file is as version 1 was first released. It must stay readable, and must never be written anew. */
    @Test
    void readsVersionOne() throws IOException {
        Files.writeString(file, fixture());

        Outcome<DoubleGene, Double> outcome = new RandomSearch<>(engine(5, 2).build())
                .evaluations(1)
                .journal(file)
                .build()
                .run();

        assertThat(outcome.seed()).isEqualTo(1);
        assertThat(outcome.best().fitness()).isEqualTo(-1.2925370215977967);
    }

    @Test
    void writesVersionThreeInAnyLocale() throws IOException {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            run(12);
        } finally {
            Locale.setDefault(original);
        }

        assertThat(Files.readString(file).lines().limit(6))
                .containsExactlyElementsOf(fixture()
                        .replace("version 1", "version 3")
                        .lines()
                        .limit(6)
                        .toList());
        assertThat(Files.readString(file).lines().skip(6))
                .hasSize(12)
                .allMatch(line -> line.matches("\\d+(,-?\\d\\.\\d+(E-\\d+)?){3},h\\p{XDigit}{8}"));
    }

    private static String eachRow(String text, UnaryOperator<String> change) {
        return text.lines()
                .map(line -> line.startsWith("#") ? line : change.apply(line))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    static Stream<UnaryOperator<String>> respellings() {
        return Stream.of(
                text -> "\ufeff" + text,
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.replace("\n", "\n\n,,,,\n"),
                String::strip,
                text -> text.replaceAll("([^,\n]+)", "\"$1\""),
                text -> text.replace(",", ", ").replaceAll("(?m)^(#.*)$", "$1,,,,"),
                text -> "sep=;\n" + eachRow(text, line -> line.replace(',', ';').replace('.', ',')),
                text -> eachRow(text, line -> line.replaceAll("(-?\\d+)\\.(\\d+)", "\"$1,$2\"")),
                text -> text.replace(',', '\t'),
                text -> text.replace("# seed", "# Exported in May\n# seed"),
                text -> "Results of March\n\n" + text.replace("evaluation,fitness,x1", "Evaluation, FITNESS ,X 1"),
                text -> eachRow(text, line -> line.replaceAll("(.*?),(.*),(.*)", "$3,$2,$1")),
                text -> eachRow(text, line -> (line.startsWith("e") ? "" : "7") + "," + line + ",\"a, \"\"b\"\"\nc\""));
    }

    @ParameterizedTest
    @MethodSource("respellings")
    void readsAndContinuesAFileThatWasSavedAgain(UnaryOperator<String> respell) throws IOException {
        run(12);
        Files.writeString(file, respell.apply(Files.readString(file)));

        Outcome<DoubleGene, Double> longer = run(25);

        assertThat(calls).hasValue(13);
        assertThat(run(25)).isEqualTo(longer);
        assertThat(calls).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version 1 | version 4 | format version 4",
                "# jenetics.*        | a,b         | not a journal",
                "seed 1              | seed 2      | the seed",
                "# seed 1            | ''          | the seed is missing",
                "# x1 to             | '# note'    | another problem",
                "(?m)^12,.*          | '# note'    | line 18",
                "x1,x2               | x2,x1       | do not match",
                "x1,x2               | x1,y        | lacks the column x2",
                "(\\.\\d{13})\\d+    | $1          | startFrom",
                "(?m)^5,             | 5,x         | line 11",
                "(?m)^5,.*           | 5,1.0       | 2 cells instead of 5",
                "(?m)^5,.*           | ''          | evaluation 6 instead of 5",
                "(?m)^12,[^,]*,      | 12,         | line 18",
                "(?m)^12,[^,]*,      | 12,-9.0,    | line 18"
            })
    void refusesDamage(String pattern, String replacement, String message) throws IOException {
        Files.writeString(file, fixture().replaceAll(pattern, replacement));

        assertRefused(search(20), message);
    }

    /** The title has a letter that each encoding spells in its own way. */
    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void goesOnInAnotherEncoding(Charset charset) throws IOException {
        run(12);
        Files.writeString(file, "März\r\n" + Files.readString(file).replace("\n", "\r\n"), charset);

        run(25);
        assertThat(calls).hasValue(13);
        assertThat(Files.readString(file, charset).lines())
                .hasSize(1 + 6 + 25)
                .last()
                .asString()
                .startsWith("25,");
    }

    @Test
    void refusesAnEndlessLineAndAWorkbook() throws IOException {
        Files.writeString(file, fixture() + "1".repeat(Lines.LONGEST + 1));
        assertThatThrownBy(() -> run(20)).hasMessageContaining("more than 16 MB in line 19");
        Files.write(file, new byte[] {'P', 'K', 3, 4, 0});
        assertRefused(search(20), "Save it as CSV");
    }

    @Test
    void aHardLinkToAJournalInUseIsRefused() throws IOException {
        run(5);
        Path link = Files.createLink(file.resolveSibling("link.csv"), file);
        List<Throwable> refusals = new ArrayList<>();

        search(30)
                .listener(event -> {
                    if (event instanceof Event.Evaluated) {
                        refusals.add(catchThrowable(search(40).journal(link).build()::run));
                        refusals.add(catchThrowable(search(40)
                                .journal(file.resolveSibling("new.csv"))
                                .startFrom(link)::build));
                    }
                })
                .build()
                .run();

        assertThat(refusals)
                .isNotEmpty()
                .allSatisfy(refusal -> assertThat(refusal).hasMessageFindingMatch("in use|under way"));
    }

    /** A changed journal is refused and left as it is, or else gives the clean one's result and can be read again. */
    @Test
    void survivesRandomDamage() throws IOException {
        Random random = new Random(1);
        double best = run(12).best().fitness();
        byte[] original = Files.readAllBytes(file);
        int accepted = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] damaged = Damage.of(original, random);
            Files.write(file, damaged);
            try {
                assertThat(run(12).best().fitness()).isEqualTo(best);
                assertThat(run(12).best().fitness()).isEqualTo(best);
                assertThat(calls).hasValue(0);
                accepted++;
            } catch (SearchException refusal) {
                assertThat(refusal)
                        .hasMessageStartingWith("The journal " + file)
                        .hasMessageNotContaining("null");
                assertThat(file).hasBinaryContent(damaged);
            }
        }

        assertThat(accepted).isBetween(50, 550);
    }
}
