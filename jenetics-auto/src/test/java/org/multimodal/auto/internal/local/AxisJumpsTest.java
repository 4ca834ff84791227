package org.multimodal.auto.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.auto.internal.Runs;
import org.multimodal.common.Point;
import org.multimodal.common.internal.population.Landscape;

class AxisJumpsTest {
    @Test
    void eachJumpMovesOneVariableAndTheGainsAreJoined() {
        Landscape<Double> slope = Runs.landscape(x -> Arrays.stream(x).sum(), 50, 1_000);
        double[] start = new double[50];
        Runs.at(slope, start);
        AxisJumps jumps = new AxisJumps(slope);

        List<Point> points = jumps.step(12);

        assertThat(points).hasSize(13);
        List<Point> singles = points.subList(0, 12);
        assertThat(singles)
                .allSatisfy(
                        point -> assertThat(Arrays.stream(point.coordinates()).filter(v -> v != 0))
                                .hasSize(1));
        assertThat(points.get(12).cost())
                .isCloseTo(
                        singles.stream()
                                .mapToDouble(point -> Math.min(0, point.cost()))
                                .sum(),
                        within(1e-12));
        assertThat(jumps.areGaining()).isTrue();
    }

    @Test
    void atAnOptimumTheyDoNotCountAsGaining() {
        Landscape<Double> bowl = Runs.landscape(x -> Math.abs(x[0] - 1) + Math.abs(x[1] - 2), 2, 1_000);
        Runs.at(bowl, 1, 2);
        AxisJumps jumps = new AxisJumps(bowl);

        assertThat(jumps.step(12)).hasSize(12);
        assertThat(jumps.areGaining()).isFalse();
    }
}
