package org.multimodal.benchmarks.bbob;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.multimodal.benchmarks.problems.Problem;

class BbobTest {
    @Test
    void matchesCoco() throws IOException {
        Path folder = Path.of(System.getProperty("suites.data", ""), "bbob");
        assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("suites.required"), "No data in " + folder);
        List<String> lines = Files.readAllLines(folder.resolve("reference-values.csv"));

        assertThat(lines.subList(1, lines.size())).hasSize(480).allSatisfy(line -> {
            String[] cells = line.split(",");
            int[] id = Stream.of(cells)
                    .skip(1)
                    .limit(3)
                    .mapToInt(Integer::parseInt)
                    .toArray();
            double[] x = Stream.of(cells[6].split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            boolean mixed = cells[0].equals("bbob-mixint");
            Problem plain = new Bbob(id[0], id[1], id[2]).problem();
            MixedBbob integers = new MixedBbob(id[0], id[1], id[2]);
            assertThat(mixed ? integers.minimum() : plain.minimum())
                    .isCloseTo(Double.parseDouble(cells[4]), withinPercentage(1e-7));
            assertThat(mixed ? integers.value(x) : plain.function().applyAsDouble(x))
                    .isCloseTo(Double.parseDouble(cells[5]), withinPercentage(1e-7));
        });
    }

    @Test
    void countsTheTargetsThatAnErrorReaches() {
        assertThat(DoubleStream.of(101, 100, 1, 0.99e-8).map(error -> Math.rint(51 * Targets.share(error))))
                .containsExactly(0.0, 1.0, 11.0, 51.0);
    }
}
