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

    /** Tells the old study some results, and returns the points. */
    private <C extends Comparable<? super C>> List<String> tellOld(List<C> results) {
        try (Study<Values, C> study = upTo(1).journal(old()).build()) {
            List<Study.Trial<Values>> trials = study.ask(results.size());
            trials.forEach(trial -> study.tell(trial.number(), results.get((int) trial.number() - 1)));
            return trials.stream().map(trial -> trial.value().toString()).toList();
        }
    }

    /** Checks the best after a wider study's first result, also when reopened or widened. Returns its next points. */
    private <C extends Comparable<? super C>> List<String> assertBestAfter(C first, C best) {
        Study.Builder<Values, DoubleGene> wider = upTo(2).startFrom(old());
        List<String> next;
        try (Study<Values, C> study = wider.build()) {
            study.tell(study.ask(1).get(0).number(), first);
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(best);
            next = study.ask(3).stream().map(Object::toString).toList();
        }
        Path journal = folder.resolve("new.csv");
        try (Study<Values, C> study = wider.journal(journal).build()) {
            study.tell(study.ask(1).get(0).number(), first);
        }
        try (Study<Values, C> study = wider.build()) {
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(best);
            assertThat(study.ask(3)).map(Object::toString).isEqualTo(next);
            assertThatThrownBy(() -> tellAnotherClass(study)).hasMessageContaining("class");
        }
        try (Study<Values, C> study = upTo(3).startFrom(journal).build()) {
            study.tell(study.ask(1).get(0).number(), first);
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(best);
        }
        return next.stream().map(trial -> trial.split(": ", 2)[1]).toList();
    }

    @SuppressWarnings("unchecked") // As a program does that opens the study with another class.
    private static void tellAnotherClass(Study<Values, ?> study) {
        ((Study<Values, Float>) study).tell(study.pending().get(0).number(), 1f);
    }

    private static Constrained limited(double objective, double term, double limit) {
        return Constrained.minimize(objective).atMost(term, limit);
    }

    @Test
    void aTighterLimitJudgesTheOldResults() {
        tellOld(List.of(limited(1, 1.5, 2), limited(2, 0.5, 2)));
        assertBestAfter(limited(3, 0.5, 1), limited(2, 0.5, 1));
    }

    @Test
    void aLooserLimitJudgesTheOldResults() {
        tellOld(List.of(limited(1, 2.5, 2), limited(2, 0.5, 2)));
        assertBestAfter(limited(3, 0.5, 3), limited(1, 2.5, 3));
    }

    @Test
    void aLimitThatIsComputedForEachPointStays() {
        tellOld(List.of(limited(1, 1.5, 1), limited(2, 1.5, 2)));
        assertBestAfter(limited(3, 0.5, 9), limited(2, 1.5, 2));
    }

    @Test
    void aFurtherTermMakesGuessesOfTheOldPoints() {
        List<String> tried = tellOld(List.of(limited(1, 0.5, 2), limited(2, 0.5, 2)));
        Constrained first = limited(3, 0.5, 2).atMost(0, 1);
        assertThat(assertBestAfter(first, first)).containsAll(tried);
    }

    @Test
    void limitsMayFollowPlainNumbers() {
        List<String> tried = tellOld(List.of(1.0, 2.0));
        assertThat(assertBestAfter(limited(3, 0.5, 2), limited(3, 0.5, 2))).containsAll(tried);
    }

    @Test
    void aResultThatHasGivenUpLeavesTheTermsOpen() {
        tellOld(List.of(1.0, 2.0));
        Study.Builder<Values, DoubleGene> wider = upTo(2).startFrom(old()).journal(folder.resolve("new.csv"));
        try (Study<Values, Constrained> study = wider.build()) {
            study.tell(study.ask(2).get(0).number(), Constrained.minimize(Double.NaN));
        }
        try (Study<Values, Constrained> study = wider.build()) {
            study.tell(study.pending().get(0).number(), limited(3, 0.5, 2));
            assertThat(study.best().orElseThrow().fitness()).isEqualTo(limited(3, 0.5, 2));
        }
    }

    @Test
    void plainNumbersMayFollowResiduals() {
        tellOld(List.of(Residuals.of(1, 0), Residuals.of(2, 2)));
        assertBestAfter(30.0, 1.0);
    }

    @Test
    void wholeNumbersStayWhole() {
        tellOld(List.of(7, 8));
        assertBestAfter(9, 7);
    }

    @Test
    void aFractionIsNotRoundedToAWholeNumber() {
        List<String> tried = tellOld(List.of(0.5, 8.0));
        assertThat(assertBestAfter(9, 8)).contains(tried.get(0));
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
