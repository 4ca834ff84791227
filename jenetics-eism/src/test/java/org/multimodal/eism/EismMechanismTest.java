package org.multimodal.eism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.multimodal.contract.Fixtures.engine;
import static org.multimodal.contract.Scripted.at;
import static org.multimodal.contract.Scripted.crosses;
import static org.multimodal.contract.Scripted.stay;

import io.jenetics.DoubleGene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Event;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Scripted;

/** The traps under the default options, with two variables. */
class EismMechanismTest {
    private static final List<List<double[]>> DESCENT = crosses(0.1, at(-3, -4), at(-2, 0), at(0, 1), at(1.5, 1.5));

    /** Two groups descend alike, which arms the traps. Returns, for 400 seeds, the fate of a third at a place. */
    private static List<Event.Restarted.Cause> fates(double[] place) {
        return LongStream.range(0, 400)
                .mapToObj(seed -> {
                    List<Event.Restarted.Cause> causes = new ArrayList<>();
                    Eism.builder(engine(Fixtures::bowl, 2).populationSize(1).build())
                            .model(new Scripted(k -> k < 2 ? DESCENT : stay(0.05, place, 3)))
                            .seed(seed)
                            .listener(event -> {
                                if (event instanceof Event.Restarted<DoubleGene, Double> restart) {
                                    causes.add(restart.cause());
                                }
                            })
                            .build()
                            .stream()
                            .limit(result -> causes.size() < 3)
                            .forEach(result -> {});
                    return causes.get(2);
                })
                .toList();
    }

    @Test
    void eachOfTwoTrapsOnAKnownWayCapturesHalfOfTheGroups() {
        assertThat(Collections.frequency(fates(at(0, 1)), Event.Restarted.Cause.CAPTURED))
                .isBetween(275, 325);
    }

    @Test
    void aGroupThatSharesOnlyOneCoordinateWithATrapIsNot() {
        assertThat(fates(at(0, -1))).containsOnly(Event.Restarted.Cause.CONVERGED);
    }
}
