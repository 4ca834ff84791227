package org.multimodal.bipop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.walk;

import io.jenetics.AltererResult;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerGene;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.ext.SingleNodeCrossover;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

class BipopTest {
    private final List<String> events = new ArrayList<>();
    private final Recorder fitness = new Recorder(x -> x[0]);

    private static List<List<double[]>> stay(double centre) {
        return Collections.nCopies(10_000, List.of(new double[] {centre}));
    }

    /** The exploiter gains a little in each generation, below -1. Explorers stay where the function puts them. */
    private Bipop.Builder<DoubleGene, Double> scripted(IntToDoubleFunction explorers) {
        List<List<double[]>> creeping = IntStream.range(0, 10_000)
                .mapToObj(k -> List.of(new double[] {-1.001 - 1e-5 * k}))
                .toList();
        return Bipop.builder(engine(fitness, 1).populationSize(1).build())
                .model(new Scripted(k -> stay(explorers.applyAsDouble(k))))
                .exploiterModel(new Scripted(k -> creeping))
                .restartAfter(40, 0)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.StateChanged<DoubleGene, Double> change) {
                        events.add(change.state().name());
                    } else if (event instanceof Event.Restarted) {
                        events.add("restart");
                    }
                });
    }

    /** Returns the exploiter's generations during each explorer after the first. */
    private List<Long> exploitersTurns(Bipop.Builder<DoubleGene, Double> builder, int explorers) {
        builder.build().stream()
                .limit(result -> Collections.frequency(events, "restart") <= explorers)
                .forEach(result -> {});
        long[] turns = new long[explorers + 2];
        int explorer = 0;
        for (double[] x : fitness.points()) {
            explorer = x[0] >= 0 ? (int) Math.round(10 * x[0]) : explorer;
            turns[explorer] += x[0] < 0 ? 1 : 0;
        }
        return Arrays.stream(turns, 1, explorers + 1).boxed().toList();
    }

    @Test
    void theExploitersShareGrowsFromTheFourthToTheSeventhRestart() {
        List<Long> expected = List.of(10L, 10L, 10L, 10L, 10L, 27L, 60L, 160L, 160L);

        assertThat(exploitersTurns(scripted(k -> 0.1 * k), 9))
                .zipSatisfy(expected, (turns, due) -> assertThat(turns).isCloseTo(due, within(2L)));
    }

    @Test
    void takesFixedSharesAndFunctions() {
        assertThat(exploitersTurns(scripted(k -> 0.1 * k).explorerShare(restarts -> restarts == 0 ? 1 : 0.5), 2))
                .containsExactly(0L, 39L);
    }

    @Test
    void anExplorerThatBeatsTheExploiterDropsIt() {
        scripted(k -> k == 2 ? -4 : 0).explorerShare(1).build().stream()
                .limit(1 + 3 * 40)
                .forEach(result -> {});

        assertThat(events)
                .containsExactly(
                        "restart",
                        "EXPLORING_AND_EXPLOITING",
                        "restart",
                        "EXPLORING",
                        "restart",
                        "EXPLORING_AND_EXPLOITING");
    }

    @Test
    void theExploiterStartsFromTheExplorersMembersAndStopsWhenConverged() {
        Scripted exploiter = new Scripted(k -> walk(0, -2, -2, -2));

        scripted(k -> 1)
                .exploiterModel(exploiter)
                .explorerShare(0)
                .evaluations(500)
                .build()
                .run();

        assertThat(exploiter.arenas())
                .singleElement()
                .satisfies(
                        arena -> assertThat(arena.startPoints().get(0).get(0)).isEqualTo(1));
        assertThat(fitness.points()).filteredOn(x -> x[0] == -2).hasSize(3 * 4);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.01, 1"})
    void gainsBelowTheToleranceAreAStall(double tolerance, int restarts) {
        Scripted creeping = new Scripted(k -> IntStream.range(0, 100)
                .mapToObj(g -> List.of(new double[] {1 - 1e-4 * g}))
                .toList());

        scripted(k -> 0).model(creeping).restartAfter(40, tolerance).build().stream()
                .limit(45)
                .forEach(result -> {});

        assertThat(Collections.frequency(events, "restart")).isEqualTo(restarts);
    }

    @Test
    void theExploiterMayHaveItsOwnEngineWithAnyGenes() {
        AtomicInteger refinements = new AtomicInteger();
        Engine<BitGene, Integer> engine = Engine.builder((Genotype<BitGene> genotype) -> 0, BitChromosome.of(20))
                .executor(Runnable::run)
                .build();
        Engine<BitGene, Integer> refining = engine.toBuilder()
                .populationSize(10)
                .alterers((population, generation) -> {
                    refinements.addAndGet(population.size());
                    return new AltererResult<>(population.asISeq());
                })
                .build();

        Bipop.builder(engine).exploiterEngine(refining).explorerShare(0).seed(1).build().stream()
                .limit(35)
                .forEach(result -> {});

        assertThat(refinements).hasValue(3 * refining.offspringSize());
    }

    @Test
    void takesAFitnessThatIsNoNumber() {
        Function<Genotype<DoubleGene>, Duration> time =
                genotype -> Duration.ofMillis((long) (1_000 * Fixtures.bowl(Fixtures.coordinates(genotype))));
        Bipop.Builder<DoubleGene, Duration> builder = Bipop.builder(Engine.builder(time, DoubleChromosome.of(-5, 5, 2))
                        .minimizing()
                        .build())
                .evaluations(5_000)
                .seed(1);

        assertThat(builder.build().run().best().fitness()).isLessThan(Duration.ofMillis(10));
        assertThatThrownBy(builder.model(BlxGa.of(10)).build()::run).hasMessageContaining("numeric fitness");
    }

    @Test
    void takesIntegers() {
        Function<int[], Integer> distance =
                x -> Arrays.stream(x).map(v -> Math.abs(v - 17)).sum();
        Engine<IntegerGene, Integer> engine = Engine.builder(
                        distance, Codecs.ofVector(IntegerGene.of(0, 0, 30).range(), 5))
                .minimizing()
                .build();

        assertThat(Bipop.builder(engine)
                        .evaluations(10_000)
                        .seed(1)
                        .build()
                        .run()
                        .best()
                        .fitness())
                .isZero();
    }

    @Test
    void takesTrees() {
        Function<Genotype<Bud>, Integer> sum =
                genotype -> genotype.chromosome().stream().mapToInt(Bud::allele).sum();
        Engine<Bud, Integer> engine = Engine.builder(sum, () -> Genotype.of(Bud.tree()))
                .minimizing()
                .alterers(new SingleNodeCrossover<>(0.5))
                .build();

        Outcome<Bud, Integer> outcome =
                Bipop.builder(engine).evaluations(2_000).seed(1).build().run();

        assertThat(outcome.evaluations()).isEqualTo(2_000);
        assertThat(outcome.best().fitness()).isLessThan(10);
    }

    @Test
    void namesABadOption() {
        Engine<BitGene, Integer> bits = Engine.builder((Genotype<BitGene> genotype) -> 0, BitChromosome.of(8))
                .build();
        Map<String, UnaryOperator<Bipop.Builder<BitGene, Integer>>> cases = Map.of(
                "explorerShare must be in [0, 1], but was 2.0.", builder -> builder.explorerShare(2),
                "adaptiveShare must be in [0.5, 1], but was 0.2.", builder -> builder.adaptiveShare(0.2, 4, 7),
                "adaptiveShare must be at least 5, but was 4.", builder -> builder.adaptiveShare(0.8, 4, 4),
                "restartAfter must be at least 1, but was 0.", builder -> builder.restartAfter(0, 0),
                "need DoubleGene", builder -> builder.model(BlxGa.of(10)),
                "direction of exploiterEngine",
                        builder -> builder.exploiterEngine(
                                bits.toBuilder().minimizing().build()));

        cases.forEach((message, option) -> assertThatIllegalArgumentException()
                .isThrownBy(option.apply(Bipop.builder(bits))::build)
                .withMessageContaining(message));
    }

    @Test
    void refusesAJournalOfTrees() {
        Engine<Bud, Integer> engine = Engine.builder(
                        (Genotype<Bud> tree) -> tree.gene().allele(), Genotype.of(Bud.tree()))
                .build();

        assertThatIllegalArgumentException()
                .isThrownBy(Bipop.builder(engine).journal(Path.of("run.csv"))::build)
                .withMessageContainingAll("journal", "Bud");
    }
}
