package org.multimodal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.engine.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** What runs on which problem, as an outcome tells it. */
class StrategiesTest {
    private static Map<String, Long> spent(Outcome<?, ?> outcome) {
        return outcome.strategies().stream()
                .collect(Collectors.toMap(Outcome.Strategy::name, Outcome.Strategy::evaluations));
    }

    private static Outcome<DoubleGene, Double> reals(ToDoubleFunction<double[]> cost, int n, long budget, long seed) {
        return Auto.builder(Fixtures.engine(cost, n).build())
                .evaluations(budget)
                .seed(seed)
                .build()
                .run();
    }

    private static Map<String, Long> wholes(IntBinaryOperator cost) {
        Function<Genotype<IntegerGene>, Integer> sum = genotype -> IntStream.range(0, 60)
                .map(i -> cost.applyAsInt(i, genotype.chromosome().get(i).intValue()))
                .sum();
        Engine<IntegerGene, Integer> engine = Engine.builder(sum, IntegerChromosome.of(0, 80, 60))
                .minimizing()
                .executor(Runnable::run)
                .build();
        return spent(Auto.builder(engine).evaluations(1_000).seed(1).build().run());
    }

    @Test
    void evaluationsAndGainsAddUp() {
        Recorder fitness = new Recorder(Fixtures::ripples);

        Outcome<DoubleGene, Double> outcome = Auto.builder(
                        Fixtures.engine(fitness, 4).build())
                .startFrom(List.of(Fixtures.genotype(4, 4, 4, 4)))
                .evaluations(1_500)
                .seed(1)
                .build()
                .run();

        assertThat(spent(outcome)).containsEntry("other", 1L);
        assertThat(outcome.strategies().stream()
                        .mapToLong(Outcome.Strategy::evaluations)
                        .sum())
                .isEqualTo(1_500);
        assertThat(outcome.strategies().stream()
                        .mapToDouble(Outcome.Strategy::gain)
                        .sum())
                .isCloseTo(
                        Fixtures.ripples(fitness.points().get(0))
                                - outcome.best().fitness(),
                        within(1e-9));
    }

    @Test
    void wholeNumbersThatAreLabelsGetNoDescent() {
        Map<String, Long> labels = wholes((i, value) -> new SplittableRandom(80L * i + value).nextInt(100));

        assertThat(labels).doesNotContainKeys("evolution-strategy", "descent");
        assertThat(labels.get("annealing")).isGreaterThan(900);
        assertThat(wholes((i, value) -> (value - i) * (value - i))).containsKey("evolution-strategy");
    }

    @Test
    void manyRealsGetADescentOnlyWhereTheFitnessIsSmooth() {
        Outcome<DoubleGene, Double> smooth = reals(Fixtures::bowl, 100, 2_000, 1);
        Outcome<DoubleGene, Double> kinked =
                reals(x -> Arrays.stream(x).map(v -> Math.abs(v - 1.5)).sum(), 100, 2_000, 1);

        assertThat(smooth.best().fitness()).isLessThan(1e-6);
        assertThat(spent(smooth)).containsKeys("evolution-strategy", "descent");
        assertThat(spent(kinked))
                .containsKeys("evolution-strategy", "annealing")
                .doesNotContainKey("descent");
    }

    @Test
    void manyRealsDoNotStartAtTheCentre() {
        Recorder fitness = new Recorder(Fixtures::bowl);

        reals(fitness, 300, 200, 1);

        assertThat(fitness.points())
                .allMatch(x -> Arrays.stream(x).filter(v -> Math.abs(v) < 1e-9).count() < 3);
    }
}
