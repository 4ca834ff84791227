package org.multimodal.auto.internal.niching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Point;
import org.multimodal.common.internal.geometry.ArenaPoint;

class NeighboursTest {
    @Test
    void aValleyIsTheFirstLowPointBehindAHill() {
        assertThat(valley(false, 0, 3, 5, 4, 2, 6, 1)).isEqualTo(2);
        assertThat(valley(true, 0, 3, 5, 7)).isNull();
    }

    @Test
    void aFallingEndIsAValleyOnlyIfTheWalkIsOver() {
        assertThat(valley(false, 0, 5, 4)).isNull();
        assertThat(valley(true, 0, 5, 4)).isEqualTo(4);
    }

    private static Double valley(boolean complete, double... costs) {
        Point valley = Neighbours.valley(
                Arrays.stream(costs)
                        .<Point>mapToObj(cost -> new ArenaPoint(new double[2], cost, null))
                        .toList(),
                complete);
        return valley == null ? null : valley.cost();
    }
}
