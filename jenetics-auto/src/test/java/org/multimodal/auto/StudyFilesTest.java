package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;
import org.multimodal.contract.Jvm;

class StudyFilesTest {

    @TempDir
    Path folder;

    private Path journal() {
        return folder.resolve("study.csv");
    }

    private Study<Variables.Values, Double> open(long budget) {
        return StudyTest.builder().evaluations(budget).journal(journal()).build();
    }

    /** Makes the call with a number, which is one of every kind in turn, and returns what is pending then. */
    private static String call(Study<Variables.Values, Double> study, int number) {
        List<Study.Trial<Variables.Values>> pending = study.pending();
        Study.Trial<Variables.Values> any = pending.isEmpty() ? null : pending.get(7 * number % pending.size());
        if (any == null || number % 6 == 0) {
            study.ask(4);
        } else if (number % 17 == 1) {
            study.withdraw(any.number());
        } else if (number % 17 == 2) {
            study.tellFailed(any.number());
        } else if (number % 17 == 3) {
            study.add(any.value().with(StudyTest.HEAT, 20.0 + number / 3.0));
        } else {
            study.tell(any.number(), StudyTest.loss(any.value()) + number * 1e-3);
        }
        return study.pending() + " " + study.best();
    }

    @ParameterizedTest
    @CsvSource({"60, false", "60, true", "5000, false"})
    void closingAndOpeningChangesNothingInWhatFollows(int budget, boolean noisy) {
        UnaryOperator<Study.Builder<Variables.Values, DoubleGene>> options =
                builder -> (noisy ? builder.noisy() : builder).evaluations(budget);
        try (Study<Variables.Values, Double> unbroken =
                options.apply(StudyTest.builder()).build()) {
            for (int number = 0; number < 60; number++) {
                try (Study<Variables.Values, Double> reopened =
                        options.apply(StudyTest.builder()).journal(journal()).build()) {
                    assertThat(call(reopened, number)).isEqualTo(call(unbroken, number));
                }
            }
        }
    }

    @Test
    void anotherSearchKeepsEveryResultAndPendingTrial() throws IOException {
        String before;
        try (Study<Variables.Values, Double> study = open(60)) {
            before = IntStream.range(0, 40)
                    .mapToObj(number -> call(study, number))
                    .reduce((a, b) -> b)
                    .orElseThrow();
        }
        try (Study<Variables.Values, Double> study = open(5_000)) {
            assertThat(study.pending() + " " + study.best()).isEqualTo(before);
            IntStream.range(40, 60).forEach(number -> call(study, number));
        }
        open(5_000).close();

        assertThat(Files.readAllLines(journal()))
                .filteredOn(line -> line.startsWith("restarted"))
                .hasSize(1);
    }

    @Test
    void aJournalThatIsCutAnywhereHasAllCallsBeforeTheCut() throws IOException {
        NavigableMap<Long, String> states = new TreeMap<>(Map.of(0L, "[] Optional.empty"));
        try (Study<Variables.Values, Double> study = open(5_000)) {
            for (int number = 0; number < 8; number++) {
                String state = call(study, number);
                // A row is whole without its line end.
                states.put(Files.size(journal()) - 1, state);
            }
        }
        byte[] whole = Files.readAllBytes(journal());

        for (int cut = 0; cut <= whole.length; cut += cut < 60 ? 7 : 1) {
            Files.write(journal(), Arrays.copyOf(whole, cut));
            try (Study<Variables.Values, Double> study = open(5_000)) {
                assertThat(study.pending() + " " + study.best())
                        .isEqualTo(states.floorEntry((long) cut).getValue());
            }
        }
    }

    /** Holds a study open until its input ends, and then dies without closing it. */
    public static void main(String[] args) throws IOException {
        Study<Variables.Values, Double> study =
                StudyTest.builder().evaluations(60).journal(Path.of(args[0])).build();
        study.tell(study.ask(3).get(1).number(), 4.5);
        System.out.println("open");
        System.in.readAllBytes();
        Runtime.getRuntime().halt(Jvm.HALTED);
    }

    @Test
    void aSecondProcessIsRefusedAndAHaltLosesNothing() throws IOException, InterruptedException {
        Process other = Jvm.start(StudyFilesTest.class, journal().toString());
        assertThat(other.inputReader().readLine()).isEqualTo("open");

        assertThatThrownBy(() -> open(60)).isInstanceOf(SearchException.class).hasMessageContaining("in use");
        other.getOutputStream().close();
        assertThat(other.waitFor()).isEqualTo(Jvm.HALTED);

        try (Study<Variables.Values, Double> study = open(60)) {
            assertThat(study.pending()).extracting(Study.Trial::number).containsExactly(1L, 3L);
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(4.5);
        }
    }

    @Test
    void aChangedOrForeignJournalIsRefusedAndLeftAsItIs() throws IOException {
        try (Study<Variables.Values, Double> study = open(60)) {
            study.tell(study.ask(2).get(0).number(), 4.5);
        }
        assertThatThrownBy(Study.builder(StudyTest.RECIPE, Optimize.MAXIMUM).journal(journal())::<Double>build)
                .hasMessageContaining("direction");
        String changed = Files.readString(journal()).replace(",4.5,", ",3.5,");
        Files.writeString(journal(), changed);

        assertThatThrownBy(() -> open(60)).isInstanceOf(SearchException.class).hasMessageContaining("damaged in line");
        assertThat(journal()).hasContent(changed);
        try (Study<Variables.Values, Double> rescued =
                StudyTest.builder().startFrom(journal()).build()) {
            assertThat(rescued.best().orElseThrow().fitness()).isEqualTo(3.5);
        }
    }

    @Test
    void aTableComesBackInPartWithEditedSettingsAndOwnRows() throws IOException {
        Path plate = folder.resolve("plate.csv");
        try (Study<Variables.Values, Double> study = open(60)) {
            study.ask(4);
            study.writePending(plate);
            assertThat(Files.readAllLines(plate)).hasSize(5).startsWith("trial,heat,solvent,dose,fitness");
            Files.writeString(
                    plate,
                    "Trial;Heat;Solvent;Dose;Fitness\r\n2;70,5;water;2;0,25\r\n1;55;water;1;\r\n"
                            + "3;20;water;1;failed\r\n;40;ethanol, dry;;3\r\n");

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.writePending(plate))
                    .withMessageContaining("tellFrom");
            assertThat(study.tellFrom(plate)).isEqualTo(3);
        }
        try (Study<Variables.Values, Double> study = open(60)) {
            assertThat(study.tellFrom(plate)).isZero();
            assertThat(study.pending()).extracting(Study.Trial::number).containsExactly(1L, 4L);
            assertThat(study.best().orElseThrow().value().get(StudyTest.HEAT)).isEqualTo(70.5);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7,50,water,1,2 | line 3. There is no trial 7",
                "1,50,water,1,2 | has a result already",
                "2,500,water,1,2 | where heat is",
                "2,50,water,1,low | is not a number"
            })
    void aTableWithAFaultyRowIsNotTakenAtAll(String row, String message) throws IOException {
        Path plate = Files.writeString(
                folder.resolve("plate.csv"), "trial,heat,solvent,dose,fitness\n1,50,water,1,1\n" + row);
        try (Study<Variables.Values, Double> study = open(60)) {
            study.ask(2);

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.tellFrom(plate))
                    .withMessageContaining(message);
            assertThat(study.pending()).hasSize(2);
        }
    }

    @Test
    void termsSurviveTheJournalAndTheTable() throws IOException {
        Path plate = folder.resolve("plate.csv");
        Constrained first = Constrained.minimize(5).atMost(1, 3).between(0.5, 0, 1);
        try (Study<Variables.Values, Constrained> study =
                StudyTest.builder().journal(journal()).build()) {
            study.tell(study.ask(2).get(0).number(), first);
        }
        try (Study<Variables.Values, Constrained> study =
                StudyTest.builder().journal(journal()).build()) {
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(first);
            study.writePending(plate);
            Files.writeString(plate, Files.readString(plate).replace(",,,at most 3.0,,", ",4,2,at most 3.0,0.7,"));

            study.tellFrom(plate);
            assertThat(study.best().orElseThrow().fitness())
                    .isEqualTo(Constrained.minimize(4).atMost(2, 3).between(0.7, 0, 1));
        }
    }
}
