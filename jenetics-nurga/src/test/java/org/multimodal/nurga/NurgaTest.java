package org.multimodal.nurga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.common.Event;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

class NurgaTest {
    private final Recorder fitness = new Recorder(Fixtures::bowl);
    private final List<Long> restarts = new ArrayList<>();

    /** Every generation asks for the optimum and for a child at 4. */
    private Nurga.Builder<Double> scripted(int generations) {
        Scripted model =
                new Scripted(k -> Collections.nCopies(generations, List.of(new double[] {1.5}, new double[] {4})));
        return Nurga.builder(engine(fitness, 1).build()).model(model).seed(1).listener(event -> {
            if (event instanceof Event.Restarted) {
                restarts.add(event.evaluations());
            }
        });
    }

    /** Returns the pull that the child of each batch was mapped with, by equation 3. */
    private double[] pulls(Nurga.Builder<Double> builder, int batches) {
        builder.evaluations(2 * batches).build().run();
        return IntStream.range(0, batches)
                .mapToDouble(k ->
                        Math.log(3.5) / Math.log(3.5 / (5 - fitness.points().get(2 * k + 1)[0])) - 1)
                .toArray();
    }

    @Test
    void thePullGrowsByItsRate() {
        assertThat(pulls(scripted(100).pullRate(0.5), 4)).containsExactly(new double[] {0, 0.5, 1, 1.5}, within(1e-9));
    }

    @Test
    void thePullGrowsToItsMaximumOverTheBudget() {
        assertThat(pulls(scripted(100).maxPull(20), 4)).containsExactly(new double[] {0, 5, 10, 15}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 16"})
    void thePapersRuleRestartsEveryFifteenGenerationsAtTheBest(boolean reset, double pullAfterRestart) {
        double[] pulls = pulls(scripted(100).pullRate(1).restartWithin(0.001).resetPull(reset), 40);

        assertThat(restarts).containsExactly(32L, 64L);
        assertThat(Arrays.copyOfRange(pulls, 15, 18))
                .containsExactly(new double[] {15, 0, pullAfterRestart}, within(1e-9));
    }

    @Test
    void byDefaultEverySecondPopulationIsFree() {
        assertThat(pulls(scripted(2).pullRate(1), 9))
                .containsExactly(new double[] {0, 1, 2, 0, 0, 0, 0, 1, 2}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theMappingLetsThePapersModelConverge(long seed) {
        Nurga.Builder<Double> builder = Nurga.builder(engine(Fixtures::bowl, 20).build())
                .model(SbxGa.of(100))
                .restartWithin(0.001)
                .resetPull(false)
                .evaluations(30_000)
                .seed(seed);

        assertThat(builder.build().run().best().fitness())
                .isLessThan(builder.pullRate(0).build().run().best().fitness() / 30);
    }

    @Test
    void namesABadOption() {
        assertThatIllegalArgumentException()
                .isThrownBy(scripted(1).pullRate(-1)::build)
                .withMessage("pullRate must be at least 0 and finite, but was -1.0.");
        assertThatIllegalArgumentException()
                .isThrownBy(scripted(1).maxPull(75)::build)
                .withMessageContaining("needs a budget");
        assertThatIllegalArgumentException()
                .isThrownBy(scripted(1).restartWithin(0)::build)
                .withMessageContaining("restartWithin must be positive");
    }
}
