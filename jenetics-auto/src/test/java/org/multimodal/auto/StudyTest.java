package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.RetryConstraint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.Constrained;
import org.multimodal.common.Event;
import org.multimodal.common.Variables;

class StudyTest {

    static final Variables.Variable<Double> HEAT = Variables.real("heat", 20, 90);
    static final Variables.Variable<String> SOLVENT = Variables.oneOf("solvent", List.of("water", "ethanol, dry"));
    static final Variables.Variable<Double> DOSE =
            Variables.logReal("dose", 0.01, 10).onlyIf(SOLVENT, "water");
    static final Variables RECIPE = Variables.of(HEAT, SOLVENT, DOSE);

    static double loss(Variables.Values recipe) {
        return Math.pow((recipe.get(HEAT) - 71) / 20, 2)
                + (recipe.get(SOLVENT).equals("water") ? Math.pow(Math.log10(recipe.get(DOSE) / 2), 2) : 0.5);
    }

    static Study.Builder<Variables.Values, DoubleGene> builder() {
        return Study.builder(RECIPE, Optimize.MINIMUM).seed(1);
    }

    private static Stream<Long> numbers(List<? extends Study.Trial<?>> trials) {
        return trials.stream().map(Study.Trial::number);
    }

    @Test
    void asksForDifferentTrialsWhateverIsPendingUntilTheBudgetEnds() {
        try (Study<Variables.Values, Double> study = builder().evaluations(30).build()) {
            assertThat(Stream.of(8, 1, 16, 8, 8).map(count -> study.ask(count).size()))
                    .containsExactly(8, 1, 16, 5, 0);
            assertThat(study.pending())
                    .extracting(Study.Trial::value)
                    .hasSize(30)
                    .doesNotHaveDuplicates();
            assertThat(numbers(study.pending())).isSorted().startsWith(1L);
            assertThat(study.best()).isEmpty();

            study.withdraw(4);
            study.tellFailed(5);
            assertThat(numbers(study.ask(8))).containsExactly(31L);
        }
    }

    @Test
    void endsWithASmallSpace() {
        try (Study<int[], Integer> study =
                Study.builder(Codecs.ofPermutation(3), Optimize.MAXIMUM).build()) {
            List<Study.Trial<int[]>> all = study.ask(10);
            assertThat(all)
                    .extracting(trial -> Arrays.toString(trial.value()))
                    .hasSize(6)
                    .doesNotHaveDuplicates();
            all.forEach(trial -> study.tell(trial.number(), 10 * trial.value()[0] + trial.value()[1]));

            assertThat(study.ask(1)).isEmpty();
            assertThat(study.best().orElseThrow().value()).containsExactly(2, 1, 0);
        }
    }

    @Test
    void platesWithShuffledAndLateResultsFindTheOptimum() {
        try (Study<Variables.Values, Double> study = builder().evaluations(64).build()) {
            while (!study.ask(8).isEmpty()) {
                List<Study.Trial<Variables.Values>> pending = new ArrayList<>(study.pending());
                Collections.shuffle(pending, new Random(pending.size()));
                pending.stream().skip(1).forEach(trial -> study.tell(trial.number(), loss(trial.value())));
            }
            assertThat(study.best().orElseThrow().fitness()).isLessThan(1e-3);
        }
    }

    @Test
    void aRefusedResultChangesNothing() {
        try (Study<Variables.Values, Constrained> study = builder().build()) {
            Constrained first = Constrained.minimize(1).atMost(2, 3);
            study.ask(3);
            study.tell(1, first);
            study.tell(1, first);
            study.withdraw(3);

            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.tell(9, first))
                    .withMessageContaining("no trial 9");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.tell(3, first))
                    .withMessageContaining("withdrawn");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.tell(1, Constrained.minimize(0).atMost(2, 3)))
                    .withMessageContaining("has a result already");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.tell(2, Constrained.minimize(0)))
                    .withMessageContaining("terms");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> study.tell(2, Constrained.maximize(0).atMost(2, 3)));
            assertThat(numbers(study.pending())).containsExactly(2L);
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(first);
        }
    }

    @Test
    void guessesComeFirstAndATableAndAConstraintHold(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(
                folder.resolve("old.csv"), "heat,solvent,dose,fitness\n70,water,2,0.0025\n30,water,1,4.3\n");
        Variables.Values guess = RECIPE.defaults().with(HEAT, 25.0);
        Constraint<DoubleGene, Double> cool = RetryConstraint.of(RECIPE, recipe -> recipe.get(HEAT) <= 70);

        try (Study<Variables.Values, Double> study = builder()
                .startFrom(old)
                .startFrom(List.of(RECIPE.encode(guess)))
                .constraint(cool)
                .build()) {
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(0.0025);
            assertThat(study.ask(20))
                    .extracting(trial -> trial.value().get(HEAT))
                    .hasSize(20)
                    .startsWith(25.0)
                    .allMatch(heat -> heat <= 70);
            assertThatIllegalArgumentException().isThrownBy(() -> study.add(guess.with(HEAT, 80.0)));

            study.tell(study.add(guess.with(HEAT, 66.0)).number(), -1.0);
            assertThat(study.best().orElseThrow().value().get(HEAT)).isEqualTo(66);
        }
    }

    @Test
    void aNoisyStudySpendsItsBudgetAndEndsWithAnEstimate() {
        Random noise = new Random(1);
        List<Event<DoubleGene, Double>> events = new ArrayList<>();
        Consumer<Event<DoubleGene, Double>> listener = events::add;
        Study<Variables.Values, Double> study =
                builder().noisy().evaluations(160).listener(listener).build();

        while (!study.ask(8).isEmpty()) {
            study.pending()
                    .forEach(trial -> study.tell(trial.number(), loss(trial.value()) + 0.1 * noise.nextGaussian()));
        }
        study.close();

        Study.Result<Variables.Values, Double> best = study.best().orElseThrow();
        assertThat(loss(best.value())).isLessThan(0.1).isCloseTo(best.fitness(), within(0.15));
        assertThat(best.standardError()).isBetween(0.001, 0.1);
        assertThat(events.get(0)).isInstanceOf(Event.Started.class);
        assertThat(events.get(events.size() - 1))
                .isInstanceOf(Event.Finished.class)
                .extracting(Event::evaluations)
                .isEqualTo(160L);
        assertThatIllegalStateException().isThrownBy(() -> study.ask(1));
    }

    @Test
    void severalThreadsShareAStudy() {
        try (Study<Variables.Values, Double> study =
                builder().evaluations(1_200).build()) {
            List<Long> told = IntStream.range(0, 400)
                    .parallel()
                    .boxed()
                    .flatMap(k -> study.ask(3).stream())
                    .map(trial -> {
                        study.tell(trial.number(), loss(trial.value()));
                        return trial.number();
                    })
                    .toList();

            assertThat(told).hasSize(1_200).doesNotHaveDuplicates();
            assertThat(study.pending()).isEmpty();
        }
    }
}
