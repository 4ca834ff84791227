package org.multimodal.rgaatp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.at;
import static org.multimodal.contract.Scripted.crosses;

import io.jenetics.DoubleGene;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.common.Point;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;
import org.multimodal.contract.Scripted;

/** The plane under the default options, with two variables. */
class RgaatpMechanismTest {
    @Test
    void theNextClimbStartsFromTheBestSampleAboveThePlane() {
        Recorder fitness = new Recorder(Fixtures::bowl);
        List<Double> bestBeforeClimb = new ArrayList<>();
        Scripted model = new Scripted(k -> {
            bestBeforeClimb.add(fitness.least());
            return crosses(0, at(-3, 4));
        });
        List<Double> planes = new ArrayList<>();

        Rgaatp.builder(engine(fitness, 2).populationSize(1).build())
                .model(model)
                .seed(1)
                .listener(event -> {
                    if (event instanceof Event.Ascended<DoubleGene, Double> ascent) {
                        planes.add(ascent.summit().fitness());
                    }
                })
                .build()
                .stream()
                .limit(result -> planes.size() < 2)
                .forEach(result -> {});

        assertThat(planes).containsExactly(Fixtures.bowl(at(-3, 4)), bestBeforeClimb.get(1));
        assertThat(model.arenas()).hasSize(2);
        Point start = model.arenas().get(1).startPoints().get(0);
        assertThat(start.cost()).isEqualTo(planes.get(1)).isLessThan(planes.get(0));
        assertThat(model.arenas().get(1).startBox().contains(start.coordinates()))
                .isTrue();
    }
}
