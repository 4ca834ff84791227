package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** Starts two executor JVMs. The profile "cluster" runs this test, and names an empty folder as Spark's home. */
@Timeout(300)
class ClusterTest {
    private static Outcome<DoubleGene, Double> search(Engine.Builder<DoubleGene, Double> engine) {
        return Multimodal.builder(engine.minimizing().build())
                .evaluations(300)
                .seed(1)
                .build()
                .run();
    }

    @Test
    void losingAnExecutorInTheMiddleOfABatchChangesNothing(@TempDir Path folder) throws IOException {
        installSpark(Path.of(System.getenv("SPARK_HOME")));
        Recorder local = new Recorder(Fixtures::ripples);
        Outcome<DoubleGene, Double> expected = search(Fixtures.engine(local, 3));
        double[] fatal = local.points().get(150);
        File death = folder.resolve("death").toFile();
        long driver = ProcessHandle.current().pid();
        Codec<double[], DoubleGene> codec = Codecs.ofVector(Fixtures.range(-5, 5), 3);

        try (JavaSparkContext spark = new JavaSparkContext(Loopback.conf("local-cluster[2,1,1024]")
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path")))) {
            Evaluator<DoubleGene, Double> evaluator = SparkEvaluator.of(
                    spark,
                    (double[] x) -> {
                        if (Arrays.equals(x, fatal)
                                && ProcessHandle.current().pid() != driver
                                && death.createNewFile()) {
                            Runtime.getRuntime().halt(1);
                        }
                        return Fixtures.ripples(x);
                    },
                    codec);

            assertThat(search(new Engine.Builder<>(evaluator, codec.encoding())))
                    .isEqualTo(expected);
        }
        assertThat(death).exists();
    }

    /** Spark's launcher wants the layout of a release. The classes come from this JVM's class path. */
    private static void installSpark(Path home) throws IOException {
        Files.createDirectories(home.resolve("jars"));
        Files.writeString(home.resolve("RELEASE"), "");
    }
}
