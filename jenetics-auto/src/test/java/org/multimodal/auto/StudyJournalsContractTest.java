package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.jenetics.DoubleGene;
import io.jenetics.Optimize;
import io.jenetics.ext.moea.Vec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.common.Constrained;
import org.multimodal.common.Residuals;
import org.multimodal.common.SearchException;
import org.multimodal.common.Variables;
import org.multimodal.common.Variables.Values;
import org.multimodal.common.Variables.Variable;

/** A study's results and pending trials outlive changes to its variables. */
class StudyJournalsContractTest {
    private static final Variable<String> KERNEL = Variables.oneOf("kernel", List.of("linear", "rbf", "poly"));

    @TempDir
    Path folder;

    private Path old() {
        return folder.resolve("old.csv");
    }

    private static Study.Builder<Values, DoubleGene> upTo(double max) {
        return Study.builder(Variables.of(Variables.real("x", 0, max)), Optimize.MINIMUM)
                .seed(1);
    }

    private <C extends Comparable<? super C>> void assertThatAllCarriesOver(DoubleFunction<C> fitness)
            throws IOException {
        Path plate = folder.resolve("plate.csv");
        String before;
        List<String> tried;
        try (Study<Values, C> study = upTo(1).journal(old()).build()) {
            tried = study.ask(8).stream().map(trial -> trial.value().toString()).toList();
            IntStream.of(1, 2, 4, 5).forEach(number -> study.tell(number, fitness.apply(number)));
            study.tellFailed(6);
            study.withdraw(7);
            study.writePending(plate);
            before = study.pending() + " " + study.front();
        }
        Study.Builder<Values, DoubleGene> wider = upTo(2).startFrom(old()).journal(folder.resolve("new.csv"));
        for (int opening = 0; opening < 2; opening++) {
            try (Study<Values, C> study = wider.build()) {
                assertThat(study.pending() + " " + study.front()).isEqualTo(before);
            }
        }
        try (Study<Values, C> study = wider.build()) {
            study.writePending(plate);
            study.tell(5, fitness.apply(5));
            study.tellFailed(6);
            study.tell(3, fitness.apply(0));
            assertThat(study.best().orElseThrow().value()).hasToString(tried.get(2));
            assertThat(study.ask(4))
                    .hasSize(4)
                    .allMatch(trial ->
                            trial.number() > 8 && !tried.contains(trial.value().toString()));
        }
        assertThat(folder.resolve("new.csv")).content().doesNotContain("restarted");
    }

    @Test
    void plainNumbersCarryOver() throws IOException {
        assertThatAllCarriesOver(x -> x);
    }

    @Test
    void wholeNumbersCarryOverAsDoublesAsInEveryRelease() {
        try (Study<Values, Integer> study = upTo(1).journal(old()).build()) {
            study.tell(study.ask(2).get(0).number(), 7);
        }
        try (Study<Values, Double> study = upTo(2).startFrom(old()).build()) {
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(7.0);
            study.tell(study.ask(1).get(0).number(), 2.5);
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(2.5);
        }
    }

    @Test
    void limitsCarryOver() throws IOException {
        assertThatAllCarriesOver(x -> Constrained.minimize(x).atMost(x % 2, x / 4));
    }

    @Test
    void residualsCarryOver() throws IOException {
        assertThatAllCarriesOver(x -> Residuals.of(x, 1 / 3.0, -x));
    }

    @Test
    void namedObjectivesCarryOver() throws IOException {
        assertThatAllCarriesOver(
                x -> Constrained.minimize("cost", x).andMaximize("life", x).atMost("a / b", x, 4));
    }

    @Test
    void vectorsCarryOver() throws IOException {
        this.<Vec<double[]>>assertThatAllCarriesOver(x -> Vec.of(x, x % 2 + x / 8));
    }

    private static Variable<Double> gamma(double max, String... kernels) {
        return Variables.logReal("gamma", 1e-5, max).onlyIf(KERNEL, kernels);
    }

    private static Study.Builder<Values, DoubleGene> with(Variable<Double> gamma) {
        return Study.builder(Variables.of(KERNEL, gamma), Optimize.MINIMUM).seed(1);
    }

    @Test
    void aWiderConditionKeepsTheValueThatATrialRanWith() {
        Variable<Double> narrow = gamma(10, "rbf");
        Variable<Double> wide = gamma(10, "rbf", "poly");
        try (Study<Values, Double> study = with(narrow).journal(old()).build()) {
            study.tell(
                    study.add(Variables.of(KERNEL, narrow).defaults().with(KERNEL, "poly"))
                            .number(),
                    1.0);
        }
        for (Study.Builder<Values, DoubleGene> builder :
                List.of(with(wide).journal(old()), with(wide).startFrom(old()))) {
            try (Study<Values, Double> study = builder.build()) {
                assertThat(study.best().orElseThrow().value().get(wide)).isCloseTo(0.01, withinPercentage(1e-9));
            }
        }
        // With other bounds the default is another, so the row says nothing that can be used.
        try (Study<Values, Double> study =
                with(gamma(1_000, "rbf", "poly")).startFrom(old()).build()) {
            assertThat(study.best()).isEmpty();
        }
    }

    @Test
    void aNarrowerConditionThatWouldHideAValueIsRefused() {
        Variable<Double> wide = gamma(10, "rbf", "poly");
        try (Study<Values, Double> study = with(wide).journal(old()).build()) {
            study.add(Variables.of(KERNEL, wide).defaults().with(KERNEL, "poly").with(wide, 1.0));
        }

        assertThatThrownBy(with(gamma(10, "rbf")).journal(old())::<Double>build)
                .isInstanceOf(SearchException.class)
                .hasMessageContainingAll("gamma was 1.0", "startFrom");
    }
}
