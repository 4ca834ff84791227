package org.multimodal.common.internal.islands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IslandsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # workers, batch, depth, budget, islands
            1, 1, 0, 1000000, 1
            64, 24, 2000, 9223372036854775807, 11
            64, 24, 2000, 22000, 11
            64, 24, 2000, 10000, 5
            64, 24, 2000, 3000, 3
            64, 24, 0, 3000, 7
            64, 24, 0, 100, 2
            64, 2147483647, 0, 1000000, 1
            """)
    void aSearchGetsItsDepthBeforeMoreIslandsStart(int workers, int batch, long depth, long budget, int islands) {
        assertThat(Islands.count(workers, batch, depth, budget)).isEqualTo(islands);
    }
}
