package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Evaluator;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.launcher.JavaModuleOptions;

/**
 * Evaluates with Kryo set to refuse every class that Spark has not registered itself. It takes a JVM of its own, since
 * Spark's Kryo needs the JDK's packages opened as spark-submit opens them.
 */
final class StrictKryo {
    private StrictKryo() {}

    private record Cost(int value) implements Comparable<Cost>, Serializable {
        @Override
        public int compareTo(Cost other) {
            return Integer.compare(value, other.value);
        }
    }

    static void assertWorksOn(String master, Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(StrictKryo.class.getName(), master));
        Process driver = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(driver.waitFor()).as(() -> contentOf(log.toFile())).isZero();
        } finally {
            driver.destroy();
        }
    }

    public static void main(String[] args) {
        try (JavaSparkContext spark = new JavaSparkContext(Loopback.conf(args[0])
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true"))) {
            Evaluator<DoubleGene, Cost> evaluator = Points.evaluator(spark, k -> {
                if (k == 2) {
                    throw new IOException("No licence.");
                }
                return new Cost(k);
            });

            assertThat(Points.evaluate(evaluator, 2)).containsExactly(new Cost(0), new Cost(1));
            assertThatThrownBy(() -> Points.evaluate(evaluator, 3)).hasCause(new IOException("No licence."));
        }
    }
}
