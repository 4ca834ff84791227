package org.multimodal.common.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.common.Outcome;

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
    void writesVersionTwoInAnyLocale() throws IOException {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            run(12);
        } finally {
            Locale.setDefault(original);
        }

        assertThat(Files.readString(file).lines().limit(6))
                .containsExactlyElementsOf(fixture()
                        .replace("version 1", "version 2")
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
                text -> text.replace(',', '\t'));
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
                "version 1 | version 3 | format version 3",
                "# jenetics.*        | a,b         | not a journal",
                "seed 1              | seed 2      | the seed",
                "# seed 1            | ''          | the seed is missing",
                "# x1 to             | '# note'    | does not belong",
                "(?m)^12,.*          | '# note'    | line 18",
                "x1,x2               | x2,x1       | the columns must be",
                "(\\.\\d{13})\\d+    | $1          | rounded",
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

    @Test
    void namesAnotherEncoding() throws IOException {
        Files.writeString(file, fixture(), StandardCharsets.UTF_16);

        assertRefused(search(20), "UTF-16");
    }
}
