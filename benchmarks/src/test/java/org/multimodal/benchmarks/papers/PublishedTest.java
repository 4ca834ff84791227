package org.multimodal.benchmarks.papers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.multimodal.benchmarks.problems.Cec2014;

class PublishedTest {
    @ParameterizedTest
    @ValueSource(ints = {10, 30})
    void eachOfNurgasMediansLiesBetweenItsBestAndWorst(int dimension) {
        for (int function = 1; function <= Cec2014.FUNCTIONS; function++) {
            assertThat(Published.NURGA.isMet(Published.NURGA.median(function, dimension), function, dimension))
                    .as("F%d", function)
                    .isTrue();
        }
    }

    @Test
    void nurgasRangeHasTwoEndsAndFiveDigits() {
        // The best and the worst run on F23 are both printed as 329.46.
        assertThat(Published.NURGA.isMet(329.4575, 23, 10)).isTrue();
        assertThat(Published.NURGA.isMet(329.45, 23, 10)).isFalse();
        assertThat(Published.NURGA.isMet(329.47, 23, 10)).isFalse();
    }
}
