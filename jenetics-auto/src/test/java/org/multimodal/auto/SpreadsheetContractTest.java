package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/**
 * The fixtures were saved by LibreOffice Calc 7.4, with "detect special numbers" on. It was given {@code written.csv}
 * with the results filled in as a user of that language types them.
 */
class SpreadsheetContractTest {
    private static final Variable<Double> DOSE = Variables.logReal("dose", 1e-7, 1e4);
    private static final Variable<Double> GAP = Variables.stepped("gap", 0, 3_000, 0.125);
    private static final Variable<String> MIX =
            Variables.oneOf("mix", List.of("1:10", "3/4", "10%", "Mar 1", "1.1", "1.10", "0.125", "2 mm"));
    private static final Variable<Boolean> STIR = Variables.yesOrNo("stir");
    private static final Variables RECIPE = Variables.of(DOSE, GAP, MIX, STIR);

    @TempDir
    Path folder;

    /** Returns the rows of the table. */
    static List<Values> points() {
        List<Double> doses = List.of(1.5598095049632002E-6, 1.5612345E-6, 1.5587E-6, 1.0, 2.125, 0.001, 1234.5, 1e-7);
        List<String> mixes = List.of("1:10", "3/4", "10%", "Mar 1", "1.1", "1.10", "0.125", "2 mm");
        return IntStream.range(0, 8)
                .mapToObj(k -> RECIPE.defaults()
                        .with(DOSE, doses.get(k))
                        .with(GAP, 2 + k / 8.0)
                        .with(MIX, mixes.get(k))
                        .with(STIR, k % 2 == 0))
                .toList();
    }

    private static Constrained result(double yield) {
        return Constrained.maximize("yield", yield).atMost("waste", 1, 2.125);
    }

    static Study<Values, Constrained> study(List<Phenotype<DoubleGene, Constrained>> told) {
        Consumer<Event<DoubleGene, Constrained>> listener = event -> {
            if (event instanceof Event.Evaluated<DoubleGene, Constrained> batch) {
                batch.members().forEach(told::add);
            }
        };
        Study<Values, Constrained> study =
                Study.builder(RECIPE, Optimize.MAXIMUM).listener(listener).build();
        study.tell(study.add(RECIPE.defaults()).number(), result(0));
        points().forEach(study::add);
        told.clear();
        return study;
    }

    private Path fixture(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("libreoffice/" + name))) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    @Test
    void theFixturesWereMadeFromTodaysTable() throws IOException {
        try (Study<Values, Constrained> study = study(new ArrayList<>())) {
            study.writePending(folder.resolve("plate.csv"));
        }

        assertThat(folder.resolve("plate.csv")).hasSameTextualContentAs(fixture("written.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"english.csv", "german.csv"})
    void aTableSurvivesLibreOffice(String name) throws IOException {
        List<Phenotype<DoubleGene, Constrained>> told = new ArrayList<>();
        try (Study<Values, Constrained> study = study(told)) {
            assertThat(study.tellFrom(fixture(name))).isEqualTo(8);
        }

        for (int k = 0; k < 8; k++) {
            Values given = points().get(k);
            Values taken = RECIPE.decode(told.get(k).genotype());
            assertThat(taken.get(DOSE)).isCloseTo(given.get(DOSE), withinPercentage(1e-10));
            assertThat(taken.with(DOSE, 1.0)).hasToString(given.with(DOSE, 1.0).toString());
            assertThat(told.get(k).fitness()).isEqualTo(result(k == 0 ? 0.85 : k + 0.125));
        }
    }

    private Study.Result<Values, Double> told(String row) throws IOException {
        try (Study<Values, Double> study =
                Study.builder(RECIPE, Optimize.MAXIMUM).build()) {
            study.tellFrom(Files.writeString(folder.resolve("plate.csv"), "trial;dose;gap;mix;stir;fitness\n;" + row));
            return study.best().orElseThrow();
        }
    }

    @Test
    void thePointsThatAStudyWroteDoNotMakeACommaAThousandsMark() throws IOException {
        assertThat(told("0.5;2.0000;2 mm;true;2,125").fitness()).isEqualTo(2.125);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"85.00% | 10.00%", "85,00 % | 10,00 %", "85% | 10%"})
    void percentagesAreRead(String result, String option) throws IOException {
        Study.Result<Values, Double> best = told("1;2;" + option + ";true;" + result);

        assertThat(best.fitness()).isEqualTo(0.85);
        assertThat(best.value().get(MIX)).isEqualTo("10%");
    }

    @ParameterizedTest
    @CsvSource({"VERDADERO, FALSO", "VERO, FALSO", "WAAR, ONWAAR", "VERDADEIRO, FALSO", "PRAWDA, FAŁSZ"})
    void yesAndNoAreReadInOtherLanguages(String yes, String no) throws IOException {
        assertThat(told("1;2;3/4;" + yes + ";1").value().get(STIR)).isTrue();
        assertThat(told("1;2;3/4;" + no + ";1").value().get(STIR)).isFalse();
    }
}
