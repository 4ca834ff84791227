package org.multimodal.guards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.jenetics.DoubleChromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.bipop.Bipop;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;

/**
 * The journals of every release open whole. The tests use the public API only, and do not need a search to ask for the
 * points that it asked for then.
 */
class ReleasedJournalsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/journals");

    @TempDir
    private Path scratch;

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            return files.filter(file -> file.toString().endsWith(".csv"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theFirstReleaseHasAFixtureForEachTechniqueAndGeneType() throws IOException {
        assertThat(fixtures())
                .filteredOn(file -> file.getParent().endsWith("0.1.0"))
                .map(ReleasedJournalsTest::name)
                .containsExactlyInAnyOrder(
                        "eism",
                        "forking",
                        "nurga",
                        "bipop",
                        "rgaatp",
                        "multimodal",
                        "integers",
                        "longs",
                        "bits",
                        "permutation");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.2.0", "0.3.0"})
    void aLaterReleaseAlsoHasOneForEachOption(String version) throws IOException {
        assertThat(fixtures())
                .filteredOn(file -> file.getParent().endsWith(version))
                .map(ReleasedJournalsTest::name)
                .hasSize(15)
                .contains("named", "terms", "failures", "workers", "noise");
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void everyPointIsAnsweredWithoutACall(Path fixture) throws IOException {
        Path journal = copy(fixture);

        assertAnswered(problem(fixture), journal);

        assertThat(journal).hasSameBinaryContentAs(fixture);
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void theBestCountsInAnotherSearch(Path fixture) throws IOException {
        Path journal = copy(fixture);

        assertBestCounts(problem(fixture), journal);

        assertThat(journal).binaryContent().startsWith(Files.readAllBytes(fixture));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void everyRowCountsAgainstALargerBudget(Path fixture) throws IOException {
        Path journal = copy(fixture);

        assertThat(calls(problem(fixture), journal, JournalProblem.ROWS + 40)).isEqualTo(40);
        assertThat(calls(problem(fixture), journal, JournalProblem.ROWS + 40)).isZero();

        assertThat(journal).binaryContent().startsWith(Files.readAllBytes(fixture));
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> int calls(
            JournalProblem<G, C> problem, Path journal, int budget) {
        AtomicInteger calls = new AtomicInteger();
        problem.asWritten(genotype -> {
                    calls.incrementAndGet();
                    return problem.distance(genotype);
                })
                .evaluations(budget)
                .journal(journal)
                .build()
                .run();
        return calls.get();
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void everyRowServesAsAnEarlierResult(Path fixture) throws IOException {
        assertStartsASearch(problem(fixture), copy(fixture));
    }

    private static <G extends Gene<?, G>, C extends Comparable<? super C>> void assertStartsASearch(
            JournalProblem<G, C> problem, Path journal) throws IOException {
        List<C> values = rows(problem, journal).stream()
                .map(Phenotype::fitness)
                .sorted(problem.direction().<C>descending())
                .toList();

        Outcome<G, C> outcome = problem.builder(genotype -> values.get(values.size() - 1))
                .startFrom(journal)
                .evaluations(3)
                .build()
                .run();

        assertThat(outcome.skippedRows()).isZero();
        assertThat(((Number) outcome.best().fitness()).doubleValue()).isEqualTo(((Number) values.get(0)).doubleValue());
    }

    /** 0.1.0 took a mixed genotype only if it began with whole numbers, and wrote its doubles as their bits. */
    @Test
    <G extends Gene<?, G>> void aJournalOfMixedGenesOpens() throws IOException {
        Genotype<G> shape = Fixtures.mixed(IntegerChromosome.of(0, 10, 2), DoubleChromosome.of(0, 1, 3));
        Engine<G, Double> engine =
                Engine.builder((Genotype<G> genotype) -> 0.0, shape).build();

        Phenotype<G, Double> best = Bipop.builder(engine)
                .evaluations(1)
                .journal(copy(Path.of("src/test/resources/mixed/0.1.0.csv")))
                .build()
                .run()
                .best();

        assertThat(best.fitness())
                .isGreaterThan(9)
                .isEqualTo((Integer) best.genotype().gene().allele()
                        + (Double) best.genotype().get(1).get(2).allele());
    }

    /** Gives the points as guesses, with a budget that ends the run there. Each gets the value of its first row. */
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> void assertAnswered(
            JournalProblem<G, C> problem, Path journal) throws IOException {
        Map<Genotype<G>, C> stored = new LinkedHashMap<>();
        rows(problem, journal).forEach(row -> stored.putIfAbsent(row.genotype(), row.fitness()));
        Map<Genotype<G>, C> answered = new HashMap<>();

        problem.builder(genotype -> fail("The fitness was called for %s.", genotype))
                .evaluations(stored.size())
                .journal(journal)
                .listener(event -> {
                    if (event instanceof Event.Evaluated<G, C> batch) {
                        batch.members().forEach(member -> answered.putIfAbsent(member.genotype(), member.fitness()));
                    }
                })
                .startFrom(List.copyOf(stored.keySet()))
                .build()
                .run();

        assertThat(answered).isEqualTo(stored);
    }

    /** Searches with another seed, and a function that rates every new point as the journal's worst. */
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> void assertBestCounts(
            JournalProblem<G, C> problem, Path journal) throws IOException {
        List<Phenotype<G, C>> rows = rows(problem, journal);
        Comparator<Phenotype<G, C>> worstFirst =
                Comparator.comparing(Phenotype::fitness, problem.direction().<C>ascending());
        C worst = Collections.min(rows, worstFirst).fitness();
        C best = Collections.max(rows, worstFirst).fitness();

        Outcome<G, C> outcome = problem.builder(genotype -> worst)
                .evaluations(10)
                .seed(1)
                .journal(journal)
                .build()
                .run();

        assertThat(outcome.best().fitness()).isEqualTo(best).isNotEqualTo(worst);
        assertThat(rows)
                .filteredOn(row -> row.fitness().equals(best))
                .map(Phenotype::genotype)
                .contains(outcome.best().genotype());
    }

    /**
     * Reads the rows that have a fitness without the library's help. Each is a number, a fitness, the variables and
     * more.
     */
    private static <G extends Gene<?, G>, C extends Comparable<? super C>> List<Phenotype<G, C>> rows(
            JournalProblem<G, C> problem, Path journal) throws IOException {
        List<Phenotype<G, C>> rows = new ArrayList<>();
        for (String line : Files.readAllLines(journal)) {
            if (Character.isDigit(line.charAt(0)) && !line.contains(",failed,")) {
                Iterator<String> cells = Stream.of(line.split(",(?! )"))
                        .skip(1)
                        .map(cell -> cell.replace("\"", ""))
                        .iterator();
                C fitness = problem.fitness().apply(cells.next());
                rows.add(Phenotype.of(problem.point().apply(cells), 1, fitness));
            }
        }
        assertThat(rows).hasSizeGreaterThanOrEqualTo(100);
        return rows;
    }

    private Path copy(Path fixture) throws IOException {
        return Files.copy(fixture, scratch.resolve(fixture.getFileName()));
    }

    private static JournalProblem<?, ?> problem(Path fixture) {
        return JournalProblem.ALL.stream()
                .filter(problem -> problem.name().equals(name(fixture)))
                .findFirst()
                .orElseGet(() -> fail("No JournalProblem has the name of %s.", fixture));
    }

    private static String name(Path fixture) {
        return fixture.getFileName().toString().replace(".csv", "");
    }
}
