package org.multimodal.benchmarks.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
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
import org.junit.jupiter.api.io.TempDir;

class Cec2014Test {
    @Test
    void matchesTheReferenceCode() throws IOException {
        Path folder = Path.of(System.getProperty("suites.data", ""), "cec2014");
        assumeTrue(Files.isDirectory(folder) || Boolean.getBoolean("suites.required"), "No data in " + folder);
        Map<List<Integer>, Problem> problems = new HashMap<>();

        List<String> lines = Files.readAllLines(folder.resolve("reference-values.csv"));
        for (String line : lines.subList(1, lines.size())) {
            double[] row =
                    Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
            Problem problem = problems.computeIfAbsent(
                    List.of((int) row[0], (int) row[1]), key -> Cec2014.problem(folder, key.get(0), key.get(1)));
            assertThat(problem.function().applyAsDouble(Arrays.copyOfRange(row, 3, row.length)))
                    .as(line)
                    .isCloseTo(row[2], withinPercentage(1e-7));
        }

        assertThat(problems).hasSize(60);
    }

    @Test
    void namesAFileThatIsCutShort(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("shift_data_8.txt"), " 1.0 2.0e-001\r\n");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Cec2014.problem(folder, 8, 10))
                .withMessageContainingAll("shift_data_8.txt", "10 numbers");
    }
}
