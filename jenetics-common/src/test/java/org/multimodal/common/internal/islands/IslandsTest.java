package org.multimodal.common.internal.islands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IslandsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # workers, batch, budget, islands
            1, 1, 1000000, 1
            64, 24, 9223372036854775807, 11
            64, 24, 3000, 7
            64, 24, 100, 2
            64, 2147483647, 1000000, 1
            """)
    void thereAreAsManyAsFillTheWorkersAndTheBudgetAffords(int workers, int batch, long budget, int islands) {
        assertThat(Islands.count(workers, batch, budget)).isEqualTo(islands);
    }
}
