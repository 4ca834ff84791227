package org.multimodal.examples.spark;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.DoubleRange;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.multimodal.auto.Multimodal;
import org.multimodal.spark.SparkEvaluator;

/** Measures which part of the time the cores of Spark spend in a fitness that takes about a second. */
public final class BusyShare {
    private static final int ROUNDS = 40;

    private BusyShare() {}

    public static void main(String[] args) {
        // The fitness sleeps, so even a small machine can stand in for 32 cores.
        try (JavaSparkContext spark = SparkExample.connect("BusyShare", "local[32]")) {
            int cores = spark.defaultParallelism();
            LongAccumulator slept = spark.sc().longAccumulator();
            Codec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-5, 5), 10);
            Evaluator<DoubleGene, Double> evaluator = SparkEvaluator.of(
                    spark,
                    (double[] x) -> {
                        long milliseconds = 500L + Math.floorMod(Arrays.hashCode(x), 1_000);
                        Thread.sleep(milliseconds);
                        slept.add(milliseconds);
                        return SparkExample.simulate(x);
                    },
                    codec);
            Engine<DoubleGene, Double> engine = new Engine.Builder<>(evaluator, codec.encoding())
                    .minimizing()
                    .build();

            long started = System.nanoTime();
            Multimodal.builder(engine)
                    .workers(cores)
                    .evaluations((long) ROUNDS * cores)
                    .seed(1)
                    .build()
                    .run();
            System.out.printf(
                    Locale.ROOT,
                    "%d cores were %.0f%% busy%n",
                    cores,
                    1e8 * slept.value() / cores / (System.nanoTime() - started));
        }
    }
}
