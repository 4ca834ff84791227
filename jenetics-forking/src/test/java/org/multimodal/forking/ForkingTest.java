package org.multimodal.forking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.walk;

import io.jenetics.DoubleGene;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Box;
import org.multimodal.common.Event;
import org.multimodal.common.Model;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

class ForkingTest {
    private final List<Event<DoubleGene, Double>> events = new ArrayList<>();
    private final Recorder fitness = new Recorder(Fixtures::bowl);

    /** Returns a script that stays at one place for long. */
    private static List<List<double[]>> stay(double spread, double centre) {
        return walk(spread, DoubleStream.generate(() -> centre).limit(1_000).toArray());
    }

    private Forking.Builder<Double> scripted(Model parent, Model child) {
        return Forking.builder(engine(fitness, 1).populationSize(1).build())
                .model(parent)
                .childModel(child)
                .cubeSides(1)
                .forkAfter(4, 0.5)
                .seed(1)
                .listener(events::add);
    }

    private static void run(Forking.Builder<Double> builder, int generations) {
        builder.build().stream().limit(generations).forEach(result -> {});
    }

    private List<Box> forks() {
        return events.stream()
                .flatMap(event -> event instanceof Event.Forked<DoubleGene, Double> fork
                        ? Stream.of(fork.cube())
                        : Stream.empty())
                .toList();
    }

    private static Box cube(double min, double max) {
        return Box.of(new double[] {min}, new double[] {max});
    }

    @ParameterizedTest
    @CsvSource({"0.25, 6", "1, 22"})
    void forksAfterTheStallIfMembersHaveGatheredAndAfterFiveStallsIfNot(double spread, int generation) {
        Forking.Builder<Double> builder =
                scripted(new Scripted(k -> stay(spread, -2 - spread)), new Scripted(k -> stay(0.1, -2)));

        run(builder, generation - 1);
        assertThat(forks()).isEmpty();

        run(builder, generation);
        assertThat(forks()).containsExactly(cube(-2.5, -1.5));
    }

    @Test
    void blockedOffspringCostNothingAndOnlyTheBestStaysInTheParent() {
        Scripted parent =
                new Scripted(k -> k == 0 ? walk(0.25, -2.25) : List.of(List.of(new double[] {-1.6}, new double[] {4})));
        Scripted child = new Scripted(k -> stay(0.1, -2.2));

        run(scripted(parent, child), 2);

        assertThat(fitness.points()).noneMatch(x -> x[0] == -1.6).anyMatch(x -> x[0] == 4);
        assertThat(parent.arenas().get(1).startPoints())
                .extracting(point -> point.get(0))
                .containsExactly(-2.0);
        assertThat(child.arenas().get(0).bounds()).isEqualTo(cube(-2.5, -1.5));
        assertThat(child.arenas().get(0).startPoints()).isEmpty();
    }

    @Test
    void aChildCanStartFromTheParentsMembersInItsCube() {
        Scripted child = new Scripted(k -> stay(0.1, -2));

        run(scripted(new Scripted(k -> walk(0.375, -2.375)), child).copyMembers(), 2);

        assertThat(child.arenas().get(0).startPoints())
                .extracting(point -> point.get(0))
                .containsExactly(-2.0, -2.375);
    }

    @Test
    void sharesTimeInTheGivenRatio() {
        Scripted parent = new Scripted(k -> k == 0 ? walk(0, 1.5) : stay(0, -4));
        Forking<Double> forking = scripted(parent, new Scripted(k -> stay(0, 1.75)))
                .forkAfter(100, 0)
                .timeShare(3, 2)
                .build();

        String turns = forking.stream()
                .limit(14)
                .skip(4)
                .map(result -> Fixtures.coordinates(result.worstPhenotype())[0] < 0 ? "P" : "c")
                .collect(Collectors.joining());

        assertThat(turns).isEqualTo("ccPPPccPPP");
    }

    @Test
    void dropsTheOldestChildAndKeepsItsResult() {
        double[] leaders = {-4, -2, 0, 3, 4.75};
        Scripted parent = new Scripted(k -> k < 4 ? walk(0, leaders[k]) : stay(0, leaders[4]));
        Scripted child = new Scripted(k -> stay(0, leaders[k] - 0.25));

        Outcome<DoubleGene, Double> outcome = scripted(parent, child)
                .forkAfter(100, 0)
                .maxChildren(2)
                .evaluations(200)
                .build()
                .run();

        assertThat(events)
                .filteredOn(event -> event instanceof Event.ChildDropped)
                .extracting("child")
                .containsExactly(1L, 2L);
        assertThat(outcome.optima())
                .extracting(optimum -> Fixtures.coordinates(optimum)[0])
                .containsExactly(2.75, 0.0, -2.0, -4.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChildsNewBestFlowsBackAndMovesAMovingCube(boolean moving) {
        Scripted parent = new Scripted(k -> k == 0 ? walk(0, 0) : stay(0, -4));
        Scripted child = new Scripted(k -> k == 0 ? walk(0, -0.25, 0.25, 0.25) : stay(0, 0.25));

        run(scripted(parent, child).movingCubes(moving), 3);

        assertThat(parent.arenas()
                        .get(parent.arenas().size() - 1)
                        .startPoints()
                        .get(0)
                        .get(0))
                .isEqualTo(0.25);
        assertThat(child.arenas().get(0).bounds()).isEqualTo(moving ? cube(-0.25, 0.75) : cube(-0.5, 0.5));
        assertThat(events).filteredOn(event -> event instanceof Event.CubeMoved).hasSize(moving ? 1 : 0);
    }

    @Test
    void aLeaderInACornerGetsAWholeCube() {
        run(scripted(new Scripted(k -> walk(0, -5)), new Scripted(k -> stay(0, -5))), 2);

        assertThat(forks()).containsExactly(cube(-5, -4));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 50", "1, 3", "7, 3"})
    void goesOnWhenCubesCoverTheDomain(double size, int children) {
        Forking.Builder<Double> builder = Forking.builder(
                        engine(Fixtures::ripples, 1).build())
                .cubeSize(size)
                .maxChildren(children)
                .evaluations(8_000)
                .seed(1);

        assertThat(builder.build().run().evaluations()).isEqualTo(8_000);
        assertThat(builder.model(GrayCode.of(12))
                        .forkAfter(5, 0.1)
                        .build()
                        .run()
                        .evaluations())
                .isEqualTo(8_000);
    }

    @Test
    void setsASideForEachVariable() {
        run(
                Forking.builder(engine(Fixtures::bowl, 2).build())
                        .cubeSides(1, 30)
                        .seed(1)
                        .listener(events::add),
                300);

        assertThat(forks().get(0).width(0)).isCloseTo(1, within(1e-9));
        assertThat(forks().get(0).width(1)).isEqualTo(10);
    }

    @Test
    void atFixedResolutionChildrenStayOnTheParentsGrid() {
        // Tilted, since results of equal cost are tested for a plateau, at points between them.
        Recorder recorder = new Recorder(x -> Fixtures.ripples(x) + 0.01 * x[0]);

        run(
                Forking.builder(engine(recorder, 2).build())
                        .model(GrayCode.of(8))
                        .childModel(GrayCode.of(4))
                        .forkAfter(5, 0.1)
                        .seed(1)
                        .listener(events::add),
                300);

        assertThat(forks())
                .hasSizeGreaterThan(3)
                .allSatisfy(cube -> assertThat(cube.width(0)).isCloseTo(10 * 15 / 255.0, within(1e-9)));
        assertThat(recorder.points()).allMatch(x -> Math.abs(Math.IEEEremainder((x[0] + 5) * 25.5, 1)) < 1e-9);
    }

    @Test
    void namesABadOption() {
        Map<String, UnaryOperator<Forking.Builder<Double>>> cases = Map.of(
                "maxChildren must be at least 1, but was 0.", builder -> builder.maxChildren(0),
                "cubeSize must be positive and finite, but was 0.0.", builder -> builder.cubeSize(0),
                "cubeSides must be 1 or 2, but was 3.", builder -> builder.cubeSides(1, 1, 1),
                "cubeSides must be positive and finite, but was -1.0.", builder -> builder.cubeSides(1, -1),
                "forkAfter must be in [0, 1], but was 2.0.", builder -> builder.forkAfter(1, 2),
                "timeShare must be at least 1, but was 0.", builder -> builder.timeShare(1, 0),
                "The resolution of model is", builder -> builder.model(GrayCode.of(60)),
                "The resolution of childModel is",
                        builder -> builder.childModel(GrayCode.of(30)).cubeSides(1e-9),
                "at most the parent's 8",
                        builder -> builder.model(GrayCode.of(8)).childModel(GrayCode.of(9)));

        cases.forEach((message, option) -> assertThatIllegalArgumentException()
                .isThrownBy(
                        option.apply(Forking.builder(engine(Fixtures::bowl, 2).build()))::build)
                .withMessageContaining(message));
    }
}
