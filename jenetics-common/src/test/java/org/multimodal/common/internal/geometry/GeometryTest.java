package org.multimodal.common.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jenetics.DoubleChromosome;
import io.jenetics.Genotype;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.multimodal.common.Box;
import org.multimodal.common.internal.population.TestRuns;

class GeometryTest {
    private static final Box DOMAIN = TestRuns.box(-5, 5);

    @Property(seed = "1")
    void aBoxAroundAnyCentreKeepsItsSideInsideTheBounds(
            @ForAll @DoubleRange(min = -5, max = 5) double centre,
            @ForAll @DoubleRange(min = 0, max = 30) double side) {
        Box box = Boxes.around(new double[] {centre}, i -> side, DOMAIN);

        assertThat(box.min(0)).isBetween(-5.0, centre);
        assertThat(box.max(0)).isBetween(centre, 5.0);
        assertThat(box.width(0)).isCloseTo(Math.min(side, 10), within(1e-12));
    }

    @Property(seed = "2")
    void anyValueEncodesToAValidGenotype(@ForAll double value) {
        Encoding encoding = Encoding.of(Genotype.of(DoubleChromosome.of(0, 1), DoubleChromosome.of(-3, -2)));

        assertThat(encoding.encode(new double[] {value, value}).isValid()).isTrue();
        assertThat(encoding.encode(new double[] {-0.0, -2}).isValid()).isTrue();
    }

    @Property(seed = "4")
    void reflectionEndsInside(@ForAll double value) {
        assertThat(Boxes.reflect(value, 0, DOMAIN)).isBetween(-5.0, 5.0);
        assertThat(Boxes.reflect(6, 0, DOMAIN)).isEqualTo(4);
    }
}
