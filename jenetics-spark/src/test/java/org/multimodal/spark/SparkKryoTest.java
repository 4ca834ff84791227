package org.multimodal.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class SparkKryoTest {
    @Test
    void noClassHasToBeRegistered(@TempDir Path folder) throws IOException, InterruptedException {
        StrictKryo.assertWorksOn("local[2]", folder);
    }
}
