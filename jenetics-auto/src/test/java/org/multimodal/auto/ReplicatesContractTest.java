package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.Optimize;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Constrained;
import org.multimodal.common.Variables;

/** A noisy study judges by the means of replicates, whoever has chosen them. */
class ReplicatesContractTest {
    private static final Variables.Variable<Integer> SETTING = Variables.whole("setting", 1, 15);
    private static final Variables VARIABLES = Variables.of(SETTING);

    private static Study.Builder<Variables.Values, ?> builder() {
        return Study.builder(VARIABLES, Optimize.MAXIMUM)
                .noisy()
                .evaluations(40)
                .seed(1);
    }

    private static <C extends Comparable<? super C>> void add(
            Study<Variables.Values, C> study, int setting, List<C> results) {
        Variables.Values point =
                VARIABLES.decode(VARIABLES.encoding().newInstance()).with(SETTING, setting);
        results.forEach(result -> study.tell(study.add(point).number(), result));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8})
    void theUsersReplicatesCountByTheirMean(int asked) {
        try (Study<Variables.Values, Double> study = builder().build()) {
            for (int k = 0; k < asked; k++) {
                study.tell(study.ask(1).get(0).number(), 20.0 + k);
            }
            add(study, 4, List.of(30.0, 58.0, 31.0, 29.0, 32.0));
            add(study, 3, List.of(50.0, 51.0, 49.0, 50.0, 50.0));

            assertThat(study.best().orElseThrow().value().get(SETTING)).isEqualTo(3);
        }
    }

    @Test
    void confirmationsAtTheEndOfALargeStudyCount() {
        Variables.Variable<Double> dose = Variables.real("dose", 0, 10);
        Random noise = new Random(1);
        try (Study<Variables.Values, Double> study = Study.builder(Variables.of(dose), Optimize.MAXIMUM)
                .noisy()
                .evaluations(30)
                .seed(1)
                .build()) {
            while (!study.ask(6).isEmpty()) {
                study.pending()
                        .forEach(trial ->
                                study.tell(trial.number(), trial.value().get(dose) + noise.nextGaussian()));
            }
            Study.Result<Variables.Values, Double> before = study.best().orElseThrow();
            for (int k = 0; k < 50; k++) {
                study.tell(study.add(before.value()).number(), 20.0);
            }

            assertThat(study.best().orElseThrow().value()).isEqualTo(before.value());
            assertThat(study.best().orElseThrow().fitness()).isBetween(18.0, 20.0);
        }
    }

    @Test
    void aTablesReplicatesBeatALuckySingleResult(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("earlier.csv"),
                "setting,fitness\n4,30\n4,58\n4,31\n4,29\n4,32\n3,50\n3,51\n3,49\n3,50\n3,50\n9,54\n");
        try (Study<Variables.Values, Double> study = builder().startFrom(table).build()) {
            Study.Result<Variables.Values, Double> best = study.best().orElseThrow();

            assertThat(best.value().get(SETTING)).isEqualTo(3);
            assertThat(best.fitness()).isCloseTo(50, within(1e-12));
            assertThat(best.standardError()).isCloseTo(Math.sqrt(0.1), within(1e-12));
        }
    }

    @Test
    void aLimitThatOneReplicateKeepsByLuckIsNotKept() {
        try (Study<Variables.Values, Constrained> study = builder().build()) {
            add(study, 4, List.of(result(60, 9), result(60, 12), result(60, 13)));
            add(study, 3, List.of(result(50, 4), result(50, 6), result(50, 5)));

            assertThat(study.best().orElseThrow().fitness()).isEqualTo(result(50, 5));
        }
    }

    private static Constrained result(double gain, double load) {
        return Constrained.maximize(gain).atMost(load, 10);
    }

    @Test
    void equalReplicatesOfAYesOrNoGiveNoError() {
        try (Study<Variables.Values, Double> study = builder().build()) {
            add(study, 4, List.of(0.0, 0.0));
            add(study, 3, List.of(1.0, 1.0, 1.0));

            assertThat(study.best().orElseThrow().fitness()).isEqualTo(1);
            assertThat(study.best().orElseThrow().standardError()).isNaN();
        }
    }

    @Test
    void aStudyEndsWithTheMeanOfAllResultsAtItsBest() {
        Random noise = new Random(1);
        Map<Integer, List<Double>> told = new HashMap<>();
        try (Study<Variables.Values, Double> study = builder().build()) {
            while (!study.ask(8).isEmpty()) {
                for (Study.Trial<Variables.Values> trial : study.pending()) {
                    double result = trial.value().get(SETTING) + 2 * noise.nextGaussian();
                    told.computeIfAbsent(trial.value().get(SETTING), setting -> new ArrayList<>())
                            .add(result);
                    study.tell(trial.number(), result);
                }
            }
            Study.Result<Variables.Values, Double> best = study.best().orElseThrow();
            List<Double> own = told.get(best.value().get(SETTING));

            assertThat(own).hasSizeGreaterThan(3);
            assertThat(best.fitness())
                    .isCloseTo(own.stream().mapToDouble(x -> x).average().orElseThrow(), within(1e-9));
        }
    }
}
