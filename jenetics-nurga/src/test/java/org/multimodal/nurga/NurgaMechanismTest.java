package org.multimodal.nurga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.at;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

/** The mapping under the default options, with two variables. */
class NurgaMechanismTest {
    @Test
    void aChildMovesAlongItsLineToTheBestByEquationThree() {
        Recorder fitness = new Recorder(Fixtures::bowl);
        Scripted model = new Scripted(k -> Collections.nCopies(9, List.of(at(1.5, 1.5), at(4, 0.5))));

        Nurga.builder(engine(fitness, 2).build())
                .model(model)
                .evaluations(10)
                .seed(1)
                .build()
                .run();

        for (int generation = 0; generation < 5; generation++) {
            // The line from the best through the child meets the bounds at (5, 0.1), and the child lies 2/7 of the way
            // back.
            double part = Math.pow(2.0 / 7, 1 / (1 + 0.025 * generation));
            assertThat(fitness.points().get(2 * generation + 1))
                    .containsExactly(at(5 - 3.5 * part, 0.1 + 1.4 * part), within(1e-9));
        }
    }
}
