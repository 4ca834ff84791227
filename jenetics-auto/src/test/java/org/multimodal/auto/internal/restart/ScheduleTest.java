package org.multimodal.auto.internal.restart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.multimodal.common.Point;

class ScheduleTest {
    @Test
    void searchesGetTheirSharesOfTheEvaluationsAndSaveUpNoClaim() {
        long[] used = new long[3];
        Schedule schedule = new Schedule(() -> Arrays.stream(used).sum());
        schedule.add(() -> spend(used, 0, 10), () -> 3);
        schedule.add(() -> spend(used, 1, 50), () -> 1);
        schedule.add(
                new SubSearch() {
                    @Override
                    public List<Point> step() {
                        return spend(used, 2, 10);
                    }

                    @Override
                    public boolean isReady() {
                        return used[0] >= 3_000;
                    }
                },
                () -> 1);

        while (Arrays.stream(used).sum() < 9_000) {
            schedule.step();
        }

        assertThat(Arrays.stream(used).asDoubleStream().toArray())
                .containsExactly(new double[] {6_000, 2_000, 1_000}, within(60.0));
    }

    private static List<Point> spend(long[] used, int search, int count) {
        used[search] += count;
        return List.of();
    }
}
