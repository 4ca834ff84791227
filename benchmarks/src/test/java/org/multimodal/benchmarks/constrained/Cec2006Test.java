package org.multimodal.benchmarks.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Cec2006Test {
    @Test
    void eachPublishedPointHasItsValueAndKeepsItsLimits() throws IOException {
        Path file = Path.of(System.getProperty("suites.data", ""), "cec2006", "definitions.md");
        assumeTrue(Files.exists(file) || Boolean.getBoolean("suites.required"), "No data in " + file);
        String text = Files.readString(file);

        assertThat(Cec2006.problems()).hasSize(21).allSatisfy(design -> {
            String rest = text.substring(
                    text.indexOf("point = (", text.indexOf("## " + design.name())) + "point = (".length());
            double[] point = Stream.of(rest.substring(0, rest.indexOf(')')).split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertThat(point).hasSize(design.dimension());
            assertThat(design.at(point).objective()).as(design.name()).isCloseTo(design.best(), within(1e-8));
            assertThat(design.at(point).violation()).as(design.name()).isLessThan(1e-8);
        });
    }

    @Test
    void theDesignsAreSolvedInAHundredEvaluationsForEachVariableInAnyUnits() {
        assertThat(Designs.problems())
                .allSatisfy(design -> assertThat(
                                design.rescaled(1e5, 1).solve(100L * design.dimension(), 10 * design.best(), 1))
                        .as(design.name())
                        .isFinite());
    }
}
