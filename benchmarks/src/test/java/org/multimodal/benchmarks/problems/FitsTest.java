package org.multimodal.benchmarks.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FitsTest {
    @Test
    void theCertifiedParametersGiveTheCertifiedSumWithinBothKindsOfBounds() throws IOException {
        Path data = Path.of(System.getProperty("suites.data", ""));
        assumeTrue(
                Files.isDirectory(data.resolve("nist-strd")) || Boolean.getBoolean("suites.required"),
                "No data in " + data);

        for (boolean lazy : List.of(false, true)) {
            List<Problem> fits = Fits.problems(data, lazy);
            assertThat(fits).hasSize(27);
            for (Problem fit : fits) {
                double[] certified = Stream.of(Fits.parameters(
                                Files.readString(data.resolve("nist-strd").resolve(fit.name() + ".dat"))))
                        .mapToDouble(row -> row[2])
                        .toArray();
                assertThat(fit.domain().contains(certified)).as(fit.name()).isTrue();
                assertThat(fit.function().applyAsDouble(certified))
                        .as(fit.name())
                        .isCloseTo(fit.minimum(), within(1e-8 * fit.minimum() + 1e-18));
            }
        }
    }
}
