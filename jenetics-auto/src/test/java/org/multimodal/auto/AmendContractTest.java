package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.Event;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;

class AmendContractTest {

    @TempDir
    Path folder;

    private static Study.Builder<Values, DoubleGene> builder() {
        return Study.builder(Variables.of(Variables.whole("heat", 20, 900)), Optimize.MAXIMUM)
                .seed(1)
                .evaluations(12);
    }

    private static void tellWronglyAndAmend(Study<Values, Double> study) {
        study.ask(4);
        study.tell(1, 173.0);
        study.tell(2, 20.0);
        study.tellFailed(3);
        study.ask(2);
        study.amend(1, 17.3);
    }

    @Test
    void anAmendedResultIsGoneFromTheStudyItsJournalAndItsHeirs() {
        Path journal = folder.resolve("study.csv");
        try (Study<Values, Double> study = builder().journal(journal).build()) {
            tellWronglyAndAmend(study);
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(20);
        }
        try (Study<Values, Double> heir = builder().startFrom(journal).build()) {
            assertThat(heir.best().orElseThrow().fitness()).isEqualTo(20);
            heir.amend(2, 2.0);
            assertThat(heir.best().orElseThrow().fitness()).isEqualTo(17.3);
        }
        try (Study<Values, Double> reopened = builder().journal(journal).build();
                Study<Values, Double> unbroken = builder().build()) {
            tellWronglyAndAmend(unbroken);
            assertThat(reopened.pending()).extracting(Study.Trial::number).containsExactly(4L, 5L, 6L);
            assertThat(reopened.ask(12)).hasSize(6).hasToString(unbroken.ask(12).toString());
            reopened.amend(3, 30.0);
            assertThat(reopened.best().orElseThrow().fitness()).isEqualTo(30);
        }
    }

    @Test
    void listenersHearTheCorrectedStudyFromItsStart() {
        List<Double> heard = new ArrayList<>();
        Consumer<Event<DoubleGene, Double>> listener = event -> {
            if (event instanceof Event.Started) {
                heard.clear();
            } else if (event instanceof Event.Evaluated<DoubleGene, Double> batch) {
                batch.members().forEach(member -> heard.add(member.fitness()));
            }
        };
        try (Study<Values, Double> study = builder().listener(listener).build()) {
            tellWronglyAndAmend(study);
        }

        assertThat(heard).containsExactly(17.3, 20.0);
    }

    @Test
    void onlyATrialWithAResultCanBeAmended() {
        try (Study<Values, Double> study = builder().build()) {
            tellWronglyAndAmend(study);
            study.withdraw(5);

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.amend(4, 99.0))
                    .withMessageContaining("Use tell");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.amend(5, 99.0))
                    .withMessageContaining("withdrawn");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.amend(7, 99.0))
                    .withMessageContaining("no trial 7");
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(20);
        }
    }

    @Test
    void aTableMayHaveTheResultFromBeforeOrAfter() throws IOException {
        Path plate = Files.writeString(folder.resolve("plate.csv"), "trial,heat,fitness\n1,50,173\n,60,182\n");
        try (Study<Values, Double> study = builder().build()) {
            study.ask(1);
            study.tellFrom(plate);
            study.amend(1, 17.3);
            study.amend(2, 18.2);

            assertThat(study.tellFrom(plate)).isZero();
            assertThat(study.tellFrom(Files.writeString(plate, "trial,heat,fitness\n1,50,17.3\n,60,18.2\n")))
                    .isZero();
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(18.2);
        }
    }
}
