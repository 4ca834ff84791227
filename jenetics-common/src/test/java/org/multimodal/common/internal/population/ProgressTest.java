package org.multimodal.common.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    private final Progress progress = new Progress(2);

    @Test
    void stallsOnceTheBestHasStoodForLongerThanItTookToFind() {
        progress.record(1, 2, 1_000);
        LongStream.rangeClosed(1, 21).forEach(generation -> progress.record(1, 2, 1_000 + 50 * generation));
        assertThat(progress.isStalled()).isFalse();

        progress.record(1, 2, 2_100);
        assertThat(progress.isStalled()).isTrue();

        progress.record(0.999, 2, 2_150);
        assertThat(progress.isStalled()).isFalse();
    }

    @Test
    void aPopulationThatTriesNothingStallsToo() {
        IntStream.range(0, 200).forEach(generation -> progress.record(1, 1, 50));

        assertThat(progress.isStalled()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1e6, 1", "0, 1e-20"})
    void cannotReachWhatLiesMoreThanTenSpreadsAway(double offset, double factor) {
        IntStream.range(0, 5)
                .forEach(generation -> progress.record(offset + factor * 100, offset + factor * 101, generation));

        assertThat(progress.cannotReach(offset + factor * 91)).isFalse();
        assertThat(progress.cannotReach(offset + factor * 89)).isTrue();
    }
}
