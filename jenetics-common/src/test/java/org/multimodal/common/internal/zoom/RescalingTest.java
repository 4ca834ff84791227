package org.multimodal.common.internal.zoom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.multimodal.common.internal.population.TestRuns;

class RescalingTest {
    @Property(seed = "3")
    void aRescalingTakesBackWhatItMagnifies(@ForAll @DoubleRange(min = 1, max = 2) double value) {
        Rescaling rescaling = new Rescaling(TestRuns.box(1, 2), TestRuns.box(-5, 5));

        double[] seen = rescaling.magnify(new double[] {value});

        assertThat(seen[0]).isCloseTo(10 * value - 15, within(1e-12));
        assertThat(rescaling.reduce(seen, new double[] {99}, new double[] {0})[0])
                .isCloseTo(value, within(1e-12));
        assertThat(rescaling.reduce(seen, seen, new double[] {0.1})[0]).isEqualTo(0.1);
    }
}
