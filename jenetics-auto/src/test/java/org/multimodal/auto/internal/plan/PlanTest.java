package org.multimodal.auto.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
    private static Plan plan(int reals, int labels, int items, long budget, Fact... flags) {
        return Plan.of(new Facts(reals, 0, labels, items, budget, 0, 1, Set.of(flags)));
    }

    private static String leads(Plan plan) {
        return plan.opening().stream().map(stage -> stage.lead().toString()).collect(Collectors.joining(" "));
    }

    private static String rows(Plan plan) {
        return plan.rows().stream().map(row -> row.part().toString()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 300, 0, 20000, , sample, annealing breeding",
        "0, 0, 100, 20000, , sample, annealing breeding",
        "0, 300, 0, 20000, UNTESTED, sample step-test, annealing breeding",
        "0, 100, 0, 17000, FEW_VALUES, sample, annealing breeding",
        "0, 100, 0, 18000, FEW_VALUES, sample, annealing breeding pyramid",
        "0, 10, 0, 100, , sample, gaussian-process annealing breeding",
        "8, 0, 0, 20000, RULE, sample, annealing breeding sample",
        "200, 0, 0, 20000, , evolution-strategy smoothness-test, annealing optimum-tests evolution-strategy",
        "200, 0, 0, 20000, SMOOTH, evolution-strategy smoothness-test evolution-strategy descent,"
                + " annealing optimum-tests evolution-strategy descent",
        "8, 0, 0, 20000, OBJECTIVES, sample variations, breeding variations weighted-sums",
    })
    void theFactsDecideWhatRuns(
            int reals, int labels, int items, long budget, @Nullable Fact fact, String leads, String rows) {
        Plan plan = plan(reals, labels, items, budget, Stream.ofNullable(fact).toArray(Fact[]::new));

        assertThat(leads(plan)).isEqualTo(leads);
        assertThat(rows(plan)).isEqualTo(rows);
    }

    @Test
    void aPopulationLeadsOnlyInABowl() {
        assertThat(leads(plan(10, 0, 0, 20_000, Fact.SLOPES)))
                .isEqualTo("survey descent axis-scan bowl-test populations");
        assertThat(leads(plan(10, 0, 0, 20_000, Fact.SLOPES, Fact.HILLS)))
                .isEqualTo("survey descent axis-scan bowl-test");
    }

    @Test
    void nothingMovesTheBestWhileTheLastEvaluationsAreMade() {
        assertThat(plan(3, 0, 0, 500, Fact.SLOPES, Fact.RESIDUALS, Fact.CLOSING))
                .hasToString("first standard-errors\nthen []");
    }

    @Test
    void aStrategyThatIsLeftOutDoesNotLeadEither() {
        Plan plan = plan(10, 0, 0, 20_000, Fact.SLOPES);

        assertThat(plan.toString()).contains("descent");
        assertThat(plan.without(Set.of(Part.DESCENT)).toString()).doesNotContain("descent");
    }

    @Test
    void theDocsTableHasEachStrategyOnce() throws IOException {
        List<String> names = Files.readAllLines(Path.of("../docs/strategies.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.split("`")[1])
                .toList();

        assertThat(names)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Part.values()).map(Part::toString).toList());
    }
}
