package org.multimodal.auto.internal.de;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SuccessHistoryTest {
    @Test
    void theHistoryLearnsLehmerMeansWeightedByGain() {
        SuccessHistory history = new SuccessHistory();
        List<SuccessHistory.Success> successes = List.of(
                new SuccessHistory.Success(new SuccessHistory.Setting(0.2, 0), 3),
                new SuccessHistory.Success(new SuccessHistory.Setting(0.8, 0), 1));
        IntStream.range(0, 6).forEach(slot -> history.learn(successes));
        RandomGenerator random = new SplittableRandom(1);

        List<SuccessHistory.Setting> draws =
                Stream.generate(() -> history.draw(random)).limit(4_001).toList();

        // (3 * 0.04 + 0.64) / (3 * 0.2 + 0.8) is 0.543, and redrawing below zero moves the median up by 0.009.
        assertThat(draws.stream()
                        .mapToDouble(SuccessHistory.Setting::factor)
                        .sorted()
                        .toArray()[2_000])
                .isCloseTo(0.552, within(0.01));
        assertThat(draws).allMatch(setting -> setting.rate() == 0);
    }
}
