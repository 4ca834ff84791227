package org.multimodal.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.contract.Output;
import org.multimodal.contract.Snippets;

class SparkExampleTest {
    @Test
    void searchesInLocalMode() {
        // Random points average 185.
        assertThat(Double.valueOf(Output.of(SparkExample::main).get(0).replaceAll(".*: ", "")))
                .isLessThan(60);
    }

    @Test
    void theSnippetsOfItsPageCompile(@TempDir Path scratch) throws IOException {
        assertThat(Snippets.errors(
                        List.of(Path.of("../docs/spark.md")),
                        List.of("org.multimodal.spark", "org.apache.spark.api.java"),
                        scratch))
                .isEmpty();
    }
}
