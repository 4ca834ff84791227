package org.multimodal.examples.spark;

import io.jenetics.DoubleGene;
import io.jenetics.engine.Codec;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.engine.Evaluator;
import io.jenetics.util.DoubleRange;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.multimodal.auto.Multimodal;
import org.multimodal.common.Outcome;
import org.multimodal.spark.SparkEvaluator;

/** Evaluates on Spark: on the cluster that spark-submit names, or else on this machine's cores. */
public final class SparkExample {
    private SparkExample() {}

    /** Stands in for a simulation. */
    static double simulate(double[] x) {
        return Arrays.stream(x)
                .map(v -> v - 1.5)
                .map(v -> v * v + 10 - 10 * Math.cos(2 * Math.PI * v))
                .sum();
    }

    static JavaSparkContext connect(String name, String localMaster) {
        SparkConf conf = new SparkConf().setAppName(name);
        if (!conf.contains("spark.master")) {
            conf.setMaster(localMaster)
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.ui.enabled", "false")
                    .set("spark.log.level", "WARN");
        }
        return new JavaSparkContext(conf);
    }

    public static void main(String[] args) {
        try (JavaSparkContext spark = connect("SparkExample", "local[*]")) {
            Codec<double[], DoubleGene> codec = Codecs.ofVector(DoubleRange.of(-5, 5), 10);
            Evaluator<DoubleGene, Double> evaluator = SparkEvaluator.of(spark, SparkExample::simulate, codec);
            Engine<DoubleGene, Double> engine = new Engine.Builder<>(evaluator, codec.encoding())
                    .minimizing()
                    .build();

            Outcome<DoubleGene, Double> outcome = Multimodal.builder(engine)
                    .workers(spark.defaultParallelism())
                    .evaluations(400)
                    .seed(42)
                    .build()
                    .run();

            System.out.printf(
                    Locale.ROOT,
                    "Best of %d evaluations: %.3f%n",
                    outcome.evaluations(),
                    outcome.best().fitness());
        }
    }
}
