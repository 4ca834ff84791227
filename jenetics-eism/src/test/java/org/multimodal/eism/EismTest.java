package org.multimodal.eism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.common.Event.Restarted.Cause.CAPTURED;
import static org.multimodal.common.Event.Restarted.Cause.CONVERGED;
import static org.multimodal.common.Event.Restarted.Cause.CROWDED;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.walk;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.engine.EvolutionResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Arena;
import org.multimodal.common.Ellipsoid;
import org.multimodal.common.Event;
import org.multimodal.common.Model;
import org.multimodal.common.Outcome;
import org.multimodal.common.SearchException;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

class EismTest {
    /** Leaves its reference at -2, and so records ellipsoids at 0 and 1.5. */
    private static final List<List<double[]>> DESCENT = walk(0.1, -3, -2, -2.05, 0, 1.5);

    private final List<Event.Restarted.Cause> restarts = new ArrayList<>();
    private final List<Ellipsoid> traps = new ArrayList<>();

    private Eism.Builder<Double> scripted(Model model) {
        return Eism.builder(engine(Fixtures::bowl, 1).populationSize(1).build())
                .model(model)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.Restarted<DoubleGene, Double> restart) {
                        restarts.add(restart.cause());
                    } else if (event instanceof Event.TrapLaid<DoubleGene, Double> laid) {
                        traps.add(laid.trap());
                    }
                });
    }

    private void runUntil(int count, Eism.Builder<Double> builder) {
        builder.build().stream().limit(result -> restarts.size() < count).forEach(result -> {});
    }

    @Test
    void aConvergedGroupLeavesATrapWhereverItsMeanLeftTheLastEllipsoid() {
        runUntil(1, scripted(new Scripted(k -> DESCENT)));

        assertThat(traps).extracting(trap -> Math.round(100 * trap.centre(0))).containsExactly(0L, 150L);
    }

    @Test
    void aCapturedGroupLeavesNothing() {
        runUntil(
                3,
                scripted(new Scripted(k -> k == 0 ? DESCENT : walk(0.1, 4, 3, 2.5, 0, -1)))
                        .cautiousTraps(false)
                        .captureProbability(1));

        assertThat(restarts).containsExactly(CONVERGED, CAPTURED, CAPTURED);
        assertThat(traps).hasSize(2);
    }

    @Test
    void aTrapTriesEachGroupOnce() {
        // Later groups sit in one trap for four generations, and leave none of their own.
        runUntil(
                2_001,
                scripted(new Scripted(k -> k == 0 ? DESCENT : walk(0.1, 0, 0, 0, 0, 0)))
                        .cautiousTraps(false)
                        .captureProbability(0.3));

        assertThat(Collections.frequency(restarts, CAPTURED) / 2_000.0).isCloseTo(0.3, within(0.03));
    }

    @Test
    void probabilityZeroIsPlainIsm() {
        runUntil(5, scripted(new Scripted(k -> DESCENT)).captureProbability(0));

        assertThat(restarts).containsOnly(CONVERGED);
        assertThat(traps).isEmpty();
    }

    @Test
    void aCautiousTrapIsArmedByTheSecondVisitToItsOptimum() {
        runUntil(3, scripted(new Scripted(k -> DESCENT)).captureProbability(1));

        assertThat(restarts).containsExactly(CONVERGED, CONVERGED, CAPTURED);
    }

    @Test
    void aCautiousTrapThatAGroupPassesOnItsWayElsewhereIsRemoved() {
        List<List<double[]>> wrong = walk(0.1, -3, -2, 0, 0.7);
        List<List<List<double[]>>> scripts =
                List.of(walk(0.1, 1.5), wrong, walk(0.1, 0, 0, 2), walk(0.1, 0, 0, 0.7), walk(0.1, 0, 0));

        runUntil(5, scripted(new Scripted(k -> scripts.get(k % 5))).captureProbability(1));

        // Had the trap at 0 stayed, the fourth group would have armed it for the fifth.
        assertThat(restarts).containsOnly(CONVERGED);
    }

    @Test
    void theWorseOfTwoCloseGroupsRestarts() {
        Scripted model = new Scripted(k -> k == 0 ? walk(0.1, 1, 1, 1, 1) : walk(0.1, -3, -2, 0.6, 0.6));

        runUntil(1, scripted(model).groups(2).groupDistance(0.05));

        assertThat(restarts).containsExactly(CROWDED);
        assertThat(model.arenas()).hasSize(3);
    }

    @Test
    void thePapersRuleWaitsForASteadyMean() {
        long generations = scripted(new Scripted(k -> walk(0.1, 4, 3, 2))).restartAfter(15, 1e-7).build().stream()
                .limit(result -> restarts.isEmpty())
                .count();

        assertThat(generations).isEqualTo(3 + 14);
    }

    @Test
    void groupsStartInBoxesOfTheGivenSizeInsideTheDomain() {
        Scripted model = new Scripted(k -> walk(0.1, 0));

        runUntil(200, scripted(model).startSize(0.3));

        assertThat(model.arenas()).extracting(Arena::startBox).allSatisfy(box -> {
            assertThat(box.width(0)).isCloseTo(3, within(1e-9));
            assertThat(box.min(0)).isBetween(-5.0, 2.0);
        });
        assertThat(model.arenas())
                .anyMatch(arena -> arena.startBox().min(0) < -4.8)
                .anyMatch(arena -> arena.startBox().max(0) > 4.8);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void listsEachOfHimmelblausMinimaOnce(long seed) {
        Outcome<DoubleGene, Double> outcome = Eism.builder(
                        engine(Fixtures::himmelblau, 2).build())
                .evaluations(30_000)
                .seed(seed)
                .build()
                .run();

        assertThat(outcome.optima()).hasSize(4).allMatch(optimum -> optimum.fitness() < 1e-2);
    }

    @Test
    void listsNoGroupThatWasGivenUpInAValley() {
        ToDoubleFunction<double[]> rosenbrock = x -> IntStream.range(0, 2)
                .mapToDouble(i -> 100 * Math.pow(x[i + 1] - x[i] * x[i], 2) + Math.pow(1 - x[i], 2))
                .sum();

        assertThat(Eism.builder(engine(rosenbrock, 3).build())
                        .evaluations(30_000)
                        .seed(1)
                        .build()
                        .run()
                        .optima())
                .hasSize(1);
    }

    @Test
    void aGroupCrossesTheSeamOfATorus() {
        Recorder fitness = new Recorder(x -> -Math.cos((x[0] - 4.9) * Math.PI / 5));

        Phenotype<DoubleGene, Double> best =
                Eism.builder(engine(fitness, 1).build()).torus().startSize(0.01).seed(1).build().stream(
                                List.of(Fixtures.genotype(-4.5)))
                        .limit(30)
                        .collect(EvolutionResult.toBestPhenotype());

        assertThat(Fixtures.coordinates(best)[0]).isCloseTo(4.9, within(1e-3));
        assertThat(fitness.points()).allMatch(x -> x[0] >= -5 && x[0] < 5);
    }

    @Test
    void aModelThatEvaluatesNothingEndsTheRunWithAMessage() {
        assertThatThrownBy(scripted(new Scripted(k -> List.of(List.of())))
                        .evaluations(10)
                        .build()::run)
                .isInstanceOf(SearchException.class)
                .hasMessageContaining("evaluated nothing");
    }

    @Test
    void namesABadOption() {
        Map<String, UnaryOperator<Eism.Builder<Double>>> cases = Map.of(
                "groups must be at least 1, but was 0.", builder -> builder.groups(0),
                "startSize must be in (0, 1], but was 0.0.", builder -> builder.startSize(0),
                "captureProbability must be in [0, 1], but was NaN.", builder -> builder.captureProbability(Double.NaN),
                "trapRadius must be positive and finite, but was -1.0.", builder -> builder.trapRadius(-1),
                "groupDistance must be at least 0 and finite, but was -1.0.", builder -> builder.groupDistance(-1),
                "The generations of restartAfter must be at least 1, but was 0.",
                        builder -> builder.restartAfter(0, 1));

        cases.forEach((message, option) -> assertThatIllegalArgumentException()
                .isThrownBy(option.apply(scripted(RexStar.of()))::build)
                .withMessage(message));
    }
}
