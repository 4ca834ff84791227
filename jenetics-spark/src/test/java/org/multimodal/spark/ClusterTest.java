package org.multimodal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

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
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;
import org.multimodal.contract.Fixtures;
import org.multimodal.contract.Recorder;

/** Starts executor JVMs. The profile "cluster" runs this test, and names an empty folder as Spark's home. */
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
    void losingAnExecutorInTheMiddleOfABatchChangesNothing(@TempDir Path folder) {
        Recorder local = new Recorder(Fixtures::ripples);
        Outcome<DoubleGene, Double> expected = search(Fixtures.engine(local, 3));
        double[] fatal = local.points().get(150);
        File death = folder.resolve("death").toFile();
        long driver = ProcessHandle.current().pid();
        Codec<double[], DoubleGene> codec = Codecs.ofVector(Fixtures.range(-5, 5), 3);

        try (JavaSparkContext spark = new JavaSparkContext(Loopback.conf("local-cluster[2,1,1024]"))) {
            LongAccumulator calls = spark.sc().longAccumulator();
            Evaluator<DoubleGene, Double> evaluator = SparkEvaluator.of(
                    spark,
                    (double[] x) -> {
                        calls.add(1);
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
            assertThat(calls.value()).isEqualTo(300);
        }
        assertThat(death).exists();
    }

    @Test
    void noClassHasToBeRegisteredWithKryo(@TempDir Path folder) throws IOException, InterruptedException {
        StrictKryo.assertWorksOn("local-cluster[1,2,1024]", folder);
    }

    /** These share one cluster, which takes long to start. */
    @Nested
    @TestInstance(Lifecycle.PER_CLASS)
    class WithTwoTasksOnEachExecutor {
        private JavaSparkContext spark;

        @BeforeAll
        void start() {
            spark = new JavaSparkContext(Loopback.conf("local-cluster[2,2,1024]"));
        }

        @AfterAll
        void stop() {
            spark.close();
        }

        @Test
        void broadcastsAndAccumulatorsWork() {
            LongAccumulator sum = spark.sc().longAccumulator("sum");
            Broadcast<Integer> step = spark.broadcast(3);
            Evaluator<DoubleGene, Integer> evaluator = Points.evaluator(spark, k -> {
                sum.add(step.value().longValue());
                return k;
            });

            for (int batch = 1; batch <= 5; batch++) {
                assertThat(Points.evaluate(evaluator, 100)).isSorted().doesNotHaveDuplicates();
                assertThat(sum.value()).isEqualTo(300 * batch);
            }
        }

        @Test
        void runningOutOfMemoryCostsOneCall(@TempDir Path folder) {
            File calls = folder.toFile();
            Evaluator<DoubleGene, Integer> evaluator = Points.evaluator(spark, k -> {
                File.createTempFile("call", null, calls);
                return new long[Integer.MAX_VALUE / 2].length;
            });

            assertThatThrownBy(() -> Points.evaluate(evaluator, 1)).hasCauseInstanceOf(OutOfMemoryError.class);
            assertThat(calls.list()).hasSize(1);
        }

        @Test
        @Timeout(90)
        void anInterruptReachesTheFitness(@TempDir Path folder) throws InterruptedException {
            File started = folder.resolve("started").toFile();
            File ended = folder.resolve("ended").toFile();
            Evaluator<DoubleGene, Boolean> evaluator = Points.evaluator(spark, k -> {
                try {
                    started.createNewFile();
                    Thread.sleep(Long.MAX_VALUE);
                    return false;
                } catch (InterruptedException e) {
                    return ended.createNewFile();
                }
            });
            Thread caller = new Thread(() -> catchThrowable(() -> Points.evaluate(evaluator, 1)));

            caller.start();
            awaitFile(started);
            caller.interrupt();
            caller.join();
            awaitFile(ended);
        }
    }

    private static void awaitFile(File file) throws InterruptedException {
        while (!file.exists()) {
            Thread.sleep(20);
        }
    }

    /** Spark's launcher wants the layout of a release. The classes come from this JVM's class path. */
    @BeforeAll
    static void installSpark() throws IOException {
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.createDirectories(home.resolve("jars"));
        Files.writeString(home.resolve("RELEASE"), "");
    }
}
