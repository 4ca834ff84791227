package org.multimodal.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.multimodal.guards.DesignProblem.RUN_BUDGET;
import static org.multimodal.guards.DesignProblem.STUDY_BUDGET;
import static org.multimodal.guards.DesignProblem.VARIABLES;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.multimodal.auto.Study;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.Variables.Values;
import org.multimodal.guards.DesignFixture.Result;

/**
 * The runs, studies and tables of each {@link DesignProblem} and release open whole. The tests use the public API only,
 * and do not need a search to propose the points that it proposed then.
 */
class ReleasedDesignsTest {
    @TempDir
    private Path scratch;

    static List<DesignFixture<?>> fixtures() throws IOException {
        return DesignFixture.all();
    }

    @Test
    void theThirdReleaseHasEachKindOfFitness() throws IOException {
        assertThat(fixtures())
                .filteredOn(fixture -> fixture.folder().getParent().endsWith("0.3.0"))
                .map(fixture -> fixture.problem().name())
                .containsExactlyInAnyOrder("plain", "noisy", "limits", "fit", "front", "vec", "vec-factory");
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    <C extends Comparable<? super C>> void everyPointOfARunIsAnsweredWithoutACall(DesignFixture<C> fixture)
            throws IOException {
        List<Result<C>> stored = fixture.firstResultsOfTheRun();
        List<Result<C>> answered = new ArrayList<>();
        Path journal = copy(fixture.run());

        fixture.problem()
                .exactRun(values -> fail("The fitness was called for %s.", values))
                .evaluations(stored.size())
                .journal(journal)
                .listener(collectInto(answered))
                .startFrom(stored.stream()
                        .map(result -> VARIABLES.encode(result.point()))
                        .toList())
                .build()
                .run();

        assertThat(answered).containsExactlyInAnyOrderElementsOf(stored);
        assertThat(journal).hasSameBinaryContentAs(fixture.run());
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    <C extends Comparable<? super C>> void aRunGoesOnWithALargerBudget(DesignFixture<C> fixture) throws IOException {
        Path journal = copy(fixture.run());
        AtomicInteger calls = new AtomicInteger();

        for (int start = 0; start < 2; start++) {
            fixture.problem()
                    .run(values -> {
                        calls.incrementAndGet();
                        return fixture.problem().exact().apply(values);
                    })
                    .evaluations(RUN_BUDGET + 10)
                    .journal(journal)
                    .build()
                    .run();
        }

        assertThat(calls).hasValue(10);
        assertThat(journal).binaryContent().startsWith(Files.readAllBytes(fixture.run()));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    <C extends Comparable<? super C>> void everyRowOfARunServesAsAnEarlierResult(DesignFixture<C> fixture)
            throws IOException {
        Outcome<DoubleGene, C> outcome = fixture.problem()
                .run(fixture.problem().exact())
                .startFrom(copy(fixture.run()))
                .evaluations(12)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.skippedRows()).isZero();
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    <C extends Comparable<? super C>> void aStudyHasAllItsResultsAndPendingTrials(DesignFixture<C> fixture)
            throws IOException {
        Path journal = copy(fixture.study());
        List<Result<C>> heard = new ArrayList<>();

        try (Study<Values, C> study =
                builder(fixture, journal).listener(collectInto(heard)).build()) {
            assertThat(heard).containsAll(fixture.told().values());
            assertThat(pending(study)).hasSize(5).isEqualTo(fixture.pending());
            // Only the result that a trial has can be told again.
            fixture.told().forEach((number, result) -> study.tell(number, result.fitness()));
        }

        assertThat(journal).binaryContent().startsWith(Files.readAllBytes(fixture.study()));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    <C extends Comparable<? super C>> void aStudyHasTheFrontOfItsResults(DesignFixture<C> fixture) throws IOException {
        DesignProblem<C> problem = fixture.problem();
        List<Result<C>> results = fixture.resultsOfTheStudy();

        try (Study<Values, C> study = builder(fixture, copy(fixture.study())).build();
                Study<Values, C> fresh =
                        Study.builder(VARIABLES, problem.direction()).seed(1).build()) {
            if (problem.noisy()) {
                assertThat(results)
                        .map(Result::point)
                        .contains(study.best().orElseThrow().value());
            } else {
                results.forEach(result -> fresh.tell(fresh.add(result.point()).number(), result.fitness()));
                assertThat(front(study)).isNotEmpty().isEqualTo(front(fresh));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    <C extends Comparable<? super C>> void aStudyTakesTheTableThatItWroteAndGoesOn(DesignFixture<C> fixture)
            throws IOException {
        Path journal = copy(fixture.study());
        Path table = Files.write(scratch.resolve("filled.csv"), fixture.filledTable());
        Map<Long, Values> next;

        try (Study<Values, C> study = builder(fixture, journal).build()) {
            assertThat(study.tellFrom(fixture.table())).isZero();
            assertThat(study.tellFrom(table)).isEqualTo(5);
            assertThat(study.ask(3)).hasSize(3).allMatch(trial -> trial.number() > fixture.lastNumber());
            next = pending(study);
        }

        List<Result<C>> heard = new ArrayList<>();
        try (Study<Values, C> study =
                builder(fixture, journal).listener(collectInto(heard)).build()) {
            assertThat(pending(study)).hasSize(3).isEqualTo(next);
            assertThat(heard)
                    .containsAll(fixture.told().values())
                    .containsAll(fixture.pending().values().stream()
                            .map(fixture::exactResult)
                            .toList());
        }
    }

    private static Study.Builder<Values, DoubleGene> builder(DesignFixture<?> fixture, Path journal) {
        return fixture.problem().study(journal).evaluations(STUDY_BUDGET);
    }

    private static Map<Long, Values> pending(Study<Values, ?> study) {
        return study.pending().stream().collect(Collectors.toMap(Study.Trial::number, Study.Trial::value));
    }

    private static <C extends Comparable<? super C>> List<C> front(Study<Values, C> study) {
        return study.front().stream().map(Study.Result::fitness).toList();
    }

    private static <C extends Comparable<? super C>> Consumer<Event<DoubleGene, C>> collectInto(
            List<Result<C>> results) {
        return event -> {
            if (event instanceof Event.Evaluated<DoubleGene, C> batch) {
                for (Phenotype<DoubleGene, C> member : batch.members()) {
                    results.add(new Result<>(VARIABLES.decode(member.genotype()), member.fitness()));
                }
            }
        };
    }

    private Path copy(Path fixture) throws IOException {
        return Files.copy(fixture, scratch.resolve(fixture.getFileName()));
    }
}
