package org.multimodal.benchmarks.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NichingTest {
    @Test
    void matchesTheReferenceCode() throws IOException {
        Path folder = Path.of(System.getProperty("suites.data", ""), "cec2013-niching");
        assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("suites.required"), "No data in " + folder);
        Map<Integer, Niching> problems = new HashMap<>();
        List<String> lines = Files.readAllLines(folder.resolve("reference-values.csv"));

        for (String line : lines.subList(1, lines.size())) {
            double[] row = Stream.of(line.split("[, ]"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Problem problem = problems.computeIfAbsent((int) row[0], number -> Niching.of(folder, number))
                    .problem();
            assertThat(-problem.function().applyAsDouble(Arrays.copyOfRange(row, 2, row.length)))
                    .as(line)
                    .isCloseTo(row[1], within(1e-8 * (1 + Math.abs(row[1]))));
        }
        assertThat(problems).hasSize(20);
    }

    @Test
    void scoresEachPeakOnceAndByItsAccuracy() {
        Niching peaks = Niching.of(Path.of(""), 2);
        // The second point repeats the first peak. The third is 7e-4 below its peak, and the fourth in a valley.
        List<double[]> points =
                Stream.of(0.1, 0.10001, 0.301, 0.4).map(x -> new double[] {x}).toList();

        assertThat(peaks.peakRatio(points)).isCloseTo((1 + 3 / 5.0) / 5, within(1e-12));
    }
}
