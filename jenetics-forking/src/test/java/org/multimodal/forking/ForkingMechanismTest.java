package org.multimodal.forking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.at;
import static org.multimodal.contract.Scripted.crosses;
import static org.multimodal.contract.Scripted.stay;

import io.jenetics.DoubleGene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Box;
import org.multimodal.common.Event;
import org.multimodal.common.Model;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

/** Forking under the default options, with two variables. */
class ForkingMechanismTest {
    private final Recorder fitness = new Recorder(Fixtures::bowl);
    private final List<Box> cubes = new ArrayList<>();

    private void run(Model parent, Model child, int generations) {
        Forking.builder(engine(fitness, 2).populationSize(1).build())
                .model(parent)
                .childModel(child)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.Forked<DoubleGene, Double> fork) {
                        cubes.add(fork.cube());
                    }
                })
                .build()
                .stream()
                .limit(generations)
                .forEach(result -> {});
    }

    @Test
    void aChildTakesTheCubeAroundTheLeaderAndTheParentIsShutOutOfIt() {
        Scripted parent = new Scripted(k -> k == 0
                ? crosses(0, at(-2, 1))
                : Collections.nCopies(9, List.of(at(-2.1, 1.1), at(-2.1, -4), at(-4.5, 1.1))));
        Scripted child = new Scripted(k -> stay(0.14, at(-2.14, 1), 9));

        run(parent, child, 4);

        Box cube = cubes.get(0);
        assertThat(cube.min(0) + cube.max(0)).isCloseTo(-4, within(1e-9));
        assertThat(cube.min(1) + cube.max(1)).isCloseTo(2, within(1e-9));
        assertThat(child.arenas().get(0).bounds()).isEqualTo(cube);
        assertThat(fitness.points()).contains(at(-2.1, -4), at(-4.5, 1.1)).doesNotContain(at(-2.1, 1.1));
    }

    @Test
    void aChildsBetterPointMovesTheCube() {
        Scripted child = new Scripted(k -> stay(0, at(-1.9, 1.1), 9));

        run(new Scripted(k -> k == 0 ? crosses(0, at(-2, 1)) : stay(0, at(-4.5, -4.5), 9)), child, 3);

        Box cube = child.arenas().get(0).bounds();
        assertThat(cube.min(0) + cube.max(0)).isCloseTo(-3.8, within(1e-9));
        assertThat(cube.min(1) + cube.max(1)).isCloseTo(2.2, within(1e-9));
    }

    @Test
    void onlyTheBestPointGetsChildrenAndTwoOfThreeThatGatherThereAreReplacedAtOnce() {
        Scripted parent = new Scripted(k -> crosses(0, k == 0 ? at(1.5, 1.5) : at(-4, -4)));

        run(parent, new Scripted(k -> stay(0.02, at(1.5, 1.5), 1_000)), 12);

        assertThat(cubes).hasSize(3).allMatch(cube -> cube.contains(at(1.5, 1.5)));
    }
}
