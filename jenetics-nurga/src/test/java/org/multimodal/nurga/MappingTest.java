package org.multimodal.nurga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.multimodal.common.Box;

class MappingTest {
    private static final Box BOUNDS = Box.of(new double[] {-100, -100}, new double[] {100, 100});

    @Test
    void variableWiseIsEquationThree() {
        double[] mapped = Mapping.VARIABLE_WISE.map(new double[] {-60, 70}, new double[] {20, 10}, BOUNDS, 2);

        assertThat(mapped)
                .containsExactly(
                        new double[] {-100 + Math.cbrt(40 * 120 * 120), 100 - Math.cbrt(30 * 90 * 90)}, within(1e-12));
    }

    @Test
    void vectorWiseIsEquationFour() {
        // The line from B through X leaves the box at y = 100, which is a = -0.5 on the paper's scale.
        double d = -0.5 + Math.cbrt(0.5 * 1.5 * 1.5);

        double[] mapped = Mapping.VECTOR_WISE.map(new double[] {0, 70}, new double[] {20, 10}, BOUNDS, 2);

        assertThat(mapped).containsExactly(new double[] {20 * d, 70 - 60 * d}, within(1e-12));
    }

    @Property(seed = "1", tries = 2_000)
    void staysBetweenTheChildAndTheBestForAnyPull(
            @ForAll Mapping mapping,
            @ForAll @Size(4) List<@DoubleRange(min = -100, max = 100) Double> values,
            @ForAll @IntRange(min = -330, max = 310) int exponent) {
        double[] child = {values.get(0), values.get(1)};
        double[] best = {values.get(2), values.get(3)};

        double[] mapped = mapping.map(child, best, BOUNDS, Math.pow(10, exponent));

        for (int i = 0; i < 2; i++) {
            assertThat(mapped[i]).isBetween(Math.min(child[i], best[i]) - 1e-12, Math.max(child[i], best[i]) + 1e-12);
        }
        assertThat(BOUNDS.contains(mapped)).isTrue();
    }

    @ParameterizedTest
    @EnumSource(Mapping.class)
    void leavesTheBestAndAnUnpulledChildAlone(Mapping mapping) {
        double[] best = {0.1, 100};

        assertThat(mapping.map(best, best, BOUNDS, 500)).isEqualTo(best);
        assertThat(mapping.map(new double[] {0.3, 7}, best, BOUNDS, 0)).containsExactly(0.3, 7);
    }
}
