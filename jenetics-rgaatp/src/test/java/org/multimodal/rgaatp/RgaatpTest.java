package org.multimodal.rgaatp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.walk;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Event;
import org.multimodal.common.Outcome;
import org.multimodal.common.StopReason;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

class RgaatpTest {
    @Test
    void aPlateauEndsTheFixedClimbAndThenTheRun() {
        Outcome<DoubleGene, Double> outcome = Rgaatp.builder(engine(x -> 1, 2).build())
                .model(RestrictedGa.of(20, 0.1, 5))
                .strictPlane()
                .stopAfterFailures(123)
                .evaluations(10_000)
                .seed(1)
                .build()
                .run();

        assertThat(outcome.stopReason()).isEqualTo(StopReason.PLANE_NOT_PASSED);
        assertThat(outcome.evaluations()).isEqualTo(1 + 5 * 20 + 123);
    }

    @Test
    void aPlateauEndsTheAdaptiveClimbAfterItsHalvings() {
        Outcome<DoubleGene, Double> outcome = Rgaatp.builder(engine(x -> 1, 2).build())
                .strictPlane()
                .stopAfterFailures(1)
                .evaluations(10_000)
                .seed(1)
                .build()
                .run();

        // 0.1 / 2^24 is the first delta below 1e-8, and a round has 24 points.
        assertThat(outcome.evaluations()).isEqualTo(1 + 24 * 24 + 1);
    }

    @Test
    void aRunOfNanSaysSoWhateverEndsIt() {
        assertThat(Rgaatp.builder(engine(x -> Double.NaN, 2).build())
                        .stopAfterFailures(10)
                        .evaluations(10_000)
                        .build()
                        .run()
                        .stopReason())
                .isEqualTo(StopReason.ONLY_NAN);
    }

    @Test
    void aRoundStaysWithinDeltaAndLeansTowardsTheTop() {
        Recorder fitness = new Recorder(x -> 0);

        Rgaatp.builder(engine(fitness, 2).populationSize(1).build())
                .model(RestrictedGa.of(20_000, 1, 5))
                .seed(1)
                .build()
                .stream(List.of(Fixtures.genotype(0, 4.5)))
                .limit(2)
                .forEach(result -> {});

        assertThat(fitness.points()).allMatch(x -> Math.abs(x[0]) <= 1 && x[1] >= 3.5 && x[1] < 5);
        // A quarter are uniform, at a mean distance of 1/2; crossover halves that for the rest.
        assertThat(fitness.points().stream()
                        .mapToDouble(x -> Math.abs(x[0]))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.25 / 2 + 0.75 / 4, within(0.01));
    }

    @Test
    void thePapersRoundShrinksAllVariablesByOneFactor() {
        Recorder fitness = new Recorder(x -> 0);
        Rgaatp.builder(engine(fitness, 2).populationSize(1).build())
                .model(RestrictedGa.of(20_000, 1, 5))
                .seed(1)
                .build()
                .stream(List.of(Fixtures.genotype(0, 0)))
                .limit(2)
                .forEach(result -> {});

        // E|x y| is 1/4 uncrossed, and E[a^2] = 1/3 of that with one factor. Two factors would leave 1/4 of it.
        assertThat(fitness.points().stream()
                        .mapToDouble(x -> Math.abs(x[0] * x[1]))
                        .average()
                        .orElseThrow())
                .isCloseTo(0.25 / 4 + 0.75 / 12, within(0.004));
    }

    @Test
    void aStrictPlaneStartsClimbsOnlyFromAboveAndReportsEachAscent() {
        Scripted model = new Scripted(k -> walk(0, k == 0 ? 4.9 : 5));
        List<Double> summits = new ArrayList<>();

        Rgaatp.builder(engine(x -> x[0], 1).build())
                .model(model)
                .strictPlane()
                .evaluations(5_000)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.Ascended<DoubleGene, Double> ascent) {
                        summits.add(ascent.summit().fitness());
                    }
                })
                .build()
                .run();

        assertThat(summits)
                .hasSizeGreaterThan(2)
                .startsWith(4.9)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(model.arenas().stream()
                        .skip(1)
                        .map(arena -> arena.startPoints().get(0).cost()))
                .containsExactlyElementsOf(summits.subList(1, summits.size()));
    }

    @Test
    void samplesReachTheEvaluatorInBatches() {
        List<Integer> batches = new ArrayList<>();
        Evaluator<DoubleGene, Double> evaluator = population -> {
            batches.add(population.size());
            return population.map(member -> member.withFitness(1.0)).asISeq();
        };
        Engine<DoubleGene, Double> engine = new Engine.Builder<>(evaluator, Fixtures.genotype(0))
                .populationSize(64)
                .build();

        Rgaatp.builder(engine)
                .model(RestrictedGa.of(20, 0.1, 1))
                .strictPlane()
                .evaluations(200)
                .build()
                .run();

        assertThat(batches).containsExactly(1, 20, 64, 64, 51);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void findsAWayOnWhereTheStrictPlaneIsNeverPassed(long seed) {
        Rgaatp.Builder<Double> builder = Rgaatp.builder(
                        engine(Fixtures::ripples, 8).build())
                .evaluations(40_000)
                .seed(seed);

        assertThat(builder.build().run().best().fitness()).isLessThan(1e-6);
        assertThat(builder.strictPlane().build().run().best().fitness()).isGreaterThan(1);
    }

    @Test
    void namesABadOption() {
        assertThatIllegalArgumentException()
                .isThrownBy(Rgaatp.builder(engine(x -> 0, 1).build()).stopAfterFailures(0)::build)
                .withMessage("stopAfterFailures must be at least 1, but was 0.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RestrictedGa.of(20, 0, 5))
                .withMessageContaining("delta must be positive");
    }
}
